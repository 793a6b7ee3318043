package lateral.ui.internal.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lateral.report.document.Table;

/** The rows of a table that pass the filter, in the chosen order. */
final class TableRows {
    private static final int UNSORTED = -1;

    private final Table table;
    private String filter = "";
    private int column = UNSORTED;
    private boolean descending;
    private List<Table.Row> sorted;
    private List<Table.Row> shown;

    TableRows(Table table) {
        this.table = table;
        sorted = table.rows();
        shown = sorted;
    }

    /** Keeps the rows with a cell that contains the text, in any case. */
    void filter(String text) {
        String earlier = filter;
        filter = text.strip().toLowerCase(Locale.ROOT);
        // One more letter can only drop rows.
        keepMatching(filter.contains(earlier) ? shown : sorted);
    }

    /** Numbers start with the largest and names with A; the same column again turns the order round. */
    void sortBy(int newColumn) {
        descending = newColumn == column
                ? !descending
                : table.columns().get(newColumn).numeric();
        column = newColumn;
        Comparator<Table.Row> order = Comparator.comparing(row -> row.cells().get(newColumn));
        sorted = table.rows().stream()
                .sorted(descending ? order.reversed() : order)
                .toList();
        keepMatching(sorted);
    }

    boolean isDescending() {
        return descending;
    }

    /** The total is left out under a filter, since it would not be that of the rows above it. */
    int count() {
        return shown.size() + (filter.isEmpty() && table.total().isPresent() ? 1 : 0);
    }

    boolean isTotal(int index) {
        return index == shown.size();
    }

    Table.Row get(int index) {
        return isTotal(index) ? table.total().orElseThrow() : shown.get(index);
    }

    /** A table of the rows at these places, or of all that are shown if there are none. */
    Table excerpt(int... indexes) {
        List<Table.Row> rows = indexes.length == 0
                ? shown
                : Arrays.stream(indexes).sorted().mapToObj(this::get).toList();
        return new Table(table.title(), table.columns(), rows, Optional.empty(), rows.size());
    }

    private void keepMatching(List<Table.Row> candidates) {
        shown = candidates.stream().filter(this::matches).toList();
    }

    private boolean matches(Table.Row row) {
        return filter.isEmpty()
                || row.cells().stream()
                        .anyMatch(cell -> cell.text().toLowerCase(Locale.ROOT).contains(filter));
    }
}
