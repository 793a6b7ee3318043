package lateral.solver.levels.review;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
import lateral.solver.engine.Transfers;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.Service;
import lateral.solver.levels.Settings;
import lateral.solver.levels.internal.orders.ComingDemand;
import lateral.solver.levels.internal.orders.ComingRules;
import lateral.solver.levels.internal.terms.Echelons;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.ledger.Services;

/**
 * A plan as it would go on from today's stock: its orders today, and its rules later. Under steady demand those are the plan's
 * own. Under a forecast each order day has a min and a max, which stand in for planning that day anew.
 */
public final class PlanAhead {
    /** Paths of a steady demand, for a look at the next few periods. */
    private static final int DRAWS = 200;

    /** Paths of a steady demand, for a projection. They know the ends of a range to about half a percentage point. */
    private static final int PROJECTED_DRAWS = 2000;

    /** Rules are fitted on so many periods beyond today's orders. */
    public static final int FITTED_PERIODS = 8;

    /** The cuts of safety stock that are tried, in standard deviations of the demand that an order covers. */
    private static final double[] CUTS = {0.1, 0.2, 0.35, 0.5, 0.7, 1, 1.5};

    /** Likewise the changes that a depot tries, in either direction. */
    private static final double[] DEPOT_STEPS = {0.4, 0.8, 1.3, 2, 3};

    /** Is shown each period of each path in turn, with the state that it leaves. */
    public interface Onlooker {
        void see(int path, int period, double[] demand, PeriodOutcome outcome, State state);
    }

    /** @param extraCost what it adds to the cost of all coming periods, if that quantity is ordered in place of the plan's */
    public record OtherOrder(double quantity, double extraCost) {}

    private final Job stated;

    /** With the shortage costs that any targets imply. */
    private final Job job;

    private final Network network;
    private final SupplyTree tree;
    private final Planner planner;
    private final Evaluation plan;
    private final int periods;
    private final double[] today;
    private final ComingDemand demand;
    private final ComingRules rules;
    private final Map<Network, Engine> engines = new IdentityHashMap<>();
    private final boolean steady;

    /** Present if a forecast meets fill-rate targets. */
    private final Optional<LastingPrices> targets;

    private PlanAhead(Job stated, Planner planner, Evaluation plan, int periods, int draws) {
        this.stated = stated;
        this.planner = planner;
        this.plan = plan;
        this.periods = periods;
        Network given = stated.network();
        tree = SupplyTree.of(given);
        steady = given.demand().paths().isEmpty();
        today = plan.warehouses().stream().mapToDouble(Service::order).toArray();
        ComingDemand coming = ComingDemand.of(stated, Math.max(periods, reach(given)), draws);
        targets = Optional.of(new LastingPrices(given, tree, coming)).filter(any -> !steady && given.hasTargets());
        Network implied = planner.withImpliedShortageCosts();
        network = given.withFillRate(0)
                .withWarehouses(IntStream.range(0, given.size())
                        .mapToObj(i -> given.warehouse(i)
                                .withFillRate(0)
                                .withShortageCost(targets.map(prices -> prices.shortageCost(i))
                                        .orElse(implied.warehouse(i).shortageCost())))
                        .toList());
        job = given.hasTargets() ? stated.on(network) : stated;
        demand = coming.pricedAs(network);
        rules = new ComingRules(job, demand, given.hasDepots() ? Math.max(periods, reach(given)) : periods);
    }

    /**
     * Works with the first periods of a plan.
     *
     * @param network the planner's, or the same with a forecast that reaches further
     * @param closely whether a steady demand gets enough paths for exact ranges
     * @return empty if the progress cancels
     */
    public static <T> Optional<T> with(
            Network network, PlanSource source, int periods, boolean closely, Function<PlanAhead, T> work) {
        try {
            return Optional.of(Job.run(
                    network,
                    source.settings().withThreads(1),
                    source.progress(),
                    job -> work.apply(new PlanAhead(
                            job, source.planner(), source.plan(), periods, closely ? PROJECTED_DRAWS : DRAWS))));
        } catch (Cancelled stopped) {
            return Optional.empty();
        }
    }

    /** A plan, and how it was found. */
    public record PlanSource(Planner planner, Evaluation plan, Settings settings, Progress progress) {}

    /** The first period that a warehouse's next order need not cover, since the one after it has surely come. */
    public static int coverEnd(Warehouse warehouse) {
        return ComingDemand.coverEnd(warehouse);
    }

