package lateral.solver.levels.internal.leadtime;

import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.levels.internal.bound.ReducedCosts;
import lateral.solver.levels.internal.terms.Echelons;
import lateral.solver.levels.internal.terms.StockCosts;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;
import lateral.solver.levels.internal.work.UnavoidableCost;

/** How many periods to simulate. Budgets count work, in nanoseconds of a usual core, so that answers are repeatable. */
final class SamplingPlan {
    /** Of the cost that a rule can influence, the tolerance is this many times as large. */
    private static final double AVOIDABLE_FACTOR = 10;

    // At the default tolerance. A pass of the fit may take between the first two, and a measurement and a search by
    // single units up to the others.
    private static final double LEAST_PASS = 4e7;
    private static final double MOST_PASS = 3e8;
    private static final double MOST_MEASURING = 2e10;
    private static final double MOST_REFINING = 3e9;

    /** A target must be seen to hold, however rough the cost may be. */
    private static final double MOST_FOR_TARGETS = 4e9;

    /** Periods times warehouses in the fitting sample, which is held in memory. */
    private static final int MOST_CELLS = 1 << 22;

    /** Runs start at all points of a lot, so they need not outlast one that covers more periods than this. */
    private static final int LONGEST_LOT = 16;

    final double tolerance;
    /** The periods that one order takes to have its effect, and so roughly those over which costs are correlated. */
    final int cycle;
    /** The work of one period. */
    final double effort;

    final SteadyStart start;

    private final Network network;

    /** The network itself, unless it has depots. */
    final Network stages;

    private final double unavoidable;

    SamplingPlan(Job job, boolean mayShip) {
        network = job.network();
        tolerance = job.settings().tolerance().orElse(Tolerances.SIMULATED);
        stages = Echelons.steady(network);
        cycle = stages.longestLeadTime()
                + IntStream.range(0, job.size())
                        .map(this::periodsBetweenOrders)
                        .max()
                        .orElseThrow();
        start = new SteadyStart(network, stages);
        int size = job.size();
        effort = (mayShip ? size * (300 + 15 * Math.sqrt(size)) : 50 + 50 * size)
                + (network.transitRoutes().isEmpty()
                        ? 0
                        : 500 * size + 500 * network.transitRoutes().size());
        unavoidable = new ReducedCosts(network).unavoidable();
    }

    private int periodsBetweenOrders(int i) {
        double mean = stages.demand().distribution(i).mean();
        double lot = mean > 0 ? StockCosts.of(stages, i).lot(stages.warehouse(i), mean) / mean : 0;
        return (int) Math.max(network.warehouse(i).terms().longestGap(), Math.min(LONGEST_LOT, lot));
    }

    /** The error that a cost of this size may have. */
    double allowedError(double cost) {
        return tolerance * UnavoidableCost.scale(cost, unavoidable, AVOIDABLE_FACTOR);
    }

    /**
     * A newsvendor's level from N periods costs about cycle · (1 + p / 16h) / N more than the best one. This aims at a quarter
     * of the tolerance. Small networks can afford more, which makes their levels steadier.
     */
    int fittingPeriods() {
        double holding = 0;
        double shortage = 0;
        for (int i = 0; i < network.size(); i++) {
            double spread = network.demand().distribution(i).standardDeviation();
            holding += spread * network.warehouse(i).holdingCost();
            shortage += spread * network.warehouse(i).shortageCost();
        }
        double wanted = 4 * cycle * (1 + (holding > 0 ? shortage / (16 * holding) : 0)) / tolerance;
        double finer = Tolerances.SIMULATED / tolerance;
        double periods = Math.min(Math.max(wanted, LEAST_PASS * finer * finer / effort), MOST_PASS * finer / effort);
        return (int) Math.min(periods, Math.min(MOST_CELLS / 16, MOST_CELLS / network.size()));
    }

    /** For one search for hold-back or by single units, in the units of {@code ConvexFunction.effort}. */
    double refiningBudget() {
        double finer = Tolerances.SIMULATED / tolerance;
        return MOST_REFINING * finer * Math.min(finer, 1) / 10;
    }

    /** The periods that such a search may play. */
    double refiningPeriods() {
        return 10 * refiningBudget() / effort;
    }

    double mostMeasuredPeriods() {
        double finer = Tolerances.SIMULATED / tolerance;
        return MOST_MEASURING * finer * Math.min(finer, 1) / effort;
    }

    double mostPeriodsForTargets() {
        return MOST_FOR_TARGETS / effort;
    }
}
