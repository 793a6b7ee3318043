package lateral.core.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** How long the periods of a dated series are. Periods of one length are numbered without gaps. */
public enum PeriodLength {
    DAY(ChronoUnit.DAYS, 1),
    /** From Monday to Sunday. */
    WEEK(ChronoUnit.DAYS, 7),
    MONTH(ChronoUnit.MONTHS, 1),
    QUARTER(ChronoUnit.MONTHS, 3),
    YEAR(ChronoUnit.MONTHS, 12);

    /** A Monday, and the first day of a year. */
    private static final LocalDate ORIGIN = LocalDate.of(1, 1, 1);

    private final ChronoUnit unit;
    private final int count;

    PeriodLength(ChronoUnit unit, int count) {
        this.unit = unit;
        this.count = count;
    }

    /** The number of the period that holds a day. */
    public long numberOf(LocalDate day) {
        return Math.floorDiv(unit.between(ORIGIN, day), count);
    }

    public LocalDate firstDay(long number) {
        return plus(ORIGIN, number);
    }

    public LocalDate plus(LocalDate day, long periods) {
        return day.plus(periods * count, unit);
    }
}
