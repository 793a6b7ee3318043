package lateral.tables.internal.periods;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.tables.CellPosition;
import lateral.tables.TableClauses;
import lateral.tables.TableCure;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.periods.Timeline.Scale;

/**
 * Puts the periods of fiscal calendars in their place in time.
 *
 * @param dated whether the labels name the start or the end of a period or year, if anything says so
 */
public record FiscalPeriods(Optional<String> dated, Problems problems, CellPosition position) {
    private static final Pattern FISCAL = Pattern.compile(
            "(?iu).*(?:fisc|financial|geschäftsjahr|wirtschaftsjahr|exercice|ejercicio|\\b(?:fy|gj)(?:\\b|_|\\d)).*");
    private static final int MONTHS = 12;
    private static final int FOUR_WEEKS = 28;
    private static final double DAYS_IN_A_MONTH = 365.25 / MONTHS;

    /** Of four and five weeks in turn, the months average 30.3 days. Thirteen periods with a 53rd week stay below this. */
    private static final double SHORTEST_MEAN_MONTH = 29.3;

    private static final int FEWEST_DATES = 4;

    public static boolean isFiscal(String header) {
        return FISCAL.matcher(header).matches();
    }

    /** Dates that are four or five weeks apart are months of a 4-4-5 calendar, or 13 periods with a 53rd week. */
    public Timeline ofWholeWeeks(Timeline timeline) {
        long[] days = timeline.scale() == Scale.DATES && timeline.unit().isEmpty()
                ? LongStream.of(timeline.distinctTimes())
                        .map(time -> timeline.day(time).toEpochDay())
                        .toArray()
                : new long[0];
        long[] steps = IntStream.range(1, days.length)
                .mapToLong(index -> days[index] - days[index - 1])
                .toArray();
        long[] plain =
                LongStream.of(steps).filter(step -> step <= FOUR_WEEKS + 14).toArray();
        if (days.length < FEWEST_DATES
                || 4 * plain.length < 3 * steps.length
                || LongStream.of(steps).anyMatch(step -> step % 7 != 0 || step < FOUR_WEEKS)
                || LongStream.of(plain).allMatch(step -> step == plain[0])) {
            return timeline;
        }
        boolean months = LongStream.of(plain).average().orElseThrow() >= SHORTEST_MEAN_MONTH;
        long[] counts = new long[days.length];
        for (int index = 1; index < days.length; index++) {
            counts[index] = counts[index - 1] + Math.round(steps[index - 1] / (months ? DAYS_IN_A_MONTH : FOUR_WEEKS));
        }
        int[] ranks = timeline.ranks();
        long[] times = IntStream.of(ranks).mapToLong(rank -> counts[rank]).toArray();
        return months
                ? asMonths(timeline, times, LocalDate.ofEpochDay(days[days.length - 1]), counts[days.length - 1])
                : new Timeline(Scale.NUMBERS, timeline.labels(), times, Optional.empty());
    }

    private Timeline asMonths(Timeline timeline, long[] counts, LocalDate last, long lastCount) {
        boolean start = dated.map(TableClauses.START::equals)
                .orElse(last.getDayOfWeek() == DayOfWeek.MONDAY
                        || last.getDayOfWeek() == DayOfWeek.SUNDAY && last.getDayOfMonth() < 8);
        long lastMonth = PeriodLength.MONTH.numberOf(last.plusWeeks(start ? 2 : -2));
        TableCure other = TableCure.option(TableClauses.DATED, start ? TableClauses.END : TableClauses.START);
        problems.add(
                TableCode.HISTORY_DATED,
                Severity.INFO,
                Optional.of(position),
                () -> "The periods have four or five weeks, and were read as fiscal months: the one that "
                        + (start ? "starts" : "ends") + " on " + last + " is "
                        + YearMonth.from(PeriodLength.MONTH.firstDay(lastMonth))
                        + ". Other dates fall in the months of the calendar."
                        + (dated.isEmpty() ? " If it does not, add the option " + other + "." : ""),
                dated.isEmpty() ? List.of(other) : List.of());
        return monthly(timeline.labels(), LongStream.of(counts).map(count -> lastMonth - lastCount + count));
    }

