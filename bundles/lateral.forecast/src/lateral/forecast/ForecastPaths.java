package lateral.forecast;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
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
                    return new Forecast(
                            forecast.period(),
                            like(
                                    shape,
                                    column -> rotated(
                                            forecast.scenarios().column(column),
                                            stride * step,
                                            shape.periods().size())),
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
                like(first().scenarios(), this::sums),
                Set.copyOf(steady),
                unadjusted,
                IntStream.range(0, first().scenarios().columnCount())
                        .filter(this::isBlind)
                        .boxed()
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private double[] sums(int column) {
        return IntStream.range(0, first().scenarios().periods().size())
                .mapToDouble(path -> periods.stream()
                        .mapToDouble(period -> period.scenarios().demand(path, column))
                        .sum())
                .toArray();
    }

    /** So many values from a place on, going round as often as it takes. */
    private static double[] rotated(double[] values, int first, int count) {
        double[] rotated = new double[count];
        for (int place = 0, from = first % values.length; place < count; place++) {
            rotated[place] = values[from];
            from = from + 1 == values.length ? 0 : from + 1;
        }
        return rotated;
    }

    private static History like(History shape, IntFunction<double[]> demand) {
        double[][] columns = new double[shape.columnCount()][];
        Arrays.setAll(columns, demand);
        return new History(
                shape.periods(),
                IntStream.range(0, columns.length).map(shape::warehouse).toArray(),
                columns);
    }
}
