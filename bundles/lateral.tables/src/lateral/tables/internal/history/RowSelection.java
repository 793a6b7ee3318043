package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.List;
import lateral.tables.Omission;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.RowFilters;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.values.NumberReader;

/** Picks the rows of a history that are read: no titles or totals, and only those that pass the model's filters. */
final class RowSelection {

    private final HistoryLayout layout;
    private final InputTable table;
    private final HistoryRequest request;
    private final List<String> remarks;
    private final List<Integer> keys;

    /** @param remarks takes what was left out, for the summary */
    RowSelection(HistoryLayout layout, HistoryRequest request, List<String> remarks) {
        this.layout = layout;
        this.request = request;
        this.remarks = remarks;
        table = layout.table();
        keys = layout.keys();
    }

    /**
     * None after an error.
     *
     * @param dealt whether the rows are those of one product, whose labels were filled in and filtered as they were dealt out
     */
    int[] rows(boolean dealt) {
        int[] body = new WarehouseLookup(request.names()).rows(table, layout.keys());
        int[] data = layout.shape() == HistoryLayout.RowMeaning.ROW_PER_SALE ? body : withoutSum(body);
        int skipped = table.rowsBelowHeader() - data.length;
        if (skipped > 0) {
            remarks.add("left out " + Words.count(skipped, "row") + " of totals or notes");
        }
        if (table.problems().failed()) {
            return new int[0];
        }
        if (!dealt) {
            new LabelRuns(layout, data).columns().forEach(column -> table.fillDown(column, data));
        }
        int[] rows = dealt ? data : filter(data);
        boolean joined = layout.shape() == HistoryLayout.RowMeaning.ROW_PER_PERIOD
                && layout.periods().size() > 1;
        int[] labelled = Arrays.stream(rows)
                .filter(row -> joined && !table.text(row, layout.periods()).isEmpty() || hasKeys(row))
                .toArray();
        return labelled.length < rows.length ? new int[0] : rows;
    }

    private boolean hasKeys(int row) {
        for (int column : keys) {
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
        table.ledger().leaveOut(last, Omission.NO_DATA);
        return Arrays.copyOf(rows, rows.length - 1);
    }

    private int[] filter(int[] all) {
        // A table that goes with the history need not speak of every product.
        RowFilters filters = new RowFilters(
                table,
                request.options().where(),
                request.history().isEmpty() ? RowFilters.Absence.IN_HISTORY : RowFilters.Absence.HARMLESS);
        int[] rows = filters.select(all);
        if (rows.length == 0 && !table.problems().failed()) {
            throw filters.nonePass();
        }
        if (rows.length < all.length) {
            remarks.add("left out " + Words.count(all.length - rows.length, "row") + " by 'where'");
        }
        return rows;
    }
}