    private static Timeline monthly(List<String> labels, LongStream months) {
        return new Timeline(
                Scale.DATES,
                labels,
                months.map(month -> PeriodLength.MONTH.firstDay(month).toEpochDay() * Timeline.SECONDS_PER_DAY)
                        .toArray(),
                Optional.of(PeriodLength.MONTH));
    }

    /**
     * Months of the calendar beside a year that starts in another month than January. The order of the file shows that month,
     * or else the only start that leaves no gap.
     *
     * @param fiscal whether a header says that the year is a fiscal one
     * @param named whether the months have names, so that they cannot be counted from the year's start
     */
    public Timeline ofShiftedYears(Timeline timeline, boolean fiscal, boolean named) {
        if (!timeline.hasDays() || !timeline.unit().equals(Optional.of(PeriodLength.MONTH))) {
            return timeline;
        }
        long[] months = LongStream.of(timeline.times())
                .map(time -> PeriodLength.MONTH.numberOf(timeline.day(time)))
                .toArray();
        long[] different = LongStream.of(months).distinct().toArray();
        IntPredicate inOrder = start -> isInOrder(shifted(different, start).toArray())
                && span(different, start) <= span(different, 0)
                && different.length > MONTHS / 2;
        IntPredicate gapless =
                start -> fiscal && span(different, start) == different.length && span(different, 0) > different.length;
        Optional<Integer> found = Stream.of(inOrder, gapless)
                .flatMap(
                        test -> IntStream.range(0, MONTHS).filter(test).limit(1).boxed())
                .findFirst();
        if (found.isEmpty() && fiscal && named && dated.isEmpty()) {
            problems.warning(
                    TableCode.HISTORY_DATED,
                    position,
                    () ->
                            "The year is a fiscal one, but the file does not show in which month it starts, so January is taken."
                                    + " Sort the rows by time, or name a column of dates as the period.");
        }
        return found.filter(start -> start > 0)
                .map(start -> inCalendar(months, start))
                .orElse(timeline);
    }

    private Timeline inCalendar(long[] months, int start) {
        boolean byEnd = dated.filter(TableClauses.END::equals).isPresent();
        long[] moved = shifted(months, start)
                .map(month -> month - (byEnd ? MONTHS : 0))
                .toArray();
        List<String> labels = LongStream.of(moved)
                .mapToObj(month ->
                        YearMonth.from(PeriodLength.MONTH.firstDay(month)).toString())
                .toList();
        TableCure first = TableCure.option(TableClauses.DATED, TableClauses.START);
        TableCure last = TableCure.option(TableClauses.DATED, TableClauses.END);
        problems.add(
                TableCode.HISTORY_DATED,
                dated.isEmpty() ? Severity.WARNING : Severity.INFO,
                Optional.of(position),
                () -> "The years were read as fiscal years that start in "
                        + Month.of(start + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ", so the last month is "
                        + Collections.max(labels) + "."
                        + (dated.isEmpty()
                                ? " If they are named by the year in which they start, confirm that with the option "
                                        + first + ". Otherwise add " + last + "."
                                : ""),
                dated.isEmpty() ? List.of(first, last) : List.of());
        return monthly(labels, LongStream.of(moved));
    }

    /** @param start the month in which the year starts, counted from 0 */
    private static LongStream shifted(long[] months, int start) {
        return LongStream.of(months).map(month -> month % MONTHS < start ? month + MONTHS : month);
    }

    private static long span(long[] months, int start) {
        LongSummaryStatistics range = shifted(months, start).summaryStatistics();
        return range.getMax() - range.getMin() + 1;
    }

    private static boolean isInOrder(long[] months) {
        return IntStream.range(1, months.length)
                        .map(index -> Long.signum(months[index] - months[index - 1]))
                        .distinct()
                        .count()
                <= 1;
    }
}
