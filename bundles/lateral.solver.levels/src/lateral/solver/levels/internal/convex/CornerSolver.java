package lateral.solver.levels.internal.convex;

import java.util.List;
import java.util.Optional;

/** Finds the exact minimum of a piecewise linear function. Any call may be ended by cancellation. */
@FunctionalInterface
public interface CornerSolver {
    /** The side condition coefficients · x ≤ most. */
    record SumLimit(double[] coefficients, double most) {
        public double excessAt(double[] point) {
            return Vectors.dot(coefficients, point) - most;
        }
    }

    /**
     * One of the folds of the function that meet at a corner. It runs where a sum with whole coefficients keeps its value.
     *
     * @param riseAbove the least that the function rises for each unit that the sum is above that value
     * @param riseBelow the same, below it
     */
    record Crease(double[] coefficients, double value, double riseAbove, double riseBelow) {
        /** A value this close to a whole number counts as whole. */
        static final double NEARLY_WHOLE = 1e-6;

        boolean isFractional() {
            return Math.abs(value - Math.rint(value)) > NEARLY_WHOLE;
        }

        /** The least that it costs to raise the sum to a whole number: the penalty of Driebeek (1966). */
        double roundingUp() {
            return riseAbove * (Math.ceil(value) - value);
        }

        double roundingDown() {
            return riseBelow * (value - Math.floor(value));
        }
    }

    /**
     * @param support a cut at the lowest point that is level within the region, and so proves it. It holds wherever the
     *     limits do.
     * @param creases their rises add up, and come on top of the support
     * @param effort what it took, as in {@link ConvexFunction#effort}
     */
    record Corner(Cut support, List<Crease> creases, double effort) {}

    /**
     * Empty if rounding error got in the way. The corner breaks limits that it cannot meet.
     *
     * @param near a point of the region
     */
    Optional<Corner> lowest(double[] near, Region region, List<SumLimit> limits, InverseHessian hessian);
}
