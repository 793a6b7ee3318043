package lateral.solver.levels.internal.terms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.engine.Link;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Service;
import lateral.solver.levels.internal.approach.Displays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The best reorder point and maximum of a warehouse that stands alone. It is exact for backorders and counted demand, if
 * orders come on time and on evenly spaced days. Otherwise it is a start for a simulation.
 */
public final class SteadyRule {

    /** Spans are tried at so many even steps, and then closer around the best. */
    private static final int STEPS = 12;

    private static final double SEARCH_ACCURACY = 1e-4;
    private static final double EXACT_ACCURACY = 1e-10;

    /** A cost that is lower by less than this share is the same, up to rounding error. */
    private static final double SAME = 1e-10;

    private static final double UNNOTICED = 1e-6;

    /** A maximum and its span, in cells, and the cost of a stage. */
    private record Candidate(int maximum, int span, double cost) {}

    private final Network network;
    private final int index;
    private final Warehouse warehouse;
    private final Distribution law;
    private final StockCosts costs;
    private final double display;
    private final int cells;
    private @Nullable SteadyStage model;

    public SteadyRule(Network network, int i, int cells) {
        this.network = network;
        index = i;
        this.cells = cells;
        warehouse = network.warehouse(i);
        law = network.demand().distribution(i);
        costs = StockCosts.of(network, i);
        display = Displays.leastLevel(network, i);
    }

    private SteadyStage model() {
        SteadyStage made = model;
        if (made == null) {
            made = new SteadyStage(warehouse, law, costs, cells);
            model = made;
        }
        return made;
    }

    /** As a policy of one warehouse. */
    public OrderUpTo best() {
        OrderUpTo never = OrderUpTo.of(new double[] {Math.max(0, display)});
        if (law.mean() == 0 || Link.supply(warehouse).smallest() > warehouse.capacity()) {
            return never;
        }
        Stage stage = model().stage;
        Lots lots = Lots.of(stage.grid, warehouse);
        double[] byCell = stage.costs(costs);
        Candidate best = new Candidate(0, 1, Double.POSITIVE_INFINITY);
        // Without a set-up cost, a span beyond the smallest order only makes orders larger than they need be.
        int widest = lots.setup() > 0 ? Math.max(1, lots.top()) : lots.least();
        Map<Integer, Candidate> tried = new HashMap<>();
        for (int low = 1, high = widest, step = 0;
                step != 1;
                low = Math.max(1, best.span - step), high = Math.min(widest, best.span + step)) {
            step = Math.max(1, (high - low + STEPS - 1) / STEPS);
            for (int span = low; span <= high; span += step) {
                Candidate found = tried.computeIfAbsent(span, wide -> bestWith(wide, lots, byCell));
                best = found.cost < best.cost * (1 - SAME) ? found : best;
            }
        }
        boolean idlingPays = costs.lost() && display < 0 && costs.shortage() * law.mean() * stage.periods <= best.cost;
        if (Double.isInfinite(best.cost) && !idlingPays) {
            return OrderUpTo.of(new double[] {
                Math.max(0, Math.min(warehouse.capacity(), stage.grid.position(lots.top())))
            });
        }
        return idlingPays ? never : inUnits(widest > 1 ? rightFromAnyStock(best, lots, byCell) : best, lots);
    }

    /**
     * The long run cannot tell reorder points apart if it never comes between them, as with very regular demand. Today's stock may
     * lie there all the same, so a tie goes to the highest position from which the best of all policies orders.
     */
    private Candidate rightFromAnyStock(Candidate rule, Lots lots, double[] byCell) {
        Stage stage = model().stage;
        int floor = lots.floor(display);
        OrderChoice choice = new OrderChoice(
                lots,
                new LongRunValues(stage, byCell, lots, floor, LongRunValues.Fees.none(costs.lost()))
                        .solve(SEARCH_ACCURACY)
                        .after(),
                floor);
        int span = 1;
        while (rule.maximum - span > lowestReorderPoint(lots) && !choice.orders(rule.maximum - span)) {
            span++;
        }
        RuleChain chain = new RuleChain(stage, lots, span, SEARCH_ACCURACY);
        if (rule.maximum + chain.overshoot() > lots.top()) {
            return rule;
        }
        double cost = chain.mean(byCell, rule.maximum) + lots.setup() * chain.ordersPerStage;
        return cost <= rule.cost * (1 + UNNOTICED) ? new Candidate(rule.maximum, span, cost) : rule;
    }

