package lateral.solver.levels.internal.approach;

import lateral.core.Network;
import lateral.solver.levels.Evaluation;

/**
 * Quick answers for networks that differ only in their shortage costs. All rest on the same scenarios, so that they can
 * be compared and mixed. Any call may be ended by cancellation.
 */
public interface Trials {
    /** The best levels, with fractions allowed, within a relative gap that need not be proven. */
    Evaluation best(Network priced, double[] start, double tolerance);

    Evaluation at(Network priced, double[] levels);

    /** Whether the scenarios so far were only a sample, so that a fine fit would follow their noise. */
    default boolean isSampled() {
        return true;
    }

    /** The work of {@link #at}, in the units of {@code ConvexFunction.effort}. */
    double effort();
}
