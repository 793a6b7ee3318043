package lateral.solver.levels.internal.targets;

import java.util.Arrays;
import lateral.solver.levels.internal.convex.Cut;
import lateral.solver.levels.internal.convex.Vectors;

/**
 * What happens at some levels if shipments are decided at some prices.
 *
 * @param prices for each target, what it adds to the cost of a shortage
 * @param cost the real cost, without those prices
 * @param excess for each target, the units missing beyond those allowed; negative if it is more than met
 */
record Trial(double[] levels, double[] prices, double cost, double[] excess) {

    /** The Lagrangian: the cost, with the excess paid for at the given prices. */
    double valueAt(double[] anyPrices) {
        return cost + Vectors.dot(anyPrices, excess);
    }

    /** The dual function is concave and is to be maximised, so this is a cut of its negative. */
    Cut asCut() {
        return new Cut(
                prices,
                -valueAt(prices),
                Arrays.stream(excess).map(units -> -units).toArray());
    }
}
