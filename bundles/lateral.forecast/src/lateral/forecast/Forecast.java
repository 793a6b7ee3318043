package lateral.forecast;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
            return range(Arrays.stream(values));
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
        return range(IntStream.range(0, scenarios.periods().size())
                .mapToDouble(scenario -> scenarios.demand(scenario, column)));
    }

    /** Of all warehouses together. */
    public DemandRange totalRange() {
        return range(Arrays.stream(scenarios.totals()));
    }

    private static DemandRange range(DoubleStream demands) {
        double[] values = demands.sorted().toArray();
        int last = values.length - 1;
        double outside = Math.max(0, (1 - COVERAGE) / 2 * (values.length + 1) - 1);
        return new DemandRange(
                Arrays.stream(values).sum() / values.length,
                end(rank -> values[rank], outside),
                end(rank -> values[last - rank], outside));
    }

    /** The value, counted from one end, that has nearest to a number of others strictly beyond it. */
    private static double end(IntToDoubleFunction values, double outside) {
        int best = 0;
        for (int rank = 1; rank < 2 * outside; rank++) {
            if (values.applyAsDouble(rank) != values.applyAsDouble(rank - 1)
                    && Math.abs(rank - outside) < Math.abs(best - outside)) {
                best = rank;
            }
        }
        return values.applyAsDouble(best);
    }
}
