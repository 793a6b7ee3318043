package lateral.solver.transfers;

import lateral.solver.engine.statistics.CoveredDemand;

/**
 * One product at one warehouse. A level is the stock on hand after the transfers.
 *
 * @param stock on hand before them, and all that the warehouse can send
 * @param ceiling the highest level allowed, infinite if there is none
 * @param incoming comes from elsewhere in time to meet demand; below zero, customers are waiting
 * @param holdingCost may be negative, as long as a leftover is worth no more than a sale
 */
public record Stockpoint(
        double stock, double ceiling, double incoming, double holdingCost, double shortageCost, CoveredDemand demand) {

    public Stockpoint {
        if (!(stock >= 0 && ceiling >= stock && Double.isFinite(incoming) && holdingCost + shortageCost >= 0)) {
            throw new IllegalArgumentException("Stock must lie between 0 and the ceiling, and its cost be convex.");
        }
    }

    public double shortfall(double level) {
        return demand.shortfall(level + incoming);
    }

    public double leftover(double level) {
        return Math.max(0, level + incoming - demand.mean() + shortfall(level));
    }

    public double stockoutProbability(double level) {
        return demand.exceedance(level + incoming);
    }

    /** The expected holding and shortage cost. */
    public double cost(double level) {
        return holdingCost * leftover(level) + shortageCost * shortfall(level);
    }

    /** What one more unit adds to the cost. */
    double slope(double level) {
        return holdingCost - (holdingCost + shortageCost) * stockoutProbability(level);
    }
}
