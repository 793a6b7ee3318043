package lateral.run.review;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.series.PeriodLength;
import lateral.core.series.Series;
import lateral.dsl.ResolvedModel;
import lateral.forecast.ComingPeriods;
import lateral.run.ComingForecast;
import lateral.run.option.OptionValues;

/** What the periods from the one to plan on are called: as in the history, or else by numbers from 1. */
final class PeriodNames {
    private static final int WEEKS_IN_A_YEAR = 52;

    private final Optional<ComingPeriods> coming;
    private final long[] numbers;

    PeriodNames(ResolvedModel model, OptionValues options) {
        coming = model.forecast()
                .map(basis -> basis.history().periods())
                .or(() -> model.sales()
                        .map(Series::periods)
                        .filter(past -> past.length().isPresent()))
                .map(ComingPeriods::new);
        numbers = model.forecast().isPresent()
                ? ComingForecast.periodsToPlan(model, options)
                : coming.stream().flatMapToLong(ComingPeriods::numbers).toArray();
    }

    String label(int ahead) {
        return ahead < numbers.length ? coming.orElseThrow().label(numbers[ahead]) : "period " + (ahead + 1);
    }

    List<String> labels(int count) {
        return IntStream.range(0, count).mapToObj(this::label).toList();
    }

    Review.Stretch first(int count) {
        return new Review.Stretch(
                labels(count), Arrays.stream(numbers).limit(count).boxed().toList());
    }

    /** The number of periods that have a name. */
    int known() {
        return coming.isPresent() ? numbers.length : ComingPeriods.FURTHEST;
    }

    private Optional<PeriodLength> length() {
        return coming.flatMap(periods -> periods.past().length());
    }

    String unit() {
        return length().map(length -> length.name().toLowerCase(Locale.ROOT)).orElse("period");
    }

    /** Undated periods are taken to be weeks. */
    int perYear() {
        LocalDate first = LocalDate.of(2001, 1, 1);
        return length().map(length -> (int) (length.numberOf(first.plusYears(1)) - length.numberOf(first)))
                .orElse(WEEKS_IN_A_YEAR);
    }

    /** That of the period to plan. */
    Optional<String> firstDay() {
        return coming.filter(any -> length().isPresent() && numbers.length > 0)
                .map(periods -> periods.past().firstDay(numbers[0]).toString());
    }
}
