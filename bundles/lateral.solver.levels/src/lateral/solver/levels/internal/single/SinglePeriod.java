package lateral.solver.levels.internal.single;

import java.util.Optional;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.work.Job;

/** Picks the most exact approach for a network whose periods all start at the levels. */
public final class SinglePeriod {
    private SinglePeriod() {}

    public static Approach approachFor(Job job) {
        if (!job.costs().hasUsefulRoute()) {
            return new FractileApproach(job);
        }
        Optional<ExpectedCost> exact = ExpectedCost.exact(job);
        return exact.isPresent() ? new ExactApproach(job, exact.get()) : new SampledApproach(job);
    }
}
