package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.ObservationRow;
import lateral.tables.PolicyRow;
import lateral.tables.TableCell;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads the tables that give required quantities for warehouses of the model: observations and policies. */
public final class QuantityReader {
    private QuantityReader() {}

    public static List<ObservationRow> observation(TableFile file, Names warehouses, Problems problems) {
        return read(
                file,
                new WarehouseLookup(warehouses),
                List.of(Heading.STOCK, Heading.DEMAND),
                (warehouse, values) -> new ObservationRow(warehouse, values.get(0), values.get(1)),
                problems);
    }

    public static List<PolicyRow> policy(TableFile file, Names warehouses, Problems problems) {
        return read(
                file,
                new WarehouseLookup(warehouses),
                List.of(Heading.of("level").or("stock level")),
                (warehouse, values) -> new PolicyRow(warehouse, values.get(0)),
                problems);
    }

    private static <T> List<T> read(
            TableFile file,
            WarehouseLookup roster,
            List<Heading> quantities,
            BiFunction<TableCell<Integer>, List<TableCell<Double>>, T> factory,
            Problems problems) {
        List<Heading> headings =
                Stream.concat(Stream.of(Heading.NAME), quantities.stream()).toList();
        InputTable table = TableOpener.open(
                file,
                Columns.vocabulary(headings, file).expecting(roster.names().all()),
                problems);
        Columns columns = new Columns(table, headings, file);
        List<Integer> name = columns.requireKey(Heading.NAME);
        int nameColumn = name.get(0);
        List<Integer> valueColumns = quantities.stream().map(columns::require).toList();
        int[] rows = RowFilters.passing(table, file, roster.rows(table, name));
        NumberReader numbers = new NumberReader(table, rows, valueColumns);
        FirstRows<Integer> seen = new FirstRows<>(table, nameColumn);
        List<T> result = new ArrayList<>();
        for (int row : rows) {
            int warehouse = roster.require(table, row, name);
            if (warehouse != WarehouseLookup.NONE && seen.claim(warehouse, row)) {
                List<TableCell<Double>> values = new ArrayList<>();
                valueColumns.forEach(column -> numbers.cell(row, column).ifPresent(values::add));
                if (values.size() == quantities.size()) {
                    result.add(factory.apply(table.cell(warehouse, row, nameColumn), values));
                }
            }
        }
        return List.copyOf(result);
    }
}
