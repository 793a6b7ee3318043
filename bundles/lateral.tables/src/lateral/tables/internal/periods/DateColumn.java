package lateral.tables.internal.periods;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.tables.CellPosition;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.periods.Dates.DateReadings;
import lateral.tables.internal.periods.Timeline.Scale;

/** Reads labels as dates, all in the same way: one of them may show for the rest that the day comes first. */
record DateColumn(List<String> labels, IntFunction<CellPosition> places, Problems problems) {
    /** This many dates hardly follow each other evenly by chance. */
    private static final int FEWEST_FOR_A_PATTERN = 4;

    Optional<Timeline> fromNumbers() {
        return NumericDate.of(labels).map(way -> {
            Timeline dates = spelledOut(index -> way.read(labels.get(index)).orElseThrow(), false);
            if (way.description().isEmpty()) {
                return new Timeline(Scale.DATES, labels, dates.times(), Optional.empty());
            }
            problems.note(
                    TableCode.HISTORY_PERIOD,
                    places.apply(0),
                    () -> "The periods were read as " + way.description() + ", so " + describe(0) + " is "
                            + dates.labels().get(0) + ".");
            return dates;
        });
    }

    /** Nothing unless at least half of the labels are dates. */
    Optional<Timeline> fromText() {
        List<Optional<DateReadings>> dates = readAll(UnaryOperator.identity());
        if (2 * dates.stream().filter(Optional::isPresent).count() < labels.size()) {
            return monthsWithShortYears();
        }
        List<DateReadings> readings = new ArrayList<>();
        for (Optional<DateReadings> date : dates) {
            int index = readings.size();
            readings.add(date.filter(found ->
                            found.dayFirst().isPresent() || found.monthFirst().isPresent())
                    .orElseThrow(() -> new TableRefusal(
                            TableCode.HISTORY_PERIOD,
                            places.apply(index),
                            "The periods are dates, but " + describe(index) + " is none in the calendar."
                                    + " Write it as year-month-day, such as 2024-01-31, or remove the row.")));
        }
        return Optional.of(settle(readings));
    }

    private List<Optional<DateReadings>> readAll(UnaryOperator<String> respelling) {
        List<Optional<DateReadings>> dates = new ArrayList<>(labels.size());
        for (String label : labels) {
            problems.poll();
            dates.add(Dates.read(respelling.apply(label)));
        }
        return dates;
    }

    /** "Jan 24" is a day, unless "Feb 24" and "Mar 24" follow. */
    private Optional<Timeline> monthsWithShortYears() {
        List<DateReadings> months = readAll(label -> label.replaceFirst(" (?=\\d\\d$)", "-")).stream()
                .flatMap(Optional::stream)
                .filter(DateReadings::wholeMonth)
                .toList();
        return labels.size() > 1 && months.size() == labels.size()
                ? Optional.of(spelledOut(months, DateReadings::dayFirst)).filter(DateColumn::isComplete)
                : Optional.empty();
    }

    private Timeline settle(List<DateReadings> readings) {
        int notDayFirst = firstWithout(readings, DateReadings::dayFirst);
        int notMonthFirst = firstWithout(readings, DateReadings::monthFirst);
        if (notDayFirst >= 0 && notMonthFirst >= 0) {
            throw inDoubt(
                    Math.max(notDayFirst, notMonthFirst),
                    describe(notMonthFirst) + " has the day first, but " + describe(notDayFirst) + " the month.");
        }
        Timeline likely = spelledOut(readings, notDayFirst < 0 ? DateReadings::dayFirst : DateReadings::monthFirst);
        if (notDayFirst >= 0
                || notMonthFirst >= 0
                || readings.stream().allMatch(date -> date.dayFirst().equals(date.monthFirst()))) {
            return likely;
        }
        return agreed(likely, spelledOut(readings, DateReadings::monthFirst));
    }

    private Timeline agreed(Timeline dayFirst, Timeline monthFirst) {
        int doubtful = Arrays.mismatch(dayFirst.times(), monthFirst.times());
        if (!Arrays.equals(dayFirst.ranks(), monthFirst.ranks())) {
            throw inDoubt(
                    doubtful,
                    describe(doubtful) + " could be " + dayFirst.labels().get(doubtful) + " or "
                            + monthFirst.labels().get(doubtful) + ", and the order of the periods depends on it.");
        }
        List<Timeline> even =
                Stream.of(dayFirst, monthFirst).filter(DateColumn::isComplete).toList();
        boolean evident = even.size() == 1 && dayFirst.byDay().distinctTimes().length >= FEWEST_FOR_A_PATTERN;
        long[] times = (even.isEmpty() ? dayFirst : even.get(0)).times();
        return new Timeline(evident ? Scale.DATES : Scale.ORDERED_DATES, labels, times, Optional.empty());
    }

    private static boolean isComplete(Timeline dates) {
        return Sequence.of(dates.byDay()).filter(Sequence::isComplete).isPresent();
    }

    private static int firstWithout(List<DateReadings> readings, Function<DateReadings, Optional<LocalDateTime>> way) {
        return readings.stream().map(way).toList().indexOf(Optional.empty());
    }

    private Timeline spelledOut(List<DateReadings> readings, Function<DateReadings, Optional<LocalDateTime>> way) {
        return spelledOut(
                index -> way.apply(readings.get(index)).orElseThrow(),
                readings.stream().allMatch(DateReadings::wholeMonth));
    }

    private Timeline spelledOut(IntFunction<LocalDateTime> dates, boolean months) {
        List<String> spelled = new ArrayList<>(labels.size());
        long[] times = new long[labels.size()];
        for (int index = 0; index < times.length; index++) {
            problems.poll();
            LocalDateTime date = dates.apply(index);
            times[index] = date.toEpochSecond(ZoneOffset.UTC);
            spelled.add(
                    date.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? date.toLocalDate().toString()
                            : date.toString().replace('T', ' '));
        }
        return new Timeline(
                Scale.DATES, spelled, times, Optional.of(PeriodLength.MONTH).filter(unit -> months));
    }

    private TableRefusal inDoubt(int index, String doubt) {
        return new TableRefusal(
                TableCode.HISTORY_AMBIGUOUS_DATE,
                places.apply(index),
                doubt + " Write the dates as year-month-day, such as 2024-01-31.");
    }

    private String describe(int index) {
        return Words.quote(labels.get(index)) + " at " + places.apply(index);
    }
}
