package lateral.solver.levels.internal.single;

import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.work.Job;

/** The lower bound that a planner is told. */
final class Bounds {
    private Bounds() {}

    /** The better of the bound found and the unavoidable cost, but no more than the cost of the levels. */
    static double reported(Job job, Evaluation evaluation, double found) {
        return Math.min(
                evaluation.cost().total(), Math.max(found, job.unavoidable().expected()));
    }
}
