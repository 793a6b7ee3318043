package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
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
    private static final Heading LEVEL = Heading.of("level").or("stock level");
    private static final Heading MIN = Heading.of("min")
            .or(
                    "reorder point, reorder level, ROP, minimum, min stock, minimum stock, min qty, min level, Meldebestand, Bestellpunkt, point de commande, punto de pedido");
    private static final Heading MAX = Heading.of("max")
            .or(
                    "maximum, order up to, order up to level, max stock, maximum stock, max qty, max level, Höchstbestand, Maximalbestand");

    private QuantityReader() {}

    public static List<ObservationRow> observation(TableFile file, Names warehouses, Problems problems) {
        return read(
                file,
                new WarehouseLookup(warehouses),
                List.of(Heading.STOCK, Heading.DEMAND),
                table -> List.of(Heading.STOCK, Heading.DEMAND),
                (warehouse, values) -> new ObservationRow(warehouse, values.get(0), values.get(1)),
                problems);
    }

    public static List<PolicyRow> policy(TableFile file, Names warehouses, Problems problems) {
        return read(
                file,
                new WarehouseLookup(warehouses),
                List.of(LEVEL, MAX, MIN),
                table -> hasMinAndMax(table, file) ? List.of(MAX, MIN) : List.of(LEVEL),
                (warehouse, values) -> new PolicyRow(
                        warehouse, values.get(0), values.stream().skip(1).findFirst()),
                problems);
    }

    /** A level beats a min and a max beside it, unless the model names one of those. */
    private static boolean hasMinAndMax(InputTable table, TableFile file) {
        Predicate<Heading> named = heading -> !file.columns(heading.name()).isEmpty();
        Predicate<Heading> present = heading -> table.headers().stream().anyMatch(heading::matches);
        return !named.test(LEVEL)
                && (named.test(MIN)
                        || named.test(MAX)
                        || !present.test(LEVEL) && (present.test(MIN) || present.test(MAX)));
    }

    /** @param choice which of the possible quantities a table has to give */
    private static <T> List<T> read(
            TableFile file,
            WarehouseLookup roster,
            List<Heading> possible,
            Function<InputTable, List<Heading>> choice,
            BiFunction<TableCell<Integer>, List<TableCell<Double>>, T> factory,
            Problems problems) {

        InputTable table = TableOpener.open(
                file,
                Columns.vocabulary(withName(possible), file)
                        .expecting(roster.names().all()),
                problems);
        List<Heading> quantities = choice.apply(table);
        Columns columns = new Columns(table, withName(quantities), file);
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

    private static List<Heading> withName(List<Heading> quantities) {
        return Stream.concat(Stream.of(Heading.NAME), quantities.stream()).toList();
    }
}
