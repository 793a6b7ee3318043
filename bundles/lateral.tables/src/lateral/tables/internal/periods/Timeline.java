package lateral.tables.internal.periods;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import lateral.core.series.PeriodLength;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.internal.Problems;

/**
 * Places the labels of periods in time.
 *
 * @param labels as given, but with dates spelled as 2024-01-31 where they are certain
 * @param times for each label a number that rises with time, and is equal for two spellings of one period
 * @param unit the length of a period, where its label or header states it
 */
public record Timeline(Scale scale, List<String> labels, long[] times, Optional<PeriodLength> unit) {
    static final long SECONDS_PER_DAY = 86_400;

    public enum Scale {
        /** Times are seconds. */
        DATES,
        /** Dates that come in the same order whether the day or the month is first, so that it need not be known. */
        ORDERED_DATES,
        /** Times are a year and a number within it; see {@link Serials#PER_YEAR}. */
        YEARLY,
        NUMBERS,
        /** Labels say nothing about time, so they are taken in the order in which they first appear. */
        NAMES
    }

    /**
     * Refuses dates that are impossible, or whose order is in doubt.
     *
     * @param places finds the cell of a label
     * @param hint what the header calls the periods
     */
    public static Timeline of(
            List<String> labels, IntFunction<CellPosition> places, Optional<PeriodLength> hint, Problems problems) {
        DateColumn dates = new DateColumn(labels, places, problems);
        return dates.fromNumbers()
                .or(() -> Serials.read(labels, hint))
                .or(dates::fromText)
                .orElseGet(() -> named(labels));
    }

    public static Timeline named(List<String> labels) {
        Map<String, Integer> seen = new HashMap<>();
        long[] times = labels.stream()
                .mapToLong(label -> seen.computeIfAbsent(Names.normalize(label), first -> seen.size()))
                .toArray();
        return new Timeline(Scale.NAMES, labels, times, Optional.empty());
    }

    /** Whole periods of one length, from a day within each. */
    public static Timeline covering(List<LocalDate> days, PeriodLength length) {
        List<LocalDate> starts =
                days.stream().map(day -> length.firstDay(length.numberOf(day))).toList();
        return new Timeline(
                Scale.DATES,
                starts.stream().map(start -> label(start, length)).toList(),
                starts.stream()
                        .mapToLong(start -> start.toEpochDay() * SECONDS_PER_DAY)
                        .toArray(),
                Optional.of(length));
    }

    static String label(LocalDate day, PeriodLength length) {
        return switch (length) {
            case DAY -> day.toString();
            case WEEK -> weekLabel(day.get(IsoFields.WEEK_BASED_YEAR), day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case MONTH -> YearMonth.from(day).toString();
            case QUARTER -> day.getYear() + "-Q" + day.get(IsoFields.QUARTER_OF_YEAR);
            case YEAR -> Integer.toString(day.getYear());
        };
    }

    static String weekLabel(long year, long week) {
        return year + (week < 10 ? "-W0" : "-W") + week;
    }

    public int size() {
        return times.length;
    }

    public boolean isDated() {
        return scale == Scale.DATES || scale == Scale.ORDERED_DATES;
    }

    /** Whether {@link #day} knows the periods' days. */
    public boolean hasDays() {
        return scale == Scale.DATES
                || scale == Scale.YEARLY
                        && unit.isPresent()
                        && LongStream.of(times).allMatch(time -> Serials.isYear(time / Serials.PER_YEAR));
    }

    /** The day of a time, or the first day of its period. Weeks are taken to be those of ISO 8601. */
    public LocalDate day(long time) {
        if (isDated()) {
            return LocalDate.ofEpochDay(Math.floorDiv(time, SECONDS_PER_DAY));
        }
        PeriodLength length = unit.orElseThrow();
        LocalDate newYear = LocalDate.of((int) (time / Serials.PER_YEAR), 1, length == PeriodLength.WEEK ? 4 : 1);
        return length.firstDay(length.numberOf(newYear) + time % Serials.PER_YEAR - 1);
    }

    /** The same dates without their times of day. */
    public Timeline byDay() {
        long[] days = Arrays.stream(times)
                .map(time -> time - Math.floorMod(time, SECONDS_PER_DAY))
                .toArray();
        Map<Long, String> spelled = new HashMap<>();
        List<String> dates = IntStream.range(0, size())
                .mapToObj(index -> days[index] == times[index]
                        ? labels.get(index)
                        : spelled.computeIfAbsent(
                                days[index],
                                time -> scale == Scale.DATES
                                        ? day(time).toString()
                                        : labels.get(index).replaceFirst("[T ]\\d\\d?:.*", "")))
                .toList();
        return new Timeline(scale, dates, days, unit);
    }

    public Timeline plusDays(int days) {
        return new Timeline(
                scale,
                labels,
                Arrays.stream(times).map(time -> time + days * SECONDS_PER_DAY).toArray(),
                unit);
    }

    /** Only some of the labels. */
    public Timeline select(int[] indexes) {
        return new Timeline(
                scale,
                Arrays.stream(indexes).mapToObj(labels::get).toList(),
                Arrays.stream(indexes).mapToLong(index -> times[index]).toArray(),
                unit);
    }

    /** The different times, earliest first. */
    public long[] distinctTimes() {
        long[] sorted = times.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(index -> index == 0 || sorted[index] != sorted[index - 1])
                .mapToLong(index -> sorted[index])
                .toArray();
    }

    /** For each of the different times, its first label. */
    public List<String> distinctLabels() {
        int[] ranks = ranks();
        String[] first = new String[distinctTimes().length];
        for (int index = ranks.length - 1; index >= 0; index--) {
            first[ranks[index]] = labels.get(index);
        }
        return List.of(first);
    }

    /** For each label, how many different times come before it. */
    public int[] ranks() {
        long[] distinct = distinctTimes();
        return Arrays.stream(times)
                .mapToInt(time -> Arrays.binarySearch(distinct, time))
                .toArray();
    }
}