    /** The periods until every warehouse's next order has been followed by another, and that has reached the end of its chain. */
    public static int reach(Network network) {
        return ComingDemand.reach(network);
    }

    /** The first period in which a warehouse can have what is at a depot above it, or at itself, in a given one. */
    public static int passedDown(Network network, SupplyTree tree, int from, int to, int period) {
        return ComingDemand.passedDown(network, tree, from, to, period);
    }

    /** With the shortage costs that any targets imply. */
    public Network network() {
        return network;
    }

    public int paths() {
        return demand.count();
    }

    public double meanDemand(int warehouse, int period) {
        return demand.mean(warehouse, period);
    }

    /** The mean of what a stock would leave unmet of the first periods' demand at a warehouse and all below it. */
    public double unmet(int warehouse, int periods, double stock) {
        return Arrays.stream(demand.sums(Echelons.members(tree, warehouse), periods))
                .map(sold -> Math.max(0, sold - stock))
                .average()
                .orElseThrow();
    }

    /** Those that leave today on routes with a transit time. */
    public List<Transfers.Load> transfers() {
        return Transfers.today(planner.withImpliedShortageCosts(), Services.policy(plan));
    }

    /** Its min and max, which do not depend on its stock; empty under a forecast if it stocks only for its neighbours. */
    public Optional<ReorderRule> rule(int i) {
        if (steady) {
            return Optional.of(steadyRule(plan.warehouses().get(i)));
        }
        return rules.servesOthers(i) ? Optional.empty() : Optional.of(rules.standing(i));
    }

    /** Where every period is alike, a level is a max that any lower position orders up to. */
    public static ReorderRule steadyRule(Service service) {
        return service.rule()
                .orElseGet(() -> new ReorderRule(service.level(), service.level(), OptionalDouble.empty()));
    }

    /** Whether a route can be worth using, so that the cost of one order depends on the others. */
    public boolean neighboursHelp() {
        return engine(0).mayShip();
    }

    /** The next order that the terms allow, at least a step above or below today's; empty if there is none, or a target decides. */
    public Optional<OtherOrder> otherOrder(int i, double step) {
        // A depot between two others has neither a curve that knows its stores, nor a play that knows its source.
        if (targets.isPresent()
                || network.sendsAhead() && neighboursHelp()
                || tree.isDepot(i) && tree.source(i) != SupplyTree.OUTSIDE) {
            return Optional.empty();
        }
        double other = rules.beside(i, today[i], step);
        if (!((other - today[i]) * step > 0)) {
            return Optional.empty();
        }
        if (tree.isDepot(i)) {
            return Optional.of(other)
                    .filter(order -> order <= State.opening(network).allowedOrder(i, order))
                    .map(order -> new OtherOrder(order, rules.extraCostOfPurchase(i, today, order, engine(0))));
        }
        return Optional.of(new OtherOrder(
                other, neighboursHelp() ? rules.extraCost(i, today, other) : rules.extraCostAlone(i, today[i], other)));
    }

    /** Plays the engine along every path, with the rules as they stand. */
    public void play(Onlooker onlooker) {
        play(policy(levelsOfHubs(), periods), periods, onlooker);
    }

    /** The same with rules that allow for the neighbours' help and for lost sales, as a new plan on each day would. */
    public void playFitted(Onlooker onlooker) {
        if (!network.linksPeriods()) {
            new SeparatePeriods(stated, planner, plan, periods).play(demand, onlooker);
            return;
        }
        boolean rough = neighboursHelp()
                || network.sendsAhead()
                || targets.isPresent()
                || network.shortages() == Shortages.LOST && network.longestLeadTime() > 0;
        play(policy(steady || !rough ? levelsOfHubs() : fittedShifts(), periods), periods, onlooker);
    }

    private void play(StockPolicy policy, int end, Onlooker onlooker) {
        State opening = State.opening(network);
        for (int path = 0; path < demand.count(); path++) {
            Cancelled.check(job.progress());
            State state = opening.drawing(path);
            double[][] coming = demand.path(path, end);
            for (int period = 0; period < end; period++) {
                onlooker.see(path, period, coming[period], engine(period).play(state, policy, coming[period]), state);
            }
        }
    }

    /** Today's transfers are the plan's own, whatever the later prices of a target. */
    private Engine engine(int period) {
        return engines.computeIfAbsent(
                steady || period == 0 && network.sendsAhead() && targets.isPresent()
                        ? planner.shippingIn(period)
                        : network,
                priced ->
                        new Engine(network, Shipping.by(priced), job.settings().seed(), job.progress()));
    }

