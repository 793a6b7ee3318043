package lateral.tables.internal.kinds;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.tables.Names;
import lateral.tables.StockRow;
import lateral.tables.TableCell;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads the stock on hand. An export has a row for each bin or lot, and for sites that the model leaves out. */
public final class InventoryReader {
    private static final Heading STOCK = Heading.STOCK.or("quantity, qty, units, Menge");

    private InventoryReader() {}

    public static List<StockRow> read(TableFile file, Names warehouses, Problems problems) {
        List<Heading> headings = List.of(ExportRows.WAREHOUSE, STOCK);
        InputTable table =
                TableOpener.open(file, Columns.vocabulary(headings, file).expecting(warehouses.all()), problems);
        Columns columns = new Columns(table, headings, file);
        ExportRows export = new ExportRows(table, columns.requireKey(ExportRows.WAREHOUSE), warehouses, "stock");
        int stockColumn = columns.require(STOCK);
        int[] rows = export.rows();
        NumberReader numbers = new NumberReader(table, rows, List.of(stockColumn));
        Map<Integer, StockRow> stock = new LinkedHashMap<>();
        for (int row : rows) {
            export.warehouse(row)
                    .ifPresent(warehouse -> numbers.cell(row, stockColumn)
                            .ifPresent(cell -> stock.merge(
                                    warehouse.value(),
                                    new StockRow(warehouse, cell),
                                    (first, next) -> sum(first, next, table, row))));
        }
        return List.copyOf(stock.values());
    }

    private static StockRow sum(StockRow first, StockRow next, InputTable table, int row) {
        double stock = first.stock().value() + next.stock().value();
        table.problems()
                .add(
                        TableCode.TABLE_DUPLICATE,
                        Double.isFinite(stock) ? Severity.INFO : Severity.ERROR,
                        Optional.of(next.warehouse().position()),
                        () -> "The warehouse in " + table.line(row) + " is already in "
                                + first.warehouse().position().describeRow()
                                + (Double.isFinite(stock)
                                        ? ", so their stock was added up."
                                        : ", and their sum is too large. Correct it."));
        return new StockRow(
                first.warehouse(), new TableCell<>(stock, first.stock().position()));
    }
}
