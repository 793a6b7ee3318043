package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.TableCell;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.Dates;
import lateral.tables.internal.values.NumberReader;
import lateral.tables.internal.values.Timeline;
import lateral.tables.internal.values.Timeline.Scale;

/**
 * The columns that say which period a row of a wide history is.
 *
 * @param columns usually one; none if the rows have no labels; several for such as year and week
 */
record PeriodColumns(InputTable table, List<Integer> columns) {
    private static final Pattern PERIOD_WORD = Pattern.compile(
            "(calendar|iso)?(date|day|week|month|quarter|year|period|time"
                    + "|timestamp|shift|hour|scenario|datum|tag|woche|kalenderwoche|kw|monat|jahr|periode|jour|semaine|mois)(no|nr|number|id)?");

    /** @param spare the columns that belong to no warehouse */
    static PeriodColumns find(InputTable table, List<Integer> spare) {
        List<Integer> named = where(
                spare,
                column ->
                        PERIOD_WORD.matcher(Captions.key(table.header(column))).matches());
        IntPredicate dated = column -> table.sample(column).stream().anyMatch(Dates::isDate);
        List<Integer> dates = where(named.isEmpty() ? spare : named, dated);
        if (!dates.isEmpty()) {
            List<Integer> shifts =
                    where(named, column -> Captions.key(table.header(column)).matches("time|shift|hour"));
            return new PeriodColumns(table, where(spare, column -> column == dates.get(0) || shifts.contains(column)));
        }
        if (!named.isEmpty()) {
            List<Integer> otherDates = where(spare, dated);
            return new PeriodColumns(table, otherDates.isEmpty() ? named : otherDates.subList(0, 1));
        }
        return new PeriodColumns(table, where(spare, column -> column == 0 && isLabelling(table.sample(0))));
    }

    private static List<Integer> where(List<Integer> columns, IntPredicate test) {
        return columns.stream().filter(test::test).toList();
    }

    /** Numbers under an unknown header may be the demand of an unknown warehouse, unless they count the rows. */
    private static boolean isLabelling(List<String> cells) {
        if (cells.stream().noneMatch(NumberReader::isNumber)) {
            return !cells.isEmpty();
        }
        long[] counts = cells.stream()
                .filter(cell -> cell.matches("\\d{1,15}"))
                .mapToLong(Long::parseLong)
                .toArray();
        return counts.length > 1
                && IntStream.range(1, counts.length).allMatch(index -> counts[index] == counts[index - 1] + 1);
    }

    String label(int row) {
        return columns.stream()
                .map(column -> table.text(row, column))
                .collect(Collectors.joining(" "))
                .strip();
    }

    /** Nothing after an error. */
    Optional<Timeline> timeline(int[] rows) {
        if (columns.isEmpty()) {
            return Optional.of(Timeline.named(IntStream.rangeClosed(1, rows.length)
                    .mapToObj(Integer::toString)
                    .toList()));
        }
        int first = columns.get(0);
        List<TableCell<String>> cells = Arrays.stream(rows)
                .filter(row -> columns.size() > 1 && !label(row).isEmpty()
                        || table.label(row, first).isPresent())
                .mapToObj(row -> table.cell(label(row), row, first))
                .toList();
        if (cells.size() < rows.length) {
            return Optional.empty();
        }
        return Optional.of(Timeline.of(cells));
    }

    /** The numbers of the rows within the given ones, earliest first. */
    int[] order(Timeline timeline, int[] rows) {
        int[] asInFile = IntStream.range(0, rows.length).toArray();
        int[] order = timeline.order();
        long[] times = timeline.times();
        int[] repeats = IntStream.range(1, order.length)
                .filter(place -> times[order[place]] == times[order[place - 1]])
                .toArray();
        for (int place : repeats) {
            reportRepeat(timeline, rows[order[place - 1]], rows[order[place]]);
        }
        if (repeats.length > 0 || Arrays.equals(order, asInFile)) {
            return asInFile;
        }
        String sorted = "The rows were sorted by period, from "
                + Words.quote(timeline.labels().get(order[0])) + " to "
                + Words.quote(timeline.labels().get(order[order.length - 1])) + ".";
        boolean newestFirst = IntStream.range(1, order.length).allMatch(place -> order[place] < order[place - 1]);
        if (timeline.scale() == Scale.NUMBERS && !newestFirst) {
            table.problems()
                    .warning(
                            TableCode.HISTORY_ORDER,
                            table.headerPosition(columns.get(0)),
                            () -> sorted
                                    + " If the count starts again with a new year, write the year too, as in 2024-W01.");
        } else {
            table.problems().note(TableCode.HISTORY_ORDER, table.headerPosition(columns.get(0)), () -> sorted);
        }
        return order;
    }

    /** Week numbers and weekdays come round again, but a date does not. */
    private void reportRepeat(Timeline timeline, int first, int row) {
        int column = columns.get(0);
        if (timeline.isDated()) {
            table.problems()
                    .error(
                            TableCode.TABLE_DUPLICATE,
                            table.position(row, column),
                            () -> repeat(first, row) + " Keep one of the two rows, or add them up.");
        } else {
            table.problems()
                    .warning(
                            TableCode.TABLE_DUPLICATE,
                            table.position(row, column),
                            () -> repeat(first, row) + " Each row counts as a period, in the order of the file."
                                    + " Remove one if it is a copy.");
        }
    }

    private String repeat(int first, int row) {
        return "The period " + Words.quote(label(row)) + " in " + table.line(row) + " is already in "
                + table.line(first) + ".";
    }
}
