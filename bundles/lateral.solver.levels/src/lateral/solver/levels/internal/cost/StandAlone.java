package lateral.solver.levels.internal.cost;

import lateral.core.demand.Distribution;
import lateral.solver.levels.internal.work.Job;

/** A warehouse that neither sends nor receives: the newsvendor. */
public final class StandAlone {
    private StandAlone() {}

    public static double leftover(Distribution law, double level) {
        return level <= 0 ? 0 : Math.max(0, level - law.mean() + law.expectedShortfall(level));
    }

    /** Expected holding and shortage cost. */
    static double periodCost(Job job, int i, double level) {
        Distribution law = job.network().demand().distribution(i);
        return job.costs().leftoverCost(i) * leftover(law, level)
                + job.costs().shortageCost(i) * law.expectedShortfall(level);
    }

    /** The least best level if an ordered unit costs the given price: the critical fractile. It may be infinite. */
    public static double bestLevel(Job job, int i, double price) {
        double underage = job.costs().shortageCost(i) - price;
        double overage = job.costs().leftoverCost(i) + price;
        if (underage <= 0) {
            return 0;
        }
        if (overage < 0) {
            return Double.POSITIVE_INFINITY;
        }
        double fractile = overage == 0 ? 1 : Math.min(underage / (underage + overage), Math.nextDown(1.0));
        return job.network().demand().distribution(i).quantile(fractile);
    }

    /** The better of the two whole levels around a finite one. */
    public static double betterWholeLevel(Job job, int i, double price, double level) {
        double below = Math.floor(level);
        double above = Math.ceil(level);
        return price + periodCost(job, i, above) < periodCost(job, i, below) ? above : below;
    }

    public static Tally tally(Job job, double[] levels) {
        Tally tally = new Tally(job.network());
        for (int i = 0; i < levels.length; i++) {
            Distribution law = job.network().demand().distribution(i);
            tally.expect(i, leftover(law, levels[i]), law.expectedShortfall(levels[i]), 1 - law.cumulative(levels[i]));
        }
        return tally;
    }
}
