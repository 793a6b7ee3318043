package lateral.solver.levels.internal.bound;

import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * The best of the lower bounds on the long-run cost of all policies: every way to order and ship that does not know
 * future demand, whether by levels or not. The manual's page on methods has the proofs.
 */
public final class PolicyBound {
    private PolicyBound() {}

    /** Holds with 95% confidence, as it may rest on samples. If cancelled, it is the best so far. */
    public static double sampled(Job job, double accuracy) {
        ReducedCosts costs = new ReducedCosts(job.network());
        double separate = SeparateBound.of(costs, accuracy, job.progress());
        try {
            return costs.unavoidable() + Math.max(separate, new WindowBound(job, costs, accuracy).above(separate));
        } catch (Cancelled stopped) {
            return costs.unavoidable() + separate;
        }
    }

    /** Rests on no sample. */
    public static double certain(Job job, double accuracy) {
        ReducedCosts costs = new ReducedCosts(job.network());
        return costs.unavoidable() + SeparateBound.of(costs, accuracy, job.progress());
    }
}
