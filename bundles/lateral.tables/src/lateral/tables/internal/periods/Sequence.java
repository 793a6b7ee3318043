package lateral.tables.internal.periods;

import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.internal.Words;

/**
 * Periods as places in a count of days, weeks, months or plain numbers, which shows what lies between them.
 *
 * @param places rising
 * @param step the length of a period, in places
 * @param unit what a place is, if that is known
 * @param label names the period at any place
 * @param day gives a day within the period at any place, if the periods are in the calendar
 * @param closed the days of the week that are missing every week; empty unless the places are days
 */
public record Sequence(
        long[] places,
        long step,
        Optional<PeriodLength> unit,
        LongFunction<String> label,
        Optional<LongFunction<LocalDate>> day,
        Set<DayOfWeek> closed) {
    private static final int WEEK = 7;

    /** Monthly figures that are booked on a working day are at least this many days apart. */
    private static final int SHORTEST_MONTH = 25;

    /** With fewer rows for each of the other days of the week, a day may be missing by chance. */
    private static final double WEEKS_FOR_A_PATTERN = 1.5;

    /** Nothing if the periods follow no calendar or count. */
    public static Optional<Sequence> of(Timeline timeline) {
        long[] times = timeline.distinctTimes();
        return switch (timeline.scale()) {
            case DATES -> ofDates(days(timeline), timeline.unit());
            // Where the day cannot be told from the month, gaps cannot be named. All that can be seen is that there is
            // none.
            case ORDERED_DATES ->
                ofDates(days(timeline), Optional.empty())
                        .filter(Sequence::isComplete)
                        .map(complete -> counted(complete.places, Optional.empty(), complete.label));
            case YEARLY -> withinYears(timeline);
            case NUMBERS -> Optional.of(counted(times, timeline.unit(), numberLabel(timeline)));
            case NAMES -> Optional.empty();
        };
    }

    /** Dates that are known to stand for periods of one length, of which none need follow another. */
    public static Sequence of(Timeline timeline, PeriodLength length) {
        List<LocalDate> days = days(timeline);
        return inCalendar(days, length, 1, length == PeriodLength.DAY ? closedDays(days) : Set.of());
    }

    private static List<LocalDate> days(Timeline timeline) {
        return Arrays.stream(timeline.distinctTimes()).mapToObj(timeline::day).toList();
    }

    private static Sequence counted(long[] places, Optional<PeriodLength> unit, LongFunction<String> label) {
        return new Sequence(places, commonStep(places), unit, label, Optional.empty(), Set.of());
    }

    private static Sequence inCalendar(List<LocalDate> days, PeriodLength unit, long step, Set<DayOfWeek> closed) {
        long[] places = days.stream().mapToLong(unit::numberOf).toArray();
        LongFunction<LocalDate> day = unit::firstDay;
        return new Sequence(
                places,
                step,
                Optional.of(unit),
                place -> Timeline.label(day.apply(place), unit),
                Optional.of(day),
                closed);
    }

    private static Optional<Sequence> ofDates(List<LocalDate> dates, Optional<PeriodLength> stated) {
        long[] days = dates.stream().mapToLong(LocalDate::toEpochDay).toArray();
        long[] months = dates.stream().mapToLong(PeriodLength.MONTH::numberOf).toArray();
        long step = commonStep(days);
        long shortest = steps(days).min().orElse(1);
        boolean monthly = stated.isPresent() || shortest >= SHORTEST_MONTH && step != 4 * WEEK;
        if (monthly && steps(months).allMatch(apart -> apart > 0)) {
            return Optional.of(inCalendar(dates, PeriodLength.MONTH, commonStep(months), Set.of()));
        }
        if (shortest == 0 || step != shortest && step % WEEK != 0) {
            return Optional.empty();
        }
        return Optional.of(inCalendar(dates, PeriodLength.DAY, step, step == 1 ? closedDays(dates) : Set.of()));
    }

    private static Set<DayOfWeek> closedDays(List<LocalDate> dates) {
        Set<DayOfWeek> missing = EnumSet.allOf(DayOfWeek.class);
        dates.forEach(date -> missing.remove(date.getDayOfWeek()));
        return dates.size() >= WEEKS_FOR_A_PATTERN * (WEEK - missing.size()) ? missing : Set.of();
    }

    private static LongFunction<String> numberLabel(Timeline timeline) {
        String sample = timeline.labels().get(0);
        if (sample.chars().noneMatch(Character::isDigit)) {
            return number -> Month.DECEMBER.plus(number).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
        }
        // A count that was carried over a new year runs on past the labels.
        List<String> labels = timeline.distinctLabels();
        long last = timeline.distinctTimes()[labels.size() - 1];
        long cycle = Serials.withinYear(labels.get(labels.size() - 1)).stream()
                .mapToLong(number -> last - number)
                .sum();
        String word = sample.replaceFirst("-?\\d.*", "");
        return number -> word + (cycle > 0 && number > cycle ? number - cycle : number);
    }

    private static Optional<Sequence> withinYears(Timeline timeline) {
        long[] times = timeline.distinctTimes();
        if (Arrays.stream(times).anyMatch(time -> time % Serials.PER_YEAR == 0)) {
            return Optional.empty();
        }
        // A 53rd week or a 366th day counts only in a year that shows it.
        long usual = timeline.unit()
                .map(unit -> Serials.mostInAYear(unit) - (unit.compareTo(PeriodLength.WEEK) <= 0 ? 1L : 0L))
                .orElseGet(() -> Arrays.stream(times)
                        .map(time -> time % Serials.PER_YEAR)
                        .max()
                        .orElseThrow());
        TreeMap<Long, Long> yearsByStart = new TreeMap<>();
        long[] places = new long[times.length];
        long start = 0;
        int next = 0;
        for (long year = times[0] / Serials.PER_YEAR; next < times.length; year++) {
            yearsByStart.put(start, year);
            long length = usual;
            for (; next < times.length && times[next] / Serials.PER_YEAR == year; next++) {
                places[next] = start + times[next] % Serials.PER_YEAR;
                length = Math.max(length, times[next] % Serials.PER_YEAR);
            }
            start += length;
        }
        LongUnaryOperator time = place -> {
            long before = yearsByStart.lowerKey(place);
            return yearsByStart.get(before) * Serials.PER_YEAR + place - before;
        };
        if (!timeline.hasDays()) {
            return Optional.of(counted(places, timeline.unit(), place -> yearLabel(time.applyAsLong(place))));
        }
        LongFunction<LocalDate> day = place -> timeline.day(time.applyAsLong(place));
        LongFunction<String> label =
                place -> Timeline.label(day.apply(place), timeline.unit().orElseThrow());
        return Optional.of(
                new Sequence(places, commonStep(places), timeline.unit(), label, Optional.of(day), Set.of()));
    }

    private static String yearLabel(long time) {
        return String.format(Locale.ROOT, "%d-%02d", time / Serials.PER_YEAR, time % Serials.PER_YEAR);
    }

    private static LongStream steps(long[] places) {
        return IntStream.range(1, places.length).mapToLong(index -> places[index] - places[index - 1]);
    }

    private static long commonStep(long[] places) {
        return Math.max(
                1,
                steps(places)
                        .mapToObj(BigInteger::valueOf)
                        .reduce(BigInteger.ZERO, BigInteger::gcd)
                        .longValue());
    }

    /** How many periods there are from the first to the last. */
    public long span() {
        return (places[places.length - 1] - places[0]) / step + 1;
    }

    public boolean isComplete() {
        return span() == places.length;
    }

    /** The places from the first to the last, but for the closed days. */
    public long[] openPlaces() {
        return LongStream.range(0, span())
                .map(index -> places[0] + index * step)
                .filter(place -> closed.isEmpty()
                        || !closed.contains(day.orElseThrow().apply(place).getDayOfWeek()))
                .toArray();
    }

    /** The length of a period, if the calendar has a word for it. */
    public Optional<PeriodLength> length() {
        return unit.flatMap(place -> Stream.of(PeriodLength.values())
                .filter(length -> step < Serials.PER_YEAR
                        && length.firstDay(1).equals(place.firstDay(step))
                        && (length.compareTo(PeriodLength.MONTH) < 0) == (place.compareTo(PeriodLength.MONTH) < 0))
                .findFirst());
    }

    /** "week", or "14-day period". */
    public String noun() {
        return length().map(Words::noun)
                .or(() -> unit.map(place -> step + "-" + Words.noun(place) + " period"))
                .orElse("period");
    }

    /** The periods at some of the places, as forecasts need them. */
    public Periods periods(List<String> labels, long[] at) {
        if (day.isPresent() && length().isPresent()) {
            PeriodLength length = length().get();
            List<LocalDate> days = Arrays.stream(at).mapToObj(day.get()).toList();
            // A 53rd week that ISO 8601 lacks would be the next year's first.
            if (steps(days.stream().mapToLong(length::numberOf).toArray()).allMatch(apart -> apart > 0)) {
                return Periods.dated(labels, length, days);
            }
        }
        return Periods.numbered(
                labels,
                Arrays.stream(at).map(place -> Math.floorDiv(place, step)).toArray());
    }
}
