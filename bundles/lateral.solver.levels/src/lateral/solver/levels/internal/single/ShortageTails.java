package lateral.solver.levels.internal.single;

import lateral.core.demand.Distribution;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Job;

/** What the laws of demand say about shortages that are too rare for a sample to be trusted with. */
final class ShortageTails {
    /**
     * With fewer shortages of the usual size than this, their sum is too far from normal for Student's interval alone.
     */
    private static final int ENOUGH_SHORTAGES = 30;
    /** The rule of three: at 95% confidence, what n draws never showed may still happen 3 times in n. */
    private static final double UNSEEN_EVENTS = 3;

    private final Job job;
    private final CostTable costs;
    private final double[] levels;
    private final double[] reach;

    ShortageTails(Job job, double[] levels) {
        this.job = job;
        this.levels = levels;
        costs = job.costs();
        reach = new double[levels.length];
        for (int from = 0; from < levels.length; from++) {
            for (int to = 0; to < levels.length; to++) {
                reach[to] += from == to || costs.isUseful(from, to) ? levels[from] : 0;
            }
        }
    }

    /** All the stock that could come to a warehouse. Demand beyond that is short, whatever happens elsewhere. */
    double reach(int warehouse) {
        return reach[warehouse];
    }

    /** Replaces the sample's demand beyond reach by its exact expectation, so that no heavy tail goes unnoticed. */
    void correct(Tally tally, Scenarios sample) {
        for (int scenario = 0; scenario < sample.count(); scenario++) {
            tally.weighing(sample.weights()[scenario]);
            for (int i = 0; i < levels.length; i++) {
                tally.withdrawShortfall(i, Math.max(0, sample.demands()[scenario][i] - reach[i]));
            }
        }
        for (int i = 0; i < levels.length; i++) {
            tally.addShortfall(i, law(i).expectedShortfall(reach[i]));
        }
    }

    /**
     * What shortages within reach could cost that the samples have hardly seen. It is never more than they would cost
     * without transshipment.
     *
     * @param draws how many scenarios the tally rests on
     * @param extremeWeight the probability that the most extreme of them stands for, which importance sampling lowers
     */
    double unseenCost(Tally tally, long draws, double extremeWeight) {
        double allStock = Vectors.sum(levels);
        double worst = 0;
        for (int i = 0; i < levels.length; i++) {
            double risk = 1 - law(i).cumulative(levels[i]);
            double exposed = law(i).expectedShortfall(levels[i]) - law(i).expectedShortfall(reach[i]);
            // Importance sampling seeks out high total demand, which helps only a warehouse that all others can help.
            double unseen = UNSEEN_EVENTS * (reach[i] == allStock ? extremeWeight : 1.0 / draws);
            double cost = costs.shortageCost(i) * (risk > unseen ? exposed * unseen / risk : exposed);
            worst = cost > worst && !hasSeen(ENOUGH_SHORTAGES * exposed / risk, tally, i) ? cost : worst;
        }
        return worst;
    }

    /** A supplier's shortages count too, since it may be the one that goes short whenever stock runs out. */
    private boolean hasSeen(double units, Tally tally, int warehouse) {
        double seen = 0;
        for (int other = 0; other < levels.length && seen < units; other++) {
            seen += other == warehouse || costs.isUseful(other, warehouse) ? tally.shortfallSeen(other) : 0;
        }
        return seen >= units;
    }

    private Distribution law(int warehouse) {
        return job.network().demand().distribution(warehouse);
    }
}
