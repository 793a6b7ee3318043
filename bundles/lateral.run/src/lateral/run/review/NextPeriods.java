package lateral.run.review;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.forecast.Forecast.DemandRange;
import lateral.run.PlanningProblem;
import lateral.solver.engine.Transfers;
import lateral.solver.levels.ReorderRule;
import lateral.solver.levels.Service;
import lateral.solver.levels.buying.Purchase;
import lateral.solver.levels.review.PlanAhead;

/**
 * What a plan's first periods hold for each warehouse. Where periods depend on each other, the engine has played them. Otherwise
 * there is only one, which the plan itself describes.
 */
final class NextPeriods {
    /** Another order is priced by a play of the whole network, so with routes or depots only small ones get that. */
    private static final int MOST_WITH_ROUTES = 25;

    private static final int BEYOND_OF_MANY = 3;

    private static final int LEAST_DRAWS = 1000;

    /** Without cases, another order differs by this share of the demand that it covers. */
    private static final double STEP = 0.1;

    final PlanningProblem problem;
    final List<Service> services;
    private final Optional<PlanAhead> ahead;

    /** Present if the purchases were decided with those of other products. */
    private final Optional<Purchase> shared;

    private final Network priced;
    final SupplyTree tree;
    final int count;

    /** By warehouse, period and path. */
    private final double[][][] closing;

    final EarlyShortages early;

    /** By warehouse, what today's transfers bring on balance. */
    private final double[] transferred;

    private final Map<Integer, List<OrderReason.Alternative>> others = new HashMap<>();

    /** @param ahead present if the periods depend on each other */
    NextPeriods(
            PlanningProblem problem,
            List<Service> services,
            Network priced,
            Optional<PlanAhead> ahead,
            Optional<Purchase> shared) {
        this.shared = shared;
        this.problem = problem;
        this.services = services;
        this.priced = priced;
        this.ahead = ahead;
        count = count(problem);
        tree = SupplyTree.of(priced);

        int paths = ahead.map(PlanAhead::paths).orElse(0);
        closing = new double[priced.size()][count][paths];
        early = new EarlyShortages(
                priced, IntStream.range(0, priced.size()).map(this::arrival).toArray(), paths);
        transferred = new double[priced.size()];
        ahead.ifPresent(plan -> {
            plan.play((path, period, demand, outcome, state) -> {
                early.see(path, period, outcome);
                for (int i = 0; i < closing.length; i++) {
                    closing[i][period][path] = outcome.leftover(i);
                }
            });
            for (Transfers.Load load : plan.transfers()) {
                transferred[load.route().from()] -= load.quantity();
                transferred[load.route().to()] += load.quantity();
            }
        });
    }

    /** As far as the forecast reaches, or less in a catalogue, but at least until the delivery after today's. */
    static int count(PlanningProblem problem) {
        Network network = problem.network();
        int reach = PlanAhead.reach(network);
        int known = network.demand().paths().size();
        return network.linksPeriods()
                ? Math.max(reach, problem.oneOfMany() ? Math.min(known, reach + BEYOND_OF_MANY) : known)
                : 1;
    }

    /** With the shortage cost that a target implies. */
    Warehouse warehouse(int i) {
        return priced.warehouse(i);
    }

    /** The first period that a new order can reach. */
    int arrival(int i) {
        OrderTerms terms = warehouse(i).terms();
        return warehouse(i).leadTime() + (services.get(i).order() > 0 ? 0 : terms.nextChoice(0));
    }

    private boolean isShared(int i) {
        return shared.filter(purchase -> purchase.hadChoice(i)).isPresent();
    }

    /** A shared purchase stands as if it were fixed, and its order days start after it. */
    boolean isOrderDay(int i) {
        return isShared(i) || warehouse(i).terms().days().allows(0);
    }

    double netStock(int i) {
        return warehouse(i).stock() - priced.demand().backorders(i);
    }

    int coverEnd(int i) {
        return priced.linksPeriods() ? PlanAhead.coverEnd(warehouse(i)) : 1;
    }

    private double ownDemand(int i, int period) {
        return ahead.isPresent()
                ? ahead.get().meanDemand(i, period)
                : priced.demand().distribution(i).mean();
    }

    /** A warehouse and all that it supplies, directly or not. */
    IntStream chain(int i) {
        return EarlyShortages.chain(tree, i);
    }

    /** The first period that a warehouse's next order need not cover at itself, or at one below it. */
    int coverEnd(int i, int below) {
        return PlanAhead.passedDown(priced, tree, i, below, coverEnd(i));
    }

    /** The mean demand that its next order must cover, in all its chain. */
    double covered(int i) {
        return chain(i).mapToDouble(k -> IntStream.range(0, coverEnd(i, k))
                        .mapToDouble(period -> ownDemand(k, period))
                        .sum())
                .sum();
    }

