package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.core.series.Periods;
import lateral.tables.ArrivalRow;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads the open orders: where each goes, how much it brings and when. */
public final class ArrivalReader {
    private static final Heading WAREHOUSE = ExportRows.WAREHOUSE.or("destination, ship to, to");
    /** What is still open comes first, since an export may also have what was ordered at first. */
    private static final Heading QUANTITY = Heading.of("quantity")
            .or(
                    "open quantity, open qty, outstanding quantity, outstanding, on order, in transit, qty, units, order quantity, order qty,"
                            + " offene Menge, Menge, Bestellmenge, quantité, cantidad, quantità, aantal");

    private static final Heading DUE = Heading.of("due")
            .or(
                    "due date, due period, eta, arrival, arrival date, arrives, delivery date, delivery, expected date, expected delivery,"
                            + " expected delivery date, Liefertermin, Lieferdatum, fällig, date de livraison, livraison, échéance,"
                            + " fecha de entrega, entrega, data di consegna, leverdatum");

    private ArrivalReader() {}

    /** @param history its periods, if the model has one */
    public static List<ArrivalRow> read(
            TableFile file, Names warehouses, Optional<Periods> history, Problems problems) {
        List<Heading> headings = List.of(WAREHOUSE, QUANTITY, DUE);
        InputTable table =
                TableOpener.open(file, Columns.vocabulary(headings, file).expecting(warehouses.all()), problems);
        Columns columns = new Columns(table, headings, file);
        ExportRows export = new ExportRows(table, columns.requireKey(WAREHOUSE), warehouses, "open quantity");
        int quantityColumn = columns.require(QUANTITY);
        int dueColumn = columns.require(DUE);
        int[] rows = export.rows();
        NumberReader numbers = new NumberReader(table, rows, List.of(quantityColumn));
        DuePeriods periods = new DuePeriods(table, rows, dueColumn, history);
        List<ArrivalRow> orders = new ArrayList<>();
        for (int row : rows) {
            problems.poll();
            export.warehouse(row)
                    .ifPresent(warehouse -> numbers.cell(row, quantityColumn)
                            .ifPresent(quantity -> periods.of(row)
                                    .ifPresent(due -> orders.add(
                                            new ArrivalRow(warehouse, due, quantity, periods.isDate(row))))));
        }
        return List.copyOf(orders);
    }
}
