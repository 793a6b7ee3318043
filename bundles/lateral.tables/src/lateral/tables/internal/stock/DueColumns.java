package lateral.tables.internal.stock;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.WeekStarts;

/** Finds the periods in the headers of open orders that have a column for each. */
final class DueColumns {
    private static final Pattern OVERDUE = Pattern.compile("overdue|pastdue|late|überfällig|rückstand");
    private static final Pattern COUNTED = Pattern.compile(
            "(?iu)(?:.*?[ _])??(?:(?<word>w|wk|week|woche|kw|cw|semaine|semana|period|p|t|day|d|month|m)[ ._]?)?(?<ahead>\\+ ?)?(?<number>\\d{1,3})");
    private static final Pattern WORDS_BEFORE =
            Pattern.compile("(?iu)^(?:due|arriv\\p{L}*|eta|qty|quantity|units|in transit|on order)[ _:]+");

    /** A week's number stands for one up to this many weeks back, or else for the next with that number. */
    private static final int WEEKS_BACK = 13;

    private DueColumns() {}

    /** By column; none if the table has no such headers. */
    static Map<Integer, DuePeriods.Due> find(ExportRows export, Optional<Periods> history) {
        InputTable table = export.table();
        IntFunction<String> label = column ->
                WORDS_BEFORE.matcher(Captions.withoutUnit(table.header(column))).replaceFirst("");
        Map<String, LocalDate> days =
                CalendarDays.of(export.spare().stream().map(label::apply).toList(), table.problems());
        Map<Integer, DuePeriods.Due> found = new TreeMap<>();
        Optional<Boolean> fromNow = Optional.empty();
        for (int column : export.spare()) {
            String text = label.apply(column);
            Matcher count = COUNTED.matcher(text);
            if (days.containsKey(text) || Dates.isDate(text)) {
                Periods past = history.filter(periods -> periods.length().isPresent() && days.containsKey(text))
                        .orElseThrow(() -> unplaced(table, column));
                found.put(column, new DuePeriods.Due(DuePeriods.periodOf(days.get(text), past), true));
                if (Dates.isDate(text) && found.size() == 1) {
                    WeekStarts.warnIfInDoubt(past, days.get(text), table.problems(), table.headerPosition(column));
                }
            } else if (count.matches()
                    && (count.group("word") != null || count.group("ahead") != null || count.start("number") == 0)) {
                int number = Integer.parseInt(count.group("number"));
                fromNow = fromNow.or(() -> Optional.of(number <= 1 || count.group("ahead") != null));
                found.put(
                        column,
                        fromNow.get()
                                ? new DuePeriods.Due(number, false)
                                : inCalendar(number, history).orElseThrow(() -> unplaced(table, column)));
            }
        }
        if (!found.isEmpty()) {
            int first = Collections.min(found.keySet());
            int period = Math.max(1, found.get(first).period());
            table.problems()
                    .note(
                            TableCode.ARRIVAL_DUE,
                            table.headerPosition(first),
                            () -> "The orders have a column for each period. Those under "
                                    + Words.quote(table.header(first)) + " arrive at the start of "
                                    + (period == 1
                                            ? "the period to plan."
                                            : "period " + period + ", where 1 is the period to plan."));
            export.spare().stream()
                    .filter(column ->
                            OVERDUE.matcher(Captions.key(table.header(column))).matches())
                    .forEach(column -> found.put(column, new DuePeriods.Due(0, false)));
            found.keySet().forEach(column -> export.claim("quantity", other -> other == column));
        }
        return found;
    }

    /** The week of the year with a number, or the period that the history would count so. */
    private static Optional<DuePeriods.Due> inCalendar(int number, Optional<Periods> history) {
        return history.flatMap(past -> {
            long last = past.number(past.size() - 1);
            LongStream matching = past.length().isEmpty()
                    ? LongStream.of(number)
                            .filter(own -> own > last
                                    && past.labels().get(past.size() - 1).matches("\\D*0*" + last))
                    : LongStream.range(last - WEEKS_BACK, last - WEEKS_BACK + 53)
                            .filter(week -> past.length().get() == PeriodLength.WEEK
                                    && PeriodLength.WEEK.firstDay(week).get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                                            == number);
            return matching.mapToObj(period -> new DuePeriods.Due((int) Math.max(0, period - last), true))
                    .findFirst();
        });
    }

    private static TableRefusal unplaced(InputTable table, int column) {
        return new TableRefusal(
                TableCode.ARRIVAL_DUE,
                table.headerPosition(column),
                "The column " + Words.quote(table.header(column))
                        + " cannot be placed after the history. Head the columns with 1 for the period to plan, 2 for the next and so on, or beside a history with dates as year-month-day.");
    }
}
