package lateral.solver.levels.internal;

import java.util.OptionalDouble;
import lateral.core.Horizon;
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
        double best = Math.min(evaluation.cost().total(), Math.max(bound, crudeBound(job, region)));
        return new Plan(evaluation, best, Status.STOPPED, OptionalDouble.empty(), passes);
    }

    /**
     * A bound that needs no solving: every unit of demand is at best met in the cheapest way, or missed. That prices each
     * warehouse's stock at a constant, which is a feasible dual solution in every scenario.
     */
    static double crudeBound(Job job, Region region) {
        Network network = job.network();
        boolean single = network.horizon() == Horizon.SINGLE;
        double bound = 0;
        double leftoverGain = 0;
        for (int to = 0; to < job.size(); to++) {
            double cheapest = job.costs().shortageCost(to);
            for (int from = 0; from < job.size(); from++) {
                cheapest = Math.min(
                        cheapest,
                        network.warehouse(from).orderingCost()
                                + network.routes().cost(from, to));
            }
            bound += cheapest * network.demand().distribution(to).mean();
            bound -= single
                    ? network.warehouse(to).orderingCost()
                            * network.warehouse(to).stock()
                    : 0;
            leftoverGain = Math.min(leftoverGain, cheapest + job.costs().leftoverCost(to));
        }
        for (double most : region.upper()) {
            bound += leftoverGain * most;
        }
        return single ? Math.max(0, bound) : bound;
    }
}
