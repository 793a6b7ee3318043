package lateral.tables.internal.stock;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.PeriodSpan;
import lateral.tables.TableCell;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.WeekStarts;

/** Reads when orders are due, as a count of periods or as a date. The period after the history's last is 1. */
final class DuePeriods {
    /** Longer numbers are the ways in which programs write a date. */
    private static final Pattern COUNT = Pattern.compile("([-+]?\\d{1,4})(?:[.,]0{1,2})?");

    private static final String COUNT_INSTEAD = " 1 for the start of the period to plan, 2 for the next, and so on.";

    /** @param dated whether it was given as a date */
    record Due(int period, boolean dated) {}

    private final InputTable table;
    private final int column;
    private final Optional<Periods> history;
    private final Map<String, LocalDate> days;
    private boolean weeksChecked;

    DuePeriods(InputTable table, int[] rows, int column, Optional<Periods> history) {
        this.table = table;
        this.column = column;
        this.history = history;
        Stream<String> texts = Stream.concat(
                Arrays.stream(rows).mapToObj(row -> table.text(row, column)), table.dateEvidence(column).stream());
        days = CalendarDays.of(
                texts.distinct().filter(COUNT.asMatchPredicate().negate()).toList(), table.problems());
    }

    /** Empty after an error. One below 1 is overdue. */
    Optional<Integer> of(int row) {
        return table.label(row, column).flatMap(text -> read(text, row));
    }

    /** What is overdue comes first. */
    static TableCell<Integer> settled(InputTable table, int due, int row, int column) {
        if (due < 1) {
            table.problems()
                    .note(
                            TableCode.ARRIVAL_OVERDUE,
                            table.position(row, column),
                            () -> "The order due " + table.describe(row, column)
                                    + " is overdue, and is taken to arrive at the start of the period to plan. Remove the row if it has come and is part of the stock.");
        }
        return table.cell(Math.max(1, due), row, column);
    }

    /** Whether a row plainly names a period that is still to come. */
    boolean isComing(int row) {
        String text = table.text(row, column);
        return text.matches("[1-9]\\d{0,2}")
                || isDate(row)
                        && history.filter(past -> past.length().isPresent()
                                        && !isAbsurd(days.get(text), past)
                                        && periodOf(days.get(text), past) > 0)
                                .isPresent();
    }

    private static boolean isAbsurd(LocalDate day, Periods past) {
        return Math.abs(day.getYear() - past.dates().get(past.size() - 1).getYear()) > PeriodSpan.FURTHEST_YEARS;
    }

    static int periodOf(LocalDate day, Periods past) {
        long number = past.numberOf(day);
        return number <= past.number(past.size() - 1) ? 0 : 1 + (int) past.stepsTo(number);
    }

    boolean isDate(int row) {
        return days.containsKey(table.text(row, column));
    }

    private Optional<Integer> read(String text, int row) {
        Matcher count = COUNT.matcher(text);
        if (count.matches()) {
            return Optional.of(Integer.parseInt(count.group(1)));
        }
        LocalDate day = days.get(text);
        if (day == null) {
            return refuse(
                    row,
                    (Dates.isDate(text)
                                    ? " is no certain date in the calendar."
                                    : " is neither a date nor a whole number.")
                            + " Write year-month-day, such as 2024-01-31, or" + COUNT_INSTEAD);
        }
        Optional<PeriodLength> length = history.flatMap(Periods::length);
        if (length.isEmpty()) {
            return refuse(
                    row,
                    " is a date, but the model has no history of days, weeks or months to say which period that is. Write"
                            + COUNT_INSTEAD);
        }
        Periods past = history.orElseThrow();
        if (isAbsurd(day, past)) {
            return refuse(
                    row, " is too far from the history to be meant. Correct it, or leave the order out with 'where'.");
        }
        if (!weeksChecked && Dates.isDate(text)) {
            weeksChecked = WeekStarts.warnIfInDoubt(past, day, table.problems(), table.position(row, column));
        }
        return Optional.of(periodOf(day, past));
    }

    private Optional<Integer> refuse(int row, String fault) {
        table.problems()
                .error(TableCode.ARRIVAL_DUE, table.position(row, column), () -> table.describe(row, column) + fault);
        return Optional.empty();
    }
}
