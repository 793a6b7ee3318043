package lateral.solver.levels.internal;

import lateral.core.Horizon;
import lateral.core.Network;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.work.Job;

/** The lower bounds that a planner is told. */
final class Bounds {
    private Bounds() {}

    /** The better of the bound found and the crude one, but no more than the cost of the levels. */
    static double reported(Job job, Region region, Evaluation evaluation, double found) {
        return Math.min(evaluation.cost().total(), Math.max(found, crude(job, region)));
    }

    /**
     * A bound that needs no solving: every unit of demand is at best met in the cheapest way, or missed. That prices each
     * warehouse's stock at a constant, which is a feasible dual solution in every scenario.
     */
    static double crude(Job job, Region region) {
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