    /** With lost sales a position never falls to a reorder point below zero. */
    private int lowestReorderPoint(Lots lots) {
        return Math.max(
                lots.floor(display) - 1, costs.lost() ? (int) -lots.grid().first() : -1);
    }

    private Candidate bestWith(int span, Lots lots, double[] byCell) {
        RuleChain chain = new RuleChain(model().stage, lots, span, SEARCH_ACCURACY);
        int lowest =
                Math.max(lowestReorderPoint(lots) + span, (int) -lots.grid().first());
        Candidate best = new Candidate(0, span, Double.POSITIVE_INFINITY);
        for (int maximum = lowest; maximum + chain.overshoot() <= lots.top(); maximum++) {
            double cost = chain.mean(byCell, maximum) + lots.setup() * chain.ordersPerStage;
            best = cost < best.cost * (1 - SAME) ? new Candidate(maximum, span, cost) : best;
        }
        return best;
    }

    /** Where demand is spread over the grid, a cell stands for the positions around it. */
    private OrderUpTo inUnits(Candidate rule, Lots lots) {
        PositionGrid grid = lots.grid();
        double half = grid.exact() ? 0 : grid.step() / 2;
        double maximum = grid.position(rule.maximum) - (lots.multiple() > 1 ? half : 0);
        double reorderPoint =
                rule.span == 1 && !grid.exact() ? maximum : grid.position(rule.maximum - rule.span) + half;
        RuleLimits limits = new RuleLimits(network, index);
        return limits.admit(OrderUpTo.of(new double[1]), 0, maximum, reorderPoint, Double.POSITIVE_INFINITY);
    }

    /** Whether the figures of its rules are exact. With cases, demand in steps would keep a part of the opening stock for ever. */
    public boolean isExact() {
        OrderTerms terms = warehouse.terms();
        return !costs.lost()
                && law.standardDeviation() > 0
                && terms.longestDelay() == 0
                && Arrays.stream(terms.gaps()).distinct().count() == 1
                && Link.supply(warehouse).smallest() <= warehouse.capacity()
                && model().stage.grid.exact()
                && model().error() == 0
                && (Link.supply(warehouse).smallest() == 0
                        || Lattice.of(law) == model().stage.grid.step() && isOnGrid(warehouse.position()));
    }

    private boolean isOnGrid(double position) {
        return Math.abs(Math.IEEEremainder(position, model().stage.grid.step())) < SAME;
    }

    /** The exact figures of a rule. Empty if only a simulation can tell them. */
    public Optional<Service> service(double level, double span, double order) {
        if (!isExact() || !isOnGrid(level) || !isOnGrid(span)) {
            return Optional.empty();
        }
        Stage stage = model().stage;
        Lots lots = Lots.of(stage.grid, warehouse);
        int maximum = (int) Math.rint(stage.grid.cell(level));
        int wide = Math.max(1, (int) Math.rint(span / stage.grid.step()));
        RuleChain chain = new RuleChain(stage, lots, wide, EXACT_ACCURACY);
        if (!chain.settled || maximum - wide + 1 < 0 || maximum + chain.overshoot() > lots.top()) {
            return Optional.empty();
        }
        ToDoubleFunction<double[]> perPeriod = figure -> chain.mean(figure, maximum) / stage.periods;
        CostSplit cost = new CostSplit(
                warehouse.orderingCost() * law.mean() + lots.setup() * chain.ordersPerStage / stage.periods,
                costs.holding() * perPeriod.applyAsDouble(stage.leftover),
                costs.shortage() * perPeriod.applyAsDouble(stage.waiting),
                0);
        return Optional.of(new Service(
                level,
                order,
                law.mean(),
                0,
                0,
                perPeriod.applyAsDouble(stage.leftover),
                perPeriod.applyAsDouble(stage.shortfall),
                Math.max(0, Math.min(1, perPeriod.applyAsDouble(stage.stockouts))),
                cost));
    }
}
