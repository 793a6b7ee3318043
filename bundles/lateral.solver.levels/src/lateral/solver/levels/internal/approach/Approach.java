package lateral.solver.levels.internal.approach;

import java.util.Optional;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.internal.convex.Region;

/** One way to work with expected costs. It answers even when cancelled, and then says so. */
public interface Approach {
    Plan minimise(Region region, Optional<double[]> start);

    Evaluation evaluate(double[] levels);

    /** With a given hold-back, which only an approach for lead times can have. */
    default Evaluation evaluate(double[] levels, double[] holdBack) {
        return evaluate(levels);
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
