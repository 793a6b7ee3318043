package lateral.solver.levels.internal;

import java.util.OptionalDouble;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.flow.Redistribution;
import lateral.solver.flow.Redistributor;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/** What can still be said, in a moment, after a cancellation. */
final class LastAnswer {
    /** Milliseconds for each step of a last answer. Together they stay within a second. */
    static final long GRACE = 150;

    private static final int MOST_DRAWS = 20_000;

    private LastAnswer() {}

    /** Measures levels on as many independent draws as time allows, but at least two. */
    static Evaluation estimate(Job job, double[] levels) {
        Network network = job.network();
        Progress grace = Cancelled.after(GRACE);
        Redistributor redistributor = new Redistributor(network);
        RandomDemand demand = new RandomDemand(network.demand(), job.settings().seed());
        Tally sum = new Tally(network);
        Estimate cost = new Estimate();
        while (cost.count() < 2 || cost.count() < MOST_DRAWS && !grace.isCancelled()) {
            Redistribution plan = redistributor.solve(levels, demand.next());
            Tally period = new Tally(network);
            period.add(plan);
            cost.add(period.cost(levels).total());
            sum.add(period, 1);
        }
        return sum.scaled(1.0 / cost.count())
                .evaluation(levels, cost.halfWidth(), Method.SAMPLED_SCENARIOS, cost.count(), Status.STOPPED);
    }

    static Plan plan(Job job, Region region, Evaluation evaluation, double bound, int passes) {
        double best = Bounds.reported(job, region, evaluation, bound);
        return new Plan(evaluation, best, Status.STOPPED, OptionalDouble.empty(), passes);
    }
}