    /** A warehouse that stocks only for its neighbours keeps today's level. */
    private double[] levelsOfHubs() {
        return byWarehouse(i -> !steady && rules.servesOthers(i) ? plan.levels()[i] : 0);
    }

    /** What to add to each warehouse's rules: nothing, a cut in safety stock, or what today's plan adds. The cheapest wins. */
    private double[] fittedShifts() {
        double[] hubs = levelsOfHubs();
        double[] spreads = byWarehouse(i -> network.warehouse(i).terms().display() > 0
                ? 0
                : demand.spread(Echelons.members(tree, i), coverEnd(network.warehouse(i))));
        double[] best = hubs;
        double least = cost(best);
        for (double cut : CUTS) {
            double[] shifts = byWarehouse(i -> hubs[i] - (tree.isDepot(i) ? 0 : cut * spreads[i]));
            double cost = cost(shifts);
            if (!(cost < least)) {
                break;
            }
            best = shifts;
            least = cost;
        }
        double[] cut = best;
        double[] asToday =
                byWarehouse(i -> today[i] > 0 && !network.warehouse(i).hasTerms()
                        ? plan.levels()[i] - rules.on(i, 0).maximum()
                        : cut[i]);
        double asTodayCosts = cost(asToday);
        double[] found = asTodayCosts < least ? asToday : best;
        return network.hasDepots() ? fitDepots(found, Math.min(asTodayCosts, least), spreads) : found;
    }

    /** A depot's rule takes its chain's stock to lie where it is needed, so it tries more safety stock first, and then less. */
    private double[] fitDepots(double[] start, double startCosts, double[] spreads) {
        double[] best = start;
        double least = startCosts;
        for (int direction = 1; direction >= -1 && best == start; direction -= 2) {
            for (double step : DEPOT_STEPS) {
                double change = direction * step;
                double[] shifts = byWarehouse(i -> start[i] + (tree.isDepot(i) ? change * spreads[i] : 0));
                double cost = cost(shifts);
                // Missed targets cost infinitely much, and only more stock can help.
                if (cost < least) {
                    best = shifts;
                    least = cost;
                } else if (Double.isFinite(least) || direction < 0) {
                    break;
                }
            }
        }
        return best;
    }

    /** Under targets it is the stated cost, or infinite if they are missed on the whole once today's orders have come. */
    private double cost(double[] shifts) {
        int reach = reach(network);
        int end = reach + FITTED_PERIODS;
        Ledger ledger = new Ledger(targets.map(LastingPrices::network).orElse(network));
        Ledger later = new Ledger(network);
        play(
                policy(shifts, end),
                end,
                (path, period, met, outcome, state) -> (period < reach ? ledger : later).book(outcome));
        double excess = targets.stream()
                .flatMapToDouble(owed -> IntStream.range(0, network.size())
                        .filter(i -> owed.target(i) > 0)
                        .mapToDouble(i -> later.get(Ledger.Entry.SHORTFALL, i)
                                - (1 - owed.target(i)) * later.get(Ledger.Entry.DEMAND, i)))
                .sum();
        ledger.add(later, 1);
        return excess > 0 ? Double.POSITIVE_INFINITY : ledger.cost(ledger::used).total();
    }

    private StockPolicy policy(double[] shifts, int end) {
        List<OrderUpTo> later = steady
                ? List.of(Services.policy(plan))
                : IntStream.range(0, end)
                        .mapToObj(period -> rulesOn(period, shifts))
                        .toList();
        return new OrdersThenRules(today, later);
    }

    private OrderUpTo rulesOn(int period, double[] shifts) {
        OrderUpTo policy = OrderUpTo.of(new double[network.size()]);
        for (int i = 0; i < shifts.length; i++) {
            ReorderRule rule = rules.on(i, period);
            // A warehouse whose demand has ended orders no more, whatever was added before.
            double level = rule.maximum() + (rule.maximum() > 0 || rules.servesOthers(i) ? shifts[i] : 0);
            policy.levels()[i] = network.units() == Units.WHOLE ? Math.rint(level) : level;
            policy.spans()[i] = rule.maximum() - rule.reorderPoint();
        }
        return policy;
    }

    private double[] byWarehouse(IntToDoubleFunction value) {
        return IntStream.range(0, network.size()).mapToDouble(value).toArray();
    }
}
