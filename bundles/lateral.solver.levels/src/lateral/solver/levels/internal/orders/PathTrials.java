package lateral.solver.levels.internal.orders;

import lateral.core.Network;
import lateral.core.Units;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * Trials along a forecast's paths. A target is owed in the period in which today's order arrives, and the search for its
 * price needs the levels that are best for that period alone, so these do not look further.
 */
public final class PathTrials implements Trials {
    private final Job job;
    private final ForecastDemand paths;

    public PathTrials(Job job) {
        this.job = job;
        paths = ForecastDemand.of(job);
    }

    @Override
    public Evaluation best(Network priced, double[] start, double tolerance) {
        return at(priced, approach(priced.withUnits(Units.DIVISIBLE)).myopicLevels(tolerance));
    }

    @Override
    public Evaluation at(Network priced, double[] levels) {
        Evaluation evaluation = approach(priced).evaluate(levels);
        Cancelled.check(job.progress());
        return evaluation;
    }

    @Override
    public double effort() {
        return (job.network().longestLeadTime() + 1.0) * paths.count() * ScenarioCost.effortPerScenario(job.size());
    }

    /** It does not report, since the cost at trial prices would only confuse. */
    private PathApproach approach(Network priced) {
        Cancelled.check(job.progress());
        return new PathApproach(Job.of(priced, job.settings(), job.progress()::isCancelled, job.workers()), paths);
    }
}
