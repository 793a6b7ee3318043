package lateral.tables.internal.kinds;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.series.Periods;
import lateral.tables.PeriodSpan;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.PeriodSpans;
import lateral.tables.internal.periods.WeekStarts;

/** Reads the periods that each row of a list is about: one, or a first and a last. */
public final class SpanCells {

    public static final Heading FIRST = Heading.of("first")
            .or(
                    "from, start, first day, first period, first week, start date, start week, from date, date from, valid from, begin, von, ab, Beginn, gültig ab, du, début, desde, inicio");
    public static final Heading LAST = Heading.of("last")
            .or(
                    "to, until, end, last day, last period, last week, end date, end week, to date, date to, valid to, valid until, through, bis, Ende, gültig bis, au, fin, hasta");

    private final InputTable table;
    private final List<Integer> first;
    private final Optional<Integer> last;
    private final Periods history;
    private final PeriodSpans spans;
    private boolean weeksChecked;

    /** @param first several columns where a period has several parts, such as a year and a week */
    public SpanCells(InputTable table, List<Integer> first, Optional<Integer> last, Periods history) {
        this.table = table;
        this.first = first;
        this.last = last;
        this.history = history;
        Stream<String> own =
                Arrays.stream(table.bodyRows()).boxed().flatMap(row -> Stream.of(firstText(row), lastText(row)));
        Stream<String> elsewhere =
                Stream.concat(first.stream(), last.stream()).flatMap(column -> table.dateEvidence(column).stream());
        spans = new PeriodSpans(
                Stream.concat(own, elsewhere)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList(),
                history,
                table.problems());
    }

    /** Empty, without a word, if the row names no periods. */
    public Optional<PeriodSpan> peek(int row) {
        return spans.of(firstText(row))
                .flatMap(start -> spans.of(lastText(row)).map(end -> new PeriodSpan(start.first(), end.last())));
    }

    public Optional<LocalDate> firstDay(int row) {
        return spans.day(firstText(row));
    }

    /** Whether one label, such as a month, stands for several periods. */
    boolean isWide(int row) {
        return firstText(row).equals(lastText(row))
                && peek(row).filter(span -> span.last() > span.first()).isPresent();
    }

    /**
     * Whether the row has days that fill only a part of its first or last period. A period may also be named by its first
     * or last day alone, and a range may run from one such label to another.
     */
    boolean cutsPeriods(int row) {
        return firstDay(row)
                .flatMap(from -> spans.day(lastText(row))
                        // A date such as 9999-12-31 means no end.
                        .map(to -> to.isAfter(from.plusYears(PeriodSpan.FURTHEST_YEARS)) ? from : to)
                        .map(to -> !(startsPeriod(from) && (startsPeriod(to) || endsPeriod(to))
                                || endsPeriod(from) && endsPeriod(to))))
                .orElse(false);
    }

    private boolean startsPeriod(LocalDate day) {
        return history.numberOf(day.minusDays(1)) != history.numberOf(day);
    }

    private boolean endsPeriod(LocalDate day) {
        return startsPeriod(day.plusDays(1));
    }

    /** Empty after an error. */
    public Optional<PeriodSpan> read(int row) {
        if (table.label(row, first.get(0)).isEmpty()) {
            return Optional.empty();
        }
        Optional<PeriodSpan> span = peek(row);
        int column = spans.of(firstText(row)).isEmpty() ? first.get(0) : last.orElse(first.get(0));
        if (span.isEmpty() || span.get().last() < span.get().first()) {
            table.problems()
                    .error(
                            TableCode.TABLE_PERIOD,
                            table.position(row, column),
                            () -> table.describe(row, column)
                                    + (span.isEmpty()
                                            ? PeriodSpans.fault(history)
                                            : " is before the start, " + Words.quote(firstText(row))
                                                    + ". Correct one of the two."));
            return Optional.empty();
        }
        if (!weeksChecked) {
            weeksChecked = firstDay(row)
                    .filter(day ->
                            WeekStarts.warnIfInDoubt(history, day, table.problems(), table.position(row, first.get(0))))
                    .isPresent();
        }
        return span;
    }

    /** A year and a bare number say which week or month only together with the header. */
    private String firstText(int row) {
        return InputTable.joinKey(first.stream()
                .map(column -> {
                    String text = table.text(row, column);
                    ColumnRole role = ColumnRole.of(table.header(column));
                    return first.size() == 2 && text.matches("\\d\\d?")
                            ? (role == ColumnRole.WEEK ? "W" : role == ColumnRole.MONTH ? "M" : "") + text
                            : text;
                })
                .toList());
    }

    private String lastText(int row) {
        return last.map(column -> table.text(row, column))
                .filter(text -> !text.isEmpty())
                .orElseGet(() -> firstText(row));
    }
}
