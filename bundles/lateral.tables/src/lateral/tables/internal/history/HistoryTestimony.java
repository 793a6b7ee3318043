package lateral.tables.internal.history;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import lateral.tables.Omission;
import lateral.tables.RowFilter;
import lateral.tables.internal.Witness;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.WarehouseLookup;

/** Tells the ledger and a {@link Witness} which columns and rows of a history are read. */
final class HistoryTestimony {

    private HistoryTestimony() {}

    static void ofColumns(HistoryLayout layout, HistoryRequest request) {
        InputTable table = layout.table();
        Witness witness = table.problems().witness();
        if (witness.listens()) {
            witness.uses(table, find(table, request.options().where().stream().map(RowFilter::column)), "where");
            witness.uses(
                    table, find(table, request.file().columns(HistoryRequest.SUMMED).stream()), HistoryRequest.SUMMED);
            witness.uses(table, layout.periods(), HistoryRequest.PERIOD);
            witness.uses(table, layout.warehouses(), HistoryRequest.WAREHOUSE);
            witness.uses(table, layout.values(), request.history().isEmpty() ? HistoryRequest.DEMAND : "value");
        }
    }

    private static List<Integer> find(InputTable table, Stream<String> headers) {
        return headers.flatMap(header -> Columns.find(table, header).stream()).toList();
    }

    /** Of the rows that passed the filters, those that still add to no demand. */
    static void ofCells(HistoryCells cells, WarehouseNumbers warehouses, double units) {
        InputTable table = cells.layout().table();
        Witness witness = table.problems().witness();

        table.ledger().countUnits(units, cells.unitsOfRow());
        witness.countsIn(cells.mapping().noun());
        boolean[] dated = new boolean[table.headerRow() + 1 + table.rowsBelowHeader()];
        boolean[] served = new boolean[dated.length];
        BitSet columns = new BitSet();
        boolean across = cells.layout().shape() == HistoryLayout.RowMeaning.ROW_PER_WAREHOUSE;
        cells.forEach((name, period, row, column) -> {
            dated[row] = true;
            served[row] |= warehouses.of(name) != WarehouseLookup.NONE;
            if (across) {
                columns.set(column);
            }
        });
        for (int index = 0; index < cells.rows().length; index++) {
            int row = cells.rows()[index];
            if (!served[row]) {
                table.ledger()
                        .leaveOut(
                                row,
                                cells.skipped().get(index)
                                        ? Omission.SUBTOTAL
                                        : dated[row] ? Omission.NOT_SERVED : Omission.OTHER_PERIOD);
            }
        }
        if (!columns.isEmpty()) {
            cells.layout().values().stream()
                    .filter(column -> !columns.get(column))
                    .forEach(column -> witness.passesOverColumn(table, column, Omission.OTHER_PERIOD.sentence()));
        }
    }
}
