package lateral.solver.levels.internal.cost;

import java.util.Arrays;
import java.util.Optional;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Warehouse;
import lateral.solver.levels.internal.convex.ConvexFunction;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.scenario.Listing;
import lateral.solver.levels.internal.work.Job;

/** The paper's L(x), equation (4), which is convex by Theorem 1. */
public interface ExpectedCost extends ConvexFunction {
    /** What the cost at these levels is made of. */
    Tally tally(double[] levels);

    /** The same function under another progress, for the moment after a cancellation. */
    ExpectedCost during(Progress progress);

    /** The same cost over far fewer scenarios, if there are enough for that. */
    default Optional<ExpectedCost> subsample() {
        return Optional.empty();
    }

    /** The part of it that no levels can avoid. */
    double unavoidable();

    /** The number of scenarios behind it, 0 for a closed form. */
    int scenarios();

    /** Empty if demand can only be sampled. */
    static Optional<ExpectedCost> exact(Job job) {
        if (TwoWarehouseCost.appliesTo(job)) {
            return Optional.of(new TwoWarehouseCost(job));
        }
        return Listing.of(job).map(listed -> new ScenarioCost(job, new Solvers(job), listed));
    }

    /** Adds the cost of ordering to the expected cost G of the period. */
    static Cut withOrdering(Network network, double[] levels, double periodCost, double[] periodSlope) {
        double value = periodCost;
        double[] slope = Arrays.copyOf(periodSlope, levels.length);
        for (int i = 0; i < levels.length; i++) {
            Warehouse warehouse = network.warehouse(i);
            // Stock on hand is used up once, which does not show in a long-run average.
            double free = network.horizon() == Horizon.REPEATING ? 0 : warehouse.position();
            value += warehouse.orderingCost() * (levels[i] - free);
            slope[i] += warehouse.orderingCost();
        }
        return new Cut(levels, value, slope);
    }
}
