package lateral.solver.levels.internal.convex;

import java.util.Optional;

/** What the minimiser asks of a function. Any call may be ended by cancellation. */
public interface ConvexFunction {
    Cut at(double[] point);

    /**
     * A lower bound over the region from the function's own structure. It is tight when the cut is near the minimum.
     *
     * @param enough a bound that need not be bettered
     */
    default double boundNear(Cut cut, Region region, InverseHessian hessian, double enough) {
        return region.leastHeight(cut);
    }

    /** A way to the exact minimum, if the function is piecewise linear and its structure is known. */
    default Optional<CornerSolver> cornerSolver() {
        return Optional.empty();
    }

    /** The work of one evaluation, in rough steps of 10 ns. Budgets use it in place of a clock, to be repeatable. */
    double effort();
}
