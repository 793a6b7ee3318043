package lateral.forecast.internal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lateral.core.series.PeriodLength;

/**
 * A kind of period that comes back, and may stand out each time.
 *
 * @param number tells the occasions with one mark apart: the calendar column, or the place in the year or from Easter
 */
record Occasion(Mark mark, long number) {
    /** Days from Easter Sunday: the carnival, Easter itself, Ascension, Pentecost and Corpus Christi, with their eves. */
    private static final Set<Long> MOVING_DAYS =
            Set.of(-48L, -47L, -3L, -2L, -1L, 0L, 1L, 38L, 39L, 48L, 49L, 50L, 59L, 60L);

    private static final int LEAP_YEAR = 2000;

    enum Mark {
        YES,
        BEFORE_YES,
        EASTER,
        DATE,
        /** A week, month or quarter of the year. */
        SEASON,
        /** Counted periods may be months, the 13 periods of a fiscal year, or weeks. */
        ONE_IN_12,
        ONE_IN_13,
        ONE_IN_52
    }

    /** All that a period is, the general ones first. */
    static List<Occasion> of(long period, Optional<PeriodLength> length, PlanningCalendar calendar) {
        List<Occasion> occasions = new ArrayList<>();
        for (int column = 0; column < calendar.size(); column++) {
            if (calendar.isYes(column, period)) {
                occasions.add(new Occasion(Mark.YES, column));
            } else if (calendar.isYes(column, period + 1)) {
                occasions.add(new Occasion(Mark.BEFORE_YES, column));
            }
        }
        occasions.addAll(length.map(known -> inTheYear(known, known.firstDay(period)))
                .orElseGet(() -> List.of(
                        new Occasion(Mark.ONE_IN_12, Math.floorMod(period, 12)),
                        new Occasion(Mark.ONE_IN_13, Math.floorMod(period, 13)),
                        new Occasion(Mark.ONE_IN_52, Math.floorMod(period, 52)))));
        return occasions;
    }

    private static List<Occasion> inTheYear(PeriodLength length, LocalDate day) {
        long sinceEaster = ChronoUnit.DAYS.between(easter(day.getYear()), day);
        Occasion moving = new Occasion(Mark.EASTER, sinceEaster);
        return switch (length) {
            case DAY ->
                List.of(
                        MOVING_DAYS.contains(sinceEaster)
                                ? moving
                                : new Occasion(
                                        Mark.DATE, day.withYear(LEAP_YEAR).getDayOfYear()));
            case WEEK ->
                List.of(
                        sinceEaster == -6 || sinceEaster == 1
                                ? moving
                                : new Occasion(Mark.SEASON, day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)));
            case MONTH, QUARTER -> List.of(new Occasion(Mark.SEASON, day.getMonthValue()));
            case YEAR -> List.of();
        };
    }

    /** By the anonymous Gregorian algorithm, with its usual letters. */
    private static LocalDate easter(int year) {
        int a = year % 19;
        int b = year / 100;
        int c = year % 100;
        int h = (19 * a + b - b / 4 - (b - (b + 8) / 25 + 1) / 3 + 15) % 30;
        int l = (32 + 2 * (b % 4) + 2 * (c / 4) - h - c % 4) % 7;
        int m = (a + 11 * h + 22 * l) / 451;
        return LocalDate.of(year, 3, 22).plusDays(h + l - 7 * m);
    }

    boolean isFromCalendar() {
        return mark == Mark.YES || mark == Mark.BEFORE_YES;
    }

    /** Whether one peak is reason to expect the next. Not so for a date: many feasts keep their day of the week instead. */
    boolean recursSurely() {
        return mark == Mark.SEASON || mark == Mark.EASTER || mark == Mark.YES;
    }
}
