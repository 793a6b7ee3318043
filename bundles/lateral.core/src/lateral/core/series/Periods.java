package lateral.core.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The periods of a series, oldest first. Each has a number, which skips where periods are absent. */
public final class Periods {
    /** The most periods that may lie between a history's last and the one to plan. */
    public static final int FURTHEST = 400;

    private final List<String> labels;
    private final long[] numbers;
    private final Optional<PeriodLength> length;
    private final List<LocalDate> dates;
    private final OptionalInt earlyDays;

    private Periods(
            List<String> labels,
            long[] numbers,
            Optional<PeriodLength> length,
            List<LocalDate> dates,
            OptionalInt earlyDays) {
        if (labels.isEmpty() || labels.size() != numbers.length) {
            throw new IllegalArgumentException("A series needs periods, and a label for each.");
        }
        for (int period = 1; period < numbers.length; period++) {
            if (numbers[period] <= numbers[period - 1]) {
                throw new IllegalArgumentException("The period " + labels.get(period) + " is out of order.");
            }
        }
        this.labels = List.copyOf(labels);
        this.numbers = numbers.clone();
        this.length = length;
        this.earlyDays = earlyDays;
        this.dates = List.copyOf(dates);
    }

    /** @param dates any day within each period */
    public static Periods dated(List<String> labels, PeriodLength length, List<LocalDate> dates) {
        long[] numbers = dates.stream().mapToLong(length::numberOf).toArray();
        return new Periods(labels, numbers, Optional.of(length), dates, OptionalInt.empty());
    }

    /** The same dates in periods that start some days before the calendar's, as weeks from Sunday start one day early. */
    public Periods startingEarly(int days) {
        long[] moved = dates.stream()
                .mapToLong(day -> length.orElseThrow().numberOf(day.plusDays(days)))
                .toArray();
        return new Periods(labels, moved, length, dates, OptionalInt.of(days));
    }

    /** Empty unless it is known on which day the periods start. They are then taken to be the calendar's. */
    public OptionalInt earlyDays() {
        return earlyDays;
    }

    /** The number of the period that holds a day. Only for dated periods. */
    public long numberOf(LocalDate day) {
        return length.orElseThrow().numberOf(day.plusDays(earlyDays.orElse(0)));
    }

    /** Only for dated periods. */
    public LocalDate firstDay(long number) {
        return length.orElseThrow().firstDay(number).minusDays(earlyDays.orElse(0));
    }

    /** Periods that are counted, such as Week 17. */
    public static Periods numbered(List<String> labels, long[] numbers) {
        return new Periods(labels, numbers, Optional.empty(), List.of(), OptionalInt.empty());
    }

    /** Periods whose labels say nothing about time. They are numbered from 1. */
    public static Periods inOrder(List<String> labels) {
        return numbered(labels, LongStream.rangeClosed(1, labels.size()).toArray());
    }

    public int size() {
        return numbers.length;
    }

    public List<String> labels() {
        return labels;
    }

    public long number(int period) {
        return numbers[period];
    }

    /** The place of the period with a number; negative if it is absent. */
    public int indexOf(long number) {
        return Arrays.binarySearch(numbers, number);
    }

    /**
     * The numbers of the periods after the last, up to and with the given one. A day of the week that two weeks or more
     * never have is passed over.
     */
    public LongStream following(long until) {
        return LongStream.rangeClosed(numbers[numbers.length - 1] + 1, until).filter(traded());
    }

    /**
     * How many periods lie between the one after the last and the one with a number: 0 for that one itself, and −1 for the last.
     * The days that {@link #following} passes over do not count, and stand for the next that does.
     */
    public long stepsTo(long number) {
        long next = numbers[numbers.length - 1] + 1;
        long between = LongStream.range(Math.min(number, next), Math.max(number, next))
                .filter(traded())
                .count();
        return number < next ? -between : between;
    }

    private LongPredicate traded() {
        boolean hasWeekdays =
                length.equals(Optional.of(PeriodLength.DAY)) && numbers[numbers.length - 1] - numbers[0] >= 13;
        boolean[] seen = new boolean[7];
        Arrays.stream(numbers).forEach(number -> seen[Math.floorMod(number, 7)] = true);
        return number -> !hasWeekdays || seen[Math.floorMod(number, 7)];
    }

    /** Empty unless the periods are dated. */
    public Optional<PeriodLength> length() {
        return length;
    }

    /** A day within each period; none unless they are dated. */
    public List<LocalDate> dates() {
        return dates;
    }

    /** Without gaps, from the one before the first to the one after the last that can be planned. */
    public Periods withAllThatCanBePlanned() {
        long[] all = LongStream.rangeClosed(numbers[0] - 1, numbers[numbers.length - 1] + FURTHEST + 1)
                .toArray();
        if (length.isEmpty()) {
            return numbered(Arrays.stream(all).mapToObj(Long::toString).toList(), all);
        }
        List<LocalDate> days = Arrays.stream(all).mapToObj(this::firstDay).toList();
        return new Periods(days.stream().map(LocalDate::toString).toList(), all, length, days, earlyDays);
    }

    /** With those of another series of the same history that come before the first. */
    public Periods precededBy(Periods other) {
        int found = other.indexOf(numbers[0]);
        int count = found < 0 ? -found - 1 : found;
        return new Periods(
                Stream.concat(other.labels.stream().limit(count), labels.stream())
                        .toList(),
                LongStream.concat(Arrays.stream(other.numbers, 0, count), Arrays.stream(numbers))
                        .toArray(),
                length,
                Stream.concat(other.dates.stream().limit(count), dates.stream()).toList(),
                earlyDays);
    }
}
