package lateral.solver.levels.internal.approach;

import java.util.Optional;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.internal.convex.Region;

/** One way to work with expected costs. It answers even when cancelled, and then says so. */
public interface Approach {
    Plan minimise(Region region, Optional<double[]> start);

    Evaluation evaluate(double[] levels);

    /** With a given hold-back and reorder points, which only an approach for lead times or terms can have. */
    default Evaluation evaluate(OrderUpTo policy) {
        return evaluate(policy.levels());
    }

    /** The best in the region, where no bound is needed. */
    default Evaluation best(Region region) {
        return minimise(region, Optional.empty()).evaluation();
    }

    /** The same the other way round: only the bound, which is NaN if there is none. */
    default double lowerBound(Region region, double[] start) {
        return minimise(region, Optional.of(start)).lowerBound();
    }

    /** What each warehouse should keep from shipping under these levels. */
    default double[] holdBackFor(double[] levels) {
        return new double[levels.length];
    }

    /** The given levels beside the best in the region, on the same scenarios. */
    default Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        return new Comparison(evaluate(levels), minimise(region, start), 0);
    }
}
