package lateral.forecast;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.demand.History;

/**
 * The demand of consecutive periods. The scenarios with the same number form one path, and all paths are equally likely.
 *
 * @param periods at least one
 */
public record ForecastPaths(List<Forecast> periods) {

    public ForecastPaths {
        periods = List.copyOf(periods);
    }

    /**
     * Joins forecasts that each have a scenario for the same past periods. A path takes one past period after the other,
     * so a surprise that lasted then lasts again. The last paths go on with the first periods, which leaves every
     * forecast its own distribution.
     *
     * @param stride how many scenarios on the next past period stands
     */
    static ForecastPaths joining(List<Forecast> forecasts, int stride) {
        History shape = forecasts.get(0).scenarios();
        return new ForecastPaths(IntStream.range(0, forecasts.size())
                .mapToObj(step -> {
                    Forecast forecast = forecasts.get(step);
                    History scenarios = forecast.scenarios();
                    int count = scenarios.periods().size();
                    return new Forecast(
                            forecast.period(),
                            like(shape, (path, column) -> scenarios.demand((path + stride * step) % count, column)),
                            forecast.steady(),
                            forecast.unadjusted(),
                            forecast.blind());
                })
                .toList());
    }

    public Forecast first() {
        return periods.get(0);
    }

    /** Whether a column is blind in some period, and has no demand in any. */
    public boolean isBlind(int column) {
        return periods.stream().anyMatch(period -> period.blind().contains(column))
                && periods.stream().allMatch(period -> period.range(column).mean() == 0);
    }

    public List<History> scenarios() {
        return periods.stream().map(Forecast::scenarios).toList();
    }

    /** The demand of all periods together, as if they were one. */
    public Forecast total() {
        if (periods.size() == 1) {
            return first();
        }
        Map<Integer, Double> unadjusted = periods.stream()
                .flatMap(period -> period.unadjusted().keySet().stream())
                .distinct()
                .collect(Collectors.toMap(
                        column -> column,
                        column -> periods.stream()
                                .mapToDouble(period -> period.unadjusted()
                                        .getOrDefault(
                                                column, period.range(column).mean()))
                                .sum()));
        Set<Integer> steady = new HashSet<>(first().steady());
        periods.forEach(period -> steady.retainAll(period.steady()));
        return new Forecast(
                first().period() + " to " + periods.get(periods.size() - 1).period(),
                like(
                        first().scenarios(),
                        (path, column) -> periods.stream()
                                .mapToDouble(period -> period.scenarios().demand(path, column))
                                .sum()),
                Set.copyOf(steady),
                unadjusted,
                IntStream.range(0, first().scenarios().columnCount())
                        .filter(this::isBlind)
                        .boxed()
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private interface PathDemand {
        double at(int path, int column);
    }

    private static History like(History shape, PathDemand demand) {
        double[][] columns = new double[shape.columnCount()][shape.periods().size()];
        IntStream.range(0, columns.length)
                .forEach(column -> Arrays.setAll(columns[column], path -> demand.at(path, column)));
        return new History(
                shape.periods(),
                IntStream.range(0, columns.length).map(shape::warehouse).toArray(),
                columns);
    }
}
