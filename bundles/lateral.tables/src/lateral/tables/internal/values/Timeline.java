package lateral.tables.internal.values;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.values.Dates.Readings;

/**
 * Places the labels of periods in time.
 *
 * @param labels as given, but with dates spelled as 2024-01-31 where they are certain
 * @param times for each label a number that rises with time, and is equal for two spellings of one period
 */
public record Timeline(Scale scale, List<String> labels, long[] times) {
    public static final long SECONDS_PER_DAY = 86_400;

    public enum Scale {
        /** Times are seconds. */
        DATES,
        /** Dates that come in the same order whether the day or the month is first, so that it need not be known. */
        ORDERED_DATES,
        NUMBERS,
        /** Labels say nothing about time, so they are taken in the order in which they first appear. */
        NAMES
    }

    /** Refuses dates that are impossible, or whose order is in doubt. */
    public static Timeline of(List<TableCell<String>> cells) {
        List<String> labels = cells.stream().map(TableCell::value).toList();
        Optional<long[]> serials = Serials.read(labels);
        if (serials.isPresent()) {
            return new Timeline(Scale.NUMBERS, labels, serials.get());
        }
        List<Optional<Readings>> dates = labels.stream().map(Dates::read).toList();
        if (2 * dates.stream().filter(Optional::isPresent).count() >= labels.size()) {
            return dated(cells, dates);
        }
        return named(labels);
    }

    public static Timeline named(List<String> labels) {
        Map<String, Integer> seen = new HashMap<>();
        long[] times = labels.stream()
                .mapToLong(label -> seen.computeIfAbsent(Names.normalize(label), first -> seen.size()))
                .toArray();
        return new Timeline(Scale.NAMES, labels, times);
    }

    private static Timeline dated(List<TableCell<String>> cells, List<Optional<Readings>> dates) {
        List<Readings> readings = new ArrayList<>();
        for (TableCell<String> cell : cells) {
            readings.add(dates.get(readings.size())
                    .filter(date ->
                            date.dayFirst().isPresent() || date.monthFirst().isPresent())
                    .orElseThrow(() -> new TableRefusal(
                            TableCode.HISTORY_PERIOD,
                            cell.position(),
                            "The periods are dates, but " + describe(cell) + " is none in the calendar."
                                    + " Write it as year-month-day, such as 2024-01-31, or remove the row.")));
        }
        int notDayFirst = firstWithout(readings, Readings::dayFirst);
        int notMonthFirst = firstWithout(readings, Readings::monthFirst);
        if (notDayFirst >= 0 && notMonthFirst >= 0) {
            throw inDoubt(
                    cells.get(Math.max(notDayFirst, notMonthFirst)),
                    describe(cells.get(notMonthFirst)) + " has the day first, but " + describe(cells.get(notDayFirst))
                            + " the month.");
        }
        Timeline likely = spelledOut(readings, notDayFirst < 0 ? Readings::dayFirst : Readings::monthFirst);
        if (notDayFirst >= 0 || notMonthFirst >= 0) {
            return likely;
        }
        return agreed(cells, likely, spelledOut(readings, Readings::monthFirst));
    }

    private static Timeline agreed(List<TableCell<String>> cells, Timeline dayFirst, Timeline monthFirst) {
        int doubtful = Arrays.mismatch(dayFirst.times, monthFirst.times);
        if (doubtful < 0) {
            return dayFirst;
        }
        if (!Arrays.equals(dayFirst.ranks(), monthFirst.ranks())) {
            throw inDoubt(
                    cells.get(doubtful),
                    describe(cells.get(doubtful)) + " could be " + dayFirst.labels.get(doubtful) + " or "
                            + monthFirst.labels.get(doubtful) + ", and the order of the periods depends on it.");
        }
        return new Timeline(
                Scale.ORDERED_DATES, cells.stream().map(TableCell::value).toList(), dayFirst.times);
    }

    private static int firstWithout(List<Readings> readings, Function<Readings, Optional<LocalDateTime>> way) {
        return readings.stream().map(way).toList().indexOf(Optional.empty());
    }

    private static Timeline spelledOut(List<Readings> readings, Function<Readings, Optional<LocalDateTime>> way) {
        List<LocalDateTime> dates =
                readings.stream().map(way).map(Optional::orElseThrow).toList();
        List<String> labels = dates.stream()
                .map(date -> date.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? date.toLocalDate().toString()
                        : date.toString().replace('T', ' '))
                .toList();
        return new Timeline(
                Scale.DATES,
                labels,
                dates.stream()
                        .mapToLong(date -> date.toEpochSecond(ZoneOffset.UTC))
                        .toArray());
    }

    private static TableRefusal inDoubt(TableCell<String> cell, String doubt) {
        return new TableRefusal(
                TableCode.HISTORY_AMBIGUOUS_DATE,
                cell.position(),
                doubt + " Write the dates as year-month-day, such as 2024-01-31.");
    }

    private static String describe(TableCell<String> cell) {
        return Words.quote(cell.value()) + " at " + cell.position();
    }

    public boolean isDated() {
        return scale == Scale.DATES || scale == Scale.ORDERED_DATES;
    }

    /** The same dates without their times of day. */
    public Timeline byDay() {
        long[] days = Arrays.stream(times)
                .map(time -> time - Math.floorMod(time, SECONDS_PER_DAY))
                .toArray();
        List<String> dates = labels.stream()
                .map(label -> label.replaceFirst("[T ]\\d\\d?:.*", ""))
                .toList();
        return new Timeline(scale, dates, days);
    }

    /** The different times, earliest first. */
    public long[] distinctTimes() {
        return Arrays.stream(times).sorted().distinct().toArray();
    }

    /** For each label, how many different times come before it. */
    public int[] ranks() {
        long[] distinct = distinctTimes();
        return Arrays.stream(times)
                .mapToInt(time -> Arrays.binarySearch(distinct, time))
                .toArray();
    }

    /** The numbers of the labels, earliest first. */
    public int[] order() {
        return IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingLong(index -> times[index]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
