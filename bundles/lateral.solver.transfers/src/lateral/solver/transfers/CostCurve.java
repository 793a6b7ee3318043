package lateral.solver.transfers;

import java.util.Arrays;

/**
 * A convex, piecewise linear function of the ticks at a warehouse. It lies on or below the true cost, so a bound for it
 * is one for that.
 *
 * @param breaks rising from 0 to the most that the warehouse can hold
 * @param costs at the breaks
 * @param slopes per unit, after each break but the last
 */
record CostCurve(long[] breaks, double[] costs, double[] slopes) {
    /** Of a warehouse that does not carry the product. */
    static final CostCurve ABSENT = new CostCurve(new long[1], new double[1], new double[0]);

    /** The last break that is not above a level. */
    int segment(long level) {
        int found = Arrays.binarySearch(breaks, level);
        return found >= 0 ? found : -found - 2;
    }

    double cost(long level, Ticks ticks) {
        int segment = segment(level);
        return segment == slopes.length
                ? costs[segment]
                : costs[segment] + slopes[segment] * ticks.units(level - breaks[segment]);
    }
}
