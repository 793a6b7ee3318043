package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.Names;
import lateral.tables.RowFilter;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.values.NumberReader;

/** Picks the rows of a history that are read: no titles or totals, and only those that pass the model's filters. */
final class RowSelection {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?\\d+)[.,]0{1,2}");

    private final HistoryLayout layout;
    private final InputTable table;
    private final HistoryRequest request;
    private final List<String> remarks;

    /** @param remarks takes what was left out, for the summary */
    RowSelection(HistoryLayout layout, HistoryRequest request, List<String> remarks) {
        this.layout = layout;
        this.request = request;
        this.remarks = remarks;
        table = layout.table();
    }

    /** None after an error. */
    int[] rows() {
        int[] body = new WarehouseLookup(request.names()).rows(table, layout.keys());
        int[] data = layout.shape() == HistoryLayout.Shape.ROW_PER_SALE ? body : withoutSum(body);
        int skipped = table.rowsBelowHeader() - data.length;
        if (skipped > 0) {
            remarks.add("left out " + Words.count(skipped, "row") + " of totals or notes");
        }
        if (table.problems().failed()) {
            return new int[0];
        }
        new LabelRuns(layout, data).fill();
        int[] rows = filter(data);
        boolean joined = layout.shape() == HistoryLayout.Shape.ROW_PER_PERIOD
                && layout.periods().size() > 1;
        int[] labelled = Arrays.stream(rows)
                .filter(row -> joined && !table.text(row, layout.periods()).isEmpty() || hasKeys(row))
                .toArray();
        return labelled.length < rows.length ? new int[0] : rows;
    }

    private boolean hasKeys(int row) {
        for (int column : layout.keys()) {
            if (table.label(row, column).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** A totals row may have no label, or one in any language. As a period it would dwarf all the others. */
    private int[] withoutSum(int[] rows) {
        if (rows.length == 0) {
            return rows;
        }
        int last = rows[rows.length - 1];
        String label = table.text(last, layout.keys());
        if (label.chars().anyMatch(Character::isDigit)
                || request.names().find(label).isPresent()
                || !new NumberReader(table, rows, layout.values()).endsWithSum()) {
            return rows;
        }
        table.problems()
                .warning(
                        TableCode.TABLE_SKIPPED_ROW,
                        table.position(last, 0),
                        () -> "Passed over " + table.line(last) + ", since it is the sum of the rows above it."
                                + " Label it 'Total', or with a date or number if it is a period.");
        return Arrays.copyOf(rows, rows.length - 1);
    }

    private int[] filter(int[] all) {
        Map<Integer, List<RowFilter>> byColumn = request.options().where().stream()
                .collect(Collectors.groupingBy(
                        filter -> Columns.named(table, filter.column()), LinkedHashMap::new, Collectors.toList()));
        BitSet failing = new BitSet();
        byColumn.forEach((column, filters) -> {
            KeyColumn key = KeyColumn.of(table, all, List.of(column));
            BitSet passing = passing(key, column, filters);
            IntStream.range(0, all.length)
                    .filter(index -> !passing.get(key.ids()[index]))
                    .forEach(failing::set);
        });
        if (failing.isEmpty()) {
            return all;
        }
        if (failing.cardinality() == all.length && !table.problems().failed()) {
            throw new TableRefusal(
                    TableCode.HISTORY_FILTER, "No row of the table passes all that stands after 'where'. Loosen it.");
        }
        remarks.add("left out " + Words.count(failing.cardinality(), "row") + " by 'where'");
        return IntStream.range(0, all.length)
                .filter(index -> !failing.get(index))
                .map(index -> all[index])
                .toArray();
    }

    /** The labels of a column that pass its filters. */
    private BitSet passing(KeyColumn key, int column, List<RowFilter> filters) {
        for (int row : key.firstRows()) {
            if (table.text(row, column).equals(Grid.UNCALCULATED)) {
                table.label(row, column);
            }
        }
        BitSet passing = new BitSet();
        passing.set(0, key.size(), filters.stream().noneMatch(RowFilter::equal));
        filters.stream().filter(RowFilter::equal).forEach(filter -> passing.or(matching(key, column, filter)));
        filters.stream()
                .filter(filter -> !filter.equal())
                .forEach(filter -> passing.andNot(matching(key, column, filter)));
        return passing;
    }

    /** Case and leading zeros are ignored only if no cell has the value as it is written. */
    private BitSet matching(KeyColumn key, int column, RowFilter filter) {
        UnaryOperator<String> strict = text -> WHOLE_NUMBER
                .matcher(Names.normalize(text))
                .replaceFirst(whole -> whole.group().equals(text) ? "$1" : "$0");
        BitSet found = new BitSet();
        for (UnaryOperator<String> form : List.of(strict, WarehouseLookup::loosely)) {
            String wanted = form.apply(filter.value());
            if (found.isEmpty()) {
                IntStream.range(0, key.size())
                        .filter(label -> form.apply(key.labels().get(label)).equals(wanted))
                        .forEach(found::set);
            }
        }
        // A table that goes with the history need not speak of every product.
        if (found.isEmpty() && request.history().isEmpty()) {
            Optional<String> near = new Names(key.labels()).nearest(filter.value());
            table.problems()
                    .add(
                            TableCode.HISTORY_FILTER,
                            filter.equal() ? Severity.ERROR : near.isPresent() ? Severity.WARNING : Severity.INFO,
                            Optional.of(table.headerPosition(column)),
                            () -> "No row has " + Words.quote(filter.value()) + " under "
                                    + Words.quote(table.header(column)) + "." + Words.suggest(near) + " The column has "
                                    + Words.list(key.labels()) + ".");
        }
        return found;
    }
}
