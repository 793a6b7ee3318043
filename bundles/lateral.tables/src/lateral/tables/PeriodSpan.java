package lateral.tables;

import java.time.LocalDate;
import lateral.core.series.Periods;

/** Some periods in a row, by the numbers that a history gives the first and the last. They may lie outside it. */
public record PeriodSpan(long first, long last) {

    /** Systems write a year such as 1900 or 9999 for a date that nobody has given. No plan is this many years off. */
    public static final int FURTHEST_YEARS = 20;

    public boolean startsFarAfter(Periods history) {
        return history.length().isPresent()
                && first > history.numberOf(end(history).plusYears(FURTHEST_YEARS));
    }

    public boolean endsFarBefore(Periods history) {
        return history.length().isPresent()
                && last < history.numberOf(history.dates().get(0).minusYears(FURTHEST_YEARS));
    }

    private static LocalDate end(Periods history) {
        return history.dates().get(history.size() - 1);
    }
}
