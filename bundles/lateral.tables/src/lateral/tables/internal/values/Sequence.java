package lateral.tables.internal.values;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Periods as places in a count of days, months or plain numbers, which shows what lies between them.
 *
 * @param places rising
 * @param label names the period at any place
 * @param closed the days of the week that are missing every week; empty unless the places are days
 */
public record Sequence(long[] places, LongFunction<String> label, Set<DayOfWeek> closed) {
    private static final int WEEK = 7;
    private static final int WEEKS = 52;
    private static final int MONTHS = 12;
    private static final int QUARTERS = 4;

    /** Monthly figures that are booked on a working day are at least this many days apart. */
    private static final int SHORTEST_MONTH = 25;

    /** With fewer rows for each of the other days of the week, a day may be missing by chance. */
    private static final double WEEKS_FOR_A_PATTERN = 1.5;

    private Sequence(long[] places, LongFunction<String> label) {
        this(places, label, Set.of());
    }

    /** Nothing if the periods, of which there must be two, follow no calendar or count. */
    public static Optional<Sequence> of(Timeline timeline) {
        long[] times = timeline.distinctTimes();
        return switch (timeline.scale()) {
            case DATES -> ofDates(dates(times));
            case NUMBERS -> ofNumbers(times, timeline.labels().get(0));
            case ORDERED_DATES -> completeEitherWay(dates(times));
            case NAMES -> Optional.empty();
        };
    }

    /** The length of a period, in places. */
    public long step() {
        return commonStep(places);
    }

    /** How many periods there are from the first to the last. */
    public long length() {
        return (places[places.length - 1] - places[0]) / step() + 1;
    }

    /** The places from the first to the last, but for the closed days. */
    public long[] openPlaces() {
        long step = step();
        return LongStream.range(0, length())
                .map(index -> places[0] + index * step)
                .filter(place -> closed.isEmpty()
                        || !closed.contains(LocalDate.ofEpochDay(place).getDayOfWeek()))
                .toArray();
    }

    private static List<LocalDate> dates(long[] seconds) {
        return Arrays.stream(seconds)
                .mapToObj(time -> LocalDate.ofEpochDay(Math.floorDiv(time, Timeline.SECONDS_PER_DAY)))
                .toList();
    }

    /** Where the day cannot be told from the month, gaps cannot be named. All that can be seen is that there is none. */
    private static Optional<Sequence> completeEitherWay(List<LocalDate> dayFirst) {
        if (dayFirst.stream().anyMatch(date -> date.getDayOfMonth() > MONTHS)) {
            return Optional.empty();
        }
        List<LocalDate> monthFirst = dayFirst.stream()
                .map(date -> LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()))
                .toList();
        return ofDates(dayFirst)
                .filter(Sequence::isComplete)
                .or(() -> ofDates(monthFirst).filter(Sequence::isComplete));
    }

    private boolean isComplete() {
        return length() == places.length;
    }

    private static Optional<Sequence> ofDates(List<LocalDate> dates) {
        long[] days = dates.stream().mapToLong(LocalDate::toEpochDay).toArray();
        long[] months = dates.stream()
                .mapToLong(date -> date.getYear() * MONTHS + date.getMonthValue() - 1L)
                .toArray();
        long step = commonStep(days);
        long shortest = steps(days).min().orElseThrow();
        if (shortest >= SHORTEST_MONTH && step != 4 * WEEK && steps(months).allMatch(apart -> apart > 0)) {
            return Optional.of(new Sequence(
                    months, month -> YearMonth.of(0, 1).plusMonths(month).toString()));
        }
        if (step != shortest && step % WEEK != 0) {
            return Optional.empty();
        }
        Set<DayOfWeek> missing = EnumSet.allOf(DayOfWeek.class);
        dates.forEach(date -> missing.remove(date.getDayOfWeek()));
        boolean pattern = step == 1 && days.length >= WEEKS_FOR_A_PATTERN * (WEEK - missing.size());
        return Optional.of(
                new Sequence(days, day -> LocalDate.ofEpochDay(day).toString(), pattern ? missing : Set.of()));
    }

    private static Optional<Sequence> ofNumbers(long[] numbers, String sample) {
        // A year stands before the number within it, as in 202405, and in what Serials makes of 2024-05.
        for (int perYear : new int[] {100, Serials.PER_YEAR}) {
            if (startWithYears(numbers, perYear)) {
                return withinYears(numbers, perYear, sample.toLowerCase(Locale.ROOT));
            }
        }
        if (startWithYears(numbers, 10_000)) {
            return compactDates(numbers).flatMap(Sequence::ofDates);
        }
        String word = sample.replaceFirst("-?\\d.*", "");
        return Optional.of(new Sequence(numbers, number -> word + number));
    }

    private static boolean startWithYears(long[] numbers, int perYear) {
        return numbers[0] / perYear >= 1900 && numbers[numbers.length - 1] / perYear < 2100;
    }

    private static Optional<List<LocalDate>> compactDates(long[] numbers) {
        try {
            return Optional.of(Arrays.stream(numbers)
                    .mapToObj(number -> LocalDate.parse(Long.toString(number), DateTimeFormatter.BASIC_ISO_DATE))
                    .toList());
        } catch (DateTimeParseException notInTheCalendar) {
            return Optional.empty();
        }
    }

    private static Optional<Sequence> withinYears(long[] numbers, int perYear, String sample) {
        if (Arrays.stream(numbers).anyMatch(number -> number % perYear == 0)) {
            return Optional.empty();
        }
        long usual = periodsInAYear(
                Arrays.stream(numbers).map(number -> number % perYear).max().orElseThrow(), sample);
        TreeMap<Long, Long> yearsByStart = new TreeMap<>();
        long[] places = new long[numbers.length];
        long start = 0;
        int next = 0;
        for (long year = numbers[0] / perYear; next < numbers.length; year++) {
            yearsByStart.put(start, year);
            long length = usual;
            for (; next < numbers.length && numbers[next] / perYear == year; next++) {
                places[next] = start + numbers[next] % perYear;
                length = Math.max(length, numbers[next] % perYear);
            }
            start += length;
        }
        return Optional.of(new Sequence(places, place -> {
            long before = yearsByStart.lowerKey(place);
            return String.format(Locale.ROOT, "%d-%02d", yearsByStart.get(before), place - before);
        }));
    }

    /** A 53rd week or a 366th day counts only in a year that shows it. */
    private static long periodsInAYear(long highest, String sample) {
        if (sample.contains("q")) {
            return QUARTERS;
        }
        if (sample.contains("w") || highest == WEEKS + 1) {
            return WEEKS;
        }
        return highest > QUARTERS && highest < MONTHS ? MONTHS : Math.min(highest, 365);
    }

    private static LongStream steps(long[] places) {
        return IntStream.range(1, places.length).mapToLong(index -> places[index] - places[index - 1]);
    }

    private static long commonStep(long[] places) {
        return steps(places)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
    }
}
