package lateral.solver.levels;

import lateral.core.CostSplit;

/**
 * How one warehouse fares on average, after redistribution.
 *
 * @param level x
 * @param order the level less the stock on hand
 * @param stockoutProbability the chance that some of its demand goes unmet
 * @param cost its share of the expected cost; transshipment is charged to the sender
 */
public record Service(
        double level,
        double order,
        double meanDemand,
        double sent,
        double received,
        double leftover,
        double shortfall,
        double stockoutProbability,
        CostSplit cost) {

    /** The share of demand that is met; 1 where there is no demand. */
    public double fillRate() {
        return fillRate(meanDemand, shortfall);
    }

    /** The same for any demand and the part of it that goes unmet. */
    public static double fillRate(double demand, double shortfall) {
        return demand > 0 ? Math.max(0, 1 - shortfall / demand) : 1;
    }
}
