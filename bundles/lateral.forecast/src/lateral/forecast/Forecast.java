package lateral.forecast;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import lateral.core.demand.History;

/**
 * The demand of one period, as equally likely joint scenarios.
 *
 * @param period its label
 * @param scenarios they stand in for a history, so the solvers need to know nothing of forecasts
 * @param steady the columns that are the plain history, since no forecast has done better there
 * @param unadjusted for each column that the planner has adjusted, the mean before that
 * @param blind the columns whose demand is 0 only because nothing at all is known of it
 */
public record Forecast(
        String period, History scenarios, Set<Integer> steady, Map<Integer, Double> unadjusted, Set<Integer> blind) {
    public Forecast(String period, History scenarios, Set<Integer> steady) {
        this(period, scenarios, steady, Map.of(), Set.of());
    }

    /** How often demand should fall within its range. */
    public static final double COVERAGE = 0.9;

    /** The mean demand at one warehouse, and the ends of its range, which belong to it. */
    public record DemandRange(double mean, double low, double high) {
        /** Of any equally likely values, by the rule of {@link Forecast#range(int)}. */
        public static DemandRange of(double[] values) {
            double outside = Math.max(0, (1 - COVERAGE) / 2 * (values.length + 1) - 1);
            double sum = 0;
            for (double value : values) {
                sum += value;
            }
            return new DemandRange(sum / values.length, end(values, 1, outside), end(values, -1, outside));
        }

        public boolean holds(double demand) {
            return low <= demand && demand <= high;
        }

        /** A warehouse that is closed as expected says nothing about how good ranges are. */
        public boolean isTestedBy(double demand) {
            return mean > 0 || demand > 0;
        }
    }

    /**
     * Each end leaves out as nearly as it can its half of what the range should miss. A new value falls below the k-th
     * of n others k times in n + 1, or less often where values are tied, as whole numbers are.
     */
    public DemandRange range(int column) {
        return DemandRange.of(scenarios.column(column));
    }

    /** Of all warehouses together. */
    public DemandRange totalRange() {
        return DemandRange.of(scenarios.totals());
    }

    /**
     * The value, counted from one end, that has nearest to a number of others strictly beyond it.
     *
     * @param sign 1 for the low end, and −1 for the high one
     */
    private static double end(double[] values, int sign, double outside) {
        double[] ranked = lowest(values, sign, Math.max(1, (int) Math.ceil(2 * outside)));
        int best = 0;
        for (int rank = 1; rank < ranked.length; rank++) {
            if (ranked[rank] != ranked[rank - 1] && Math.abs(rank - outside) < Math.abs(best - outside)) {
                best = rank;
            }
        }
        return sign * ranked[best];
    }

    /** The first few in rising order, after a change of sign. A review asks for thousands of ranges, too many to sort all values. */
    private static double[] lowest(double[] values, int sign, int count) {
        double[] lowest = new double[count];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        for (double value : values) {
            double signed = sign * value;
            if (signed < lowest[count - 1]) {
                int place = count - 1;
                for (; place > 0 && lowest[place - 1] > signed; place--) {
                    lowest[place] = lowest[place - 1];
                }
                lowest[place] = signed;
            }
        }
        return lowest;
    }
}
