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
        double certain = SeparateBound.of(costs, accuracy, job.progress());
        try {
            Cancelled.check(job.progress());
            certain = Math.max(certain, LostSalesBound.pooled(costs));
            return costs.unavoidable() + Math.max(certain, new WindowBound(job, costs, accuracy).above(certain));
        } catch (Cancelled stopped) {
            return costs.unavoidable() + certain;
        }
    }

    /** Rests on no sample. */
    public static double certain(Job job, double accuracy) {
        ReducedCosts costs = new ReducedCosts(job.network());
        return costs.unavoidable() + SeparateBound.of(costs, accuracy, job.progress());
    }
}
