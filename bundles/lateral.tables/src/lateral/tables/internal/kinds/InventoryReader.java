package lateral.tables.internal.kinds;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lateral.tables.Names;
import lateral.tables.StockRow;
import lateral.tables.TableCell;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads the stock on hand. An export has a row for each bin or lot, and for sites that the model leaves out. */
public final class InventoryReader {
    private static final Heading WAREHOUSE = Heading.of("warehouse")
            .or("store, site, depot, branch, Lager, Filiale")
            .or(Heading.NAME);
    private static final Heading STOCK = Heading.STOCK.or("quantity, qty, units, Menge");

    private InventoryReader() {}

    public static List<StockRow> read(TableFile file, Names warehouses, Problems problems) {
        List<Heading> headings = List.of(WAREHOUSE, STOCK);
        InputTable table =
                TableOpener.open(file, Columns.vocabulary(headings, file).expecting(warehouses.all()), problems);
        Columns columns = new Columns(table, headings, file);
        List<Integer> key = columns.requireKey(WAREHOUSE);
        int stockColumn = columns.require(STOCK);
        WarehouseLookup lookup = new WarehouseLookup(warehouses);
        table.headers().stream()
                .filter(header -> ColumnRole.of(header) == ColumnRole.PRODUCT)
                .map(table.headers()::indexOf)
                .filter(column -> table.column(column).distinct().limit(2).count() > 1)
                .forEach(column -> problems.warning(
                        TableCode.TABLE_EXTRA_COLUMN,
                        table.headerPosition(column),
                        () -> "The stock of all that stands under "
                                + Words.quote(table.header(column))
                                + " counts as that of one product. Keep the rows of one, or give the model products and the table the option product: "
                                + Words.literal(table.header(column)) + "."));
        int[] rows = lookup.rows(table, key);
        NumberReader numbers = new NumberReader(table, rows, List.of(stockColumn));
        Map<Integer, StockRow> stock = new LinkedHashMap<>();
        Set<String> strangers = new HashSet<>();
        for (int row : rows) {
            String name = table.text(row, key);
            int warehouse = lookup.find(name);
            if (warehouse != WarehouseLookup.NONE) {
                numbers.cell(row, stockColumn)
                        .ifPresent(cell -> stock.merge(
                                warehouse,
                                new StockRow(table.cell(warehouse, row, key.get(0)), cell),
                                (first, next) -> sum(first, next, table, row)));
            } else if (table.label(row, key.get(0)).isPresent() && strangers.add(name)) {
                problems.warning(
                        TableCode.TABLE_UNKNOWN_WAREHOUSE,
                        table.position(row, key.get(0)),
                        () -> "The stock of " + Words.quote(name)
                                + " is not used, since it is not a warehouse of the model." + lookup.advice(name));
            }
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
