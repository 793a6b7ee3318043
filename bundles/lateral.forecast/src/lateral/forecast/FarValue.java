package lateral.forecast;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Series;
import lateral.forecast.internal.AlignedSeries;

/**
 * A calendar value that lies further from the past ones than those lie apart, so that nothing tells its effect.
 *
 * @param least of the past values, and {@code most} the largest
 */
public record FarValue(String column, String period, double value, double least, double most) {
    /** As a share of the past values: a smaller step is no surprise, even where they never moved. */
    private static final double LEAST_STEP = 0.15;

    /** The first in some coming periods. A first event is none, since other products may show what it does. */
    public static Optional<FarValue> in(ForecastBasis basis, long[] periods) {
        return basis.calendar().stream()
                .flatMap(column -> in(column, basis.history(), periods))
                .findFirst();
    }

    private static Stream<FarValue> in(CalendarColumn column, Series history, long[] periods) {
        AlignedSeries values = new AlignedSeries(column.values(), history, false);
        DoubleSummaryStatistics past = IntStream.range(0, history.periods().size())
                .mapToObj(index -> values.at(history.periods().number(index)))
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double step = Math.max(past.getMax() - past.getMin(), LEAST_STEP * Math.abs(past.getMax()));
        return Arrays.stream(periods)
                .filter(period -> past.getCount() > 0 && step > 0)
                .boxed()
                .flatMap(period -> Arrays.stream(values.at(period))
                        .filter(value -> value > past.getMax() + step || value < past.getMin() - step)
                        .mapToObj(value -> new FarValue(
                                column.name(),
                                new ComingPeriods(history.periods()).label(period),
                                value,
                                past.getMin(),
                                past.getMax())));
    }
}