    /** What today's transfers bring to its chain, on balance. */
    double transferred(int i) {
        return chain(i).mapToDouble(k -> transferred[k]).sum();
    }

    /** The mean of what its chain would leave unmet with a stock for so many periods. */
    double unmet(int i, int periods, double stock) {
        return ahead.orElseThrow().unmet(i, periods, stock);
    }

    /** A depot must meet the demand of its whole chain. */
    double meanDemand(int i, int period) {
        double demand = ownDemand(i, period);
        for (int below : tree.supplied(i)) {
            demand += meanDemand(below, period);
        }
        return demand;
    }

    /** What a depot has left after today's deliveries and transfers, beyond what its own customers need until it gets more. */
    double leftToSend(int depot) {
        Warehouse site = warehouse(depot);
        double sent = Arrays.stream(tree.supplied(depot))
                .mapToDouble(k -> services.get(k).order())
                .sum();
        return site.stock()
                + site.due(0)
                + (site.leadTime() == 0 ? services.get(depot).order() : 0)
                + Math.min(0, transferred[depot])
                - sent
                - IntStream.range(0, Math.max(1, arrival(depot)))
                        .mapToDouble(period -> ownDemand(depot, period))
                        .sum();
    }

    /** From the period to plan until another. */
    double demandUntil(int i, int end) {
        return IntStream.range(0, end)
                .mapToDouble(period -> meanDemand(i, period))
                .sum();
    }

    /** Empty if the period does not repeat. */
    Optional<ReorderRule> rule(int i) {
        if (priced.horizon() == Horizon.SINGLE) {
            return Optional.empty();
        }
        return ahead.isPresent() ? ahead.get().rule(i) : Optional.of(PlanAhead.steadyRule(services.get(i)));
    }

    Optional<Band> projected(int i) {
        return priced.linksPeriods()
                ? Optional.of(
                        Band.of(Arrays.stream(closing[i]).map(DemandRange::of).toList()))
                : Optional.empty();
    }

    /** In rising order. Where neighbours help, each takes a play of the network, so only the nearest are priced. */
    List<OrderReason.Alternative> otherOrders(int i) {
        return others.computeIfAbsent(
                i,
                any -> IntStream.of(-8, -4, -2, -1, 1, 2, 4, 8)
                        .filter(steps -> Math.abs(steps) == 1
                                || ahead.filter(PlanAhead::neighboursHelp).isEmpty())
                        .mapToObj(steps -> otherOrder(i, steps))
                        .flatMap(Optional::stream)
                        .distinct()
                        .toList());
    }

    /** @param steps 1 for a case more, and −1 for one less */
    private Optional<OrderReason.Alternative> otherOrder(int i, int steps) {
        double multiple = warehouse(i).terms().multiple();
        double share = STEP * covered(i);
        double digit = Math.pow(10, Math.floor(Math.log10(Math.max(1, share))));
        double step = steps * (multiple > 0 ? multiple : digit * Math.max(1, Math.floor(share / digit)));

        if (isShared(i)) {
            return shared.filter(any -> !problem.network().hasTargets())
                    .flatMap(purchase -> purchase.otherOrder(i, step))
                    .map(other -> new OrderReason.Alternative(other.quantity(), other.extraCost()));
        }
        if (ahead.isPresent()) {
            return ahead.filter(this::canPrice)
                    .flatMap(plan -> plan.otherOrder(i, step))
                    .filter(other -> tree.source(i) == SupplyTree.OUTSIDE
                            || other.quantity() - services.get(i).order() <= Math.max(0, leftToSend(tree.source(i))))
                    .map(other -> new OrderReason.Alternative(other.quantity(), other.extraCost()));
        }
        return priced.routes().openCount() > 0 || priced.hasOrderTerms() ? Optional.empty() : newsvendor(i, step);
    }

    /** The plan was chosen on a forecast's own paths. A few draws of a steady demand would price other orders by luck. */
    private boolean canPrice(PlanAhead plan) {
        boolean forecast = !priced.demand().paths().isEmpty();
        return plan.neighboursHelp() || priced.sendsAhead()
                ? forecast && !problem.oneOfMany() && priced.size() <= MOST_WITH_ROUTES
                : forecast || plan.paths() >= LEAST_DRAWS;
    }

    private Optional<OrderReason.Alternative> newsvendor(int i, double step) {
        Warehouse site = warehouse(i);
        double order = services.get(i).order();
        double other = Math.max(0, Math.min(site.capacity() - site.position(), order + step));
        Distribution law = priced.demand().distribution(i);
        double served = law.expectedShortfall(site.position() + order) - law.expectedShortfall(site.position() + other);
        double extra = (site.orderingCost() + priced.leftoverCost(i)) * (other - order)
                - (site.shortageCost() + priced.leftoverCost(i)) * served;
        return (other - order) * step > 0 ? Optional.of(new OrderReason.Alternative(other, extra)) : Optional.empty();
    }
}
