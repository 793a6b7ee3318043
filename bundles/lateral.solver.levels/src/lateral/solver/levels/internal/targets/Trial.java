package lateral.solver.levels.internal.targets;

import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Vectors;

/**
 * What happens at some levels if shipments are decided at some prices.
 *
 * @param prices for each target, what it adds to the cost of a shortage
 * @param cost the real cost, without those prices
 * @param excess for each target, the units missing beyond those allowed; negative if it is more than met
 * @param stillWaiting for each target, the backorders of earlier periods. Its price is paid on them, though it does not count them.
 */
record Trial(double[] levels, double[] prices, double cost, double[] excess, double[] stillWaiting) {

    /** The Lagrangian: the cost, with the excess paid for at the given prices. */
    double valueAt(double[] anyPrices) {
        return cost + Vectors.dot(anyPrices, excess);
    }

    /**
     * The dual function is concave and is to be maximised, so this is a cut of its negative.
     *
     * @param usualWaiting the older backorders that go with targets that are just met
     */
    Cut asCut(double[] usualWaiting) {
        double[] slope = Vectors.difference(Vectors.difference(usualWaiting, stillWaiting), excess);
        return new Cut(prices, Vectors.dot(prices, slope) - cost, slope);
    }
}
