package lateral.solver.levels.internal.cost;

import lateral.core.demand.Distribution;
import lateral.solver.engine.statistics.CoveredDemand;

/**
 * A newsvendor whose level must last a lead time and one period more. That is exactly a warehouse on its own with
 * backorders.
 */
public final class WindowNewsvendor {
    /** Demand is followed no further into its tail than this. */
    private static final double LEAST_RISK = 1e-13;

    /** Over a few periods, a grid of so many points adds far less than 1% to a cost. Twice as many add a quarter as much. */
    private static final double POINTS_PER_PERCENT = 1024;

    private static final int MOST_POINTS = 1 << 15;

    private final Distribution law;
    private final double reach;
    private final CoveredDemand leadTimeDemand;
    private final CoveredDemand window;

    /**
     * @param reach the highest level that will be asked about
     * @param accuracy the share of a cost that may be error
     */
    public WindowNewsvendor(Distribution law, int leadTime, double reach, double accuracy) {
        this.law = law;
        this.reach = reach;
        int points = Integer.highestOneBit((int) Math.min(
                MOST_POINTS,
                POINTS_PER_PERCENT * Math.sqrt(Math.max(1, 0.01 / accuracy) * Math.max(1, leadTime / 4.0))));
        leadTimeDemand = CoveredDemand.over(leadTime, law, reach, points);
        window = CoveredDemand.over(leadTime + 1, law, reach, points);
    }

    /** A reach that includes the best level at these costs. */
    public static double reachFor(Distribution law, int leadTime, double overage, double underage) {
        int periods = leadTime + 1;
        double probability = underage > 0 ? underage / (underage + overage) : 0;
        double risk = Math.max(LEAST_RISK, 1 - probability);
        double byCantelli = periods * law.mean() + law.standardDeviation() * Math.sqrt(periods * probability / risk);
        return Math.min(byCantelli, periods * law.quantile(1 - risk / periods));
    }

    /** The cost of the best level within a capacity, less what the grid may have added. */
    public static double leastCost(
            Distribution law, int leadTime, double overage, double underage, double capacity, double accuracy) {
        if (overage == 0 && Double.isInfinite(capacity) || underage == 0) {
            return 0;
        }
        WindowNewsvendor newsvendor =
                new WindowNewsvendor(law, leadTime, reachFor(law, leadTime, overage, underage), accuracy);
        double level = Math.min(capacity, newsvendor.bestLevel(overage, underage));
        return Math.max(
                0, newsvendor.cost(level, overage, underage) - (overage + underage) * newsvendor.window.error(level));
    }

    public double reach() {
        return reach;
    }

    public double bestLevel(double overage, double underage) {
        return underage > 0 ? window.quantile(underage / (underage + overage)) : 0;
    }

    public double cost(double level, double overage, double underage) {
        return overage * leftover(level) + underage * waiting(level);
    }

    public double leftover(double level) {
        return level <= 0 ? 0 : Math.max(0, level - window.mean() + window.shortfall(level));
    }

    /** The backorders at the end of a period. */
    public double waiting(double level) {
        return window.shortfall(level);
    }

    /** Those of them that are new. */
    public double shortfall(double level) {
        return Math.max(0, waiting(level) - leadTimeDemand.shortfall(level));
    }

    /** The chance of a new backorder. */
    public double stockoutProbability(double level) {
        double onlyOld = law.cumulative(0) * (1 - leadTimeDemand.cumulative(level));
        return Math.max(0, 1 - window.cumulative(level) - onlyOld);
    }
}
