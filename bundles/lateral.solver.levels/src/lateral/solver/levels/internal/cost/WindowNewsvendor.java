package lateral.solver.levels.internal.cost;

import lateral.core.demand.Distribution;
import lateral.solver.levels.internal.scenario.WindowDemand;

/**
 * A newsvendor whose level must last a lead time and one period more. That is exactly a warehouse on its own with
 * backorders.
 */
public final class WindowNewsvendor {
    private final Distribution law;
    private final double reach;
    private final WindowDemand leadTimeDemand;
    private final WindowDemand window;

    /**
     * @param reach the highest level that will be asked about
     * @param accuracy the share of a cost that may be error
     */
    public WindowNewsvendor(Distribution law, int leadTime, double reach, double accuracy) {
        this.law = law;
        this.reach = reach;
        WindowDemand period = WindowDemand.of(law, reach, accuracy);
        leadTimeDemand = period.times(leadTime);
        window = leadTimeDemand.plus(period);
    }

    /** A reach that includes the best level at these costs. */
    public static double reachFor(Distribution law, int leadTime, double overage, double underage) {
        return WindowDemand.reachFor(law, leadTime + 1, underage > 0 ? underage / (underage + overage) : 0);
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
        return window.leftover(level);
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
