package lateral.forecast;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.demand.History;

/**
 * The demand of one period, as equally likely joint scenarios.
 *
 * @param period its label
 * @param scenarios they stand in for a history, so the solvers need to know nothing of forecasts
 * @param steady the columns that are the plain history, since no forecast has done better there
 */
public record Forecast(String period, History scenarios, Set<Integer> steady) {
    /** How often demand should fall within its range. */
    public static final double COVERAGE = 0.9;

    /** The mean demand at one warehouse, and the ends of its range, which belong to it. */
    public record DemandRange(double mean, double low, double high) {
        public boolean holds(double demand) {
            return low <= demand && demand <= high;
        }
    }

    /** A new value falls below the k-th of n others k times in n + 1, which gives the ranks of the ends. */
    public DemandRange range(int column) {
        double[] values = IntStream.range(0, scenarios.periods().size())
                .mapToDouble(scenario -> scenarios.demand(scenario, column))
                .sorted()
                .toArray();
        int outside = (int) Math.max(0, Math.round((1 - COVERAGE) / 2 * (values.length + 1)) - 1);
        return new DemandRange(
                Arrays.stream(values).sum() / values.length, values[outside], values[values.length - 1 - outside]);
    }
}
