package lateral.tables.internal.periods;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.CellPosition;
import lateral.tables.TableClauses;
import lateral.tables.TableCure;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;

/** Settles on which day the weeks of a history start, where each is dated by one of its days. */
public final class WeekStarts {
    private static final Pattern START =
            Pattern.compile("(?iu).*(?:start|begin|commenc|week.?of\\b|anfang|début|inicio|\\bw/?c\\b).*");
    private static final Pattern END =
            Pattern.compile("(?iu).*(?:(?:\\b|_|week)end(?:ing|ed|e|s|date)?(?:\\b|_)|\\bfin\\b|\\bw/?e\\b).*");

    private WeekStarts() {}

    /** What a header or a label such as "Week ending" says, as the option "dated" would. */
    public static Optional<String> statedBy(String text) {
        return END.matcher(text).matches()
                ? Optional.of(TableClauses.END)
                : Optional.of(TableClauses.START)
                        .filter(start -> START.matcher(text).matches());
    }

    /** The day of the week by which weekly periods are dated. */
    public static Optional<DayOfWeek> weekday(Periods periods) {
        return periods.length()
                .filter(PeriodLength.WEEK::equals)
                .map(weeks -> periods.dates().get(0).getDayOfWeek());
    }

    /** Each week keeps the number of the ISO week with which it shares most days. */
    public static Periods settle(Periods periods, Optional<String> dated) {
        return weekday(periods)
                .flatMap(day -> dated.map(end -> {
                    int start = day.plus(end.equals(TableClauses.END) ? 1 : 0).ordinal();
                    return periods.startingEarly(start <= 3 ? -start : 7 - start);
                }))
                .orElse(periods);
    }

    /** Warns if the week of a day depends on whether the history's dates start or end their weeks, and nothing says which. */
    public static boolean warnIfInDoubt(Periods history, LocalDate day, Problems problems, CellPosition position) {
        Optional<DayOfWeek> weekday = weekday(history)
                .filter(own -> own != DayOfWeek.MONDAY && history.earlyDays().isEmpty());
        if (weekday.isEmpty()) {
            return false;
        }
        // Such a day is at least a week overdue however the weeks run.
        if (day.plusWeeks(1).isBefore(history.dates().get(history.size() - 1))) {
            return false;
        }
        String name = weekday.get().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
        TableCure start = new TableCure.OfHistory(TableCure.option(TableClauses.DATED, TableClauses.START));
        TableCure end = new TableCure.OfHistory(TableCure.option(TableClauses.DATED, TableClauses.END));
        problems.advise(
                TableCode.HISTORY_DATED,
                position,
                "The history dates its weeks by a " + name
                        + ". They are taken to run from the Monday before it to Sunday,"
                        + " so the dates here may be a week off. If they start on that " + name
                        + ", give the history the option " + start + ". If they end on it, give it " + end + ".",
                start,
                end);
        return true;
    }
}
