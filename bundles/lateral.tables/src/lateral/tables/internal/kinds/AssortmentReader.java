package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import lateral.tables.AssortmentRow;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.TableFile;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.Problems;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.products.ProductSplitter;

/** Reads the rows of one product at its warehouses, whose columns set fields and parameters. */
public final class AssortmentReader {

    /** Whether a column of names means warehouses or products would be in doubt here. */
    public static final List<Field> FIELDS = Stream.of(Field.values())
            .filter(field -> field != Field.LIKE && field != Field.REPLACES)
            .toList();

    private AssortmentReader() {}

    public static Vocabulary vocabulary(TableFile file) {
        return Columns.vocabulary(headings(List.of()), file);
    }

    public static List<AssortmentRow> read(
            TableFile file, Names warehouses, List<String> parameters, Problems problems) {
        List<String> settable = parameters.stream()
                .filter(name -> !List.of("warehouse", ProductSplitter.PRODUCT).contains(name))
                .toList();
        List<Heading> headings = headings(settable);
        InputTable table =
                TableOpener.open(file, Columns.vocabulary(headings, file).expecting(warehouses.all()), problems);
        Columns columns = new Columns(table, headings, withParameters(file, table, settable));
        KeyCells sites = KeyCells.ofWarehouses(table, file, columns, warehouses);
        if (sites.columns().isEmpty()) {
            columns.require(KeyCells.WAREHOUSE);
        }
        KeyCells products = KeyCells.ofProducts(table, file, columns, new Names(List.of()));
        columns.reportUnused();
        Map<String, Integer> valueColumns = new LinkedHashMap<>();
        Map<String, TimeSpan> units = new HashMap<>();
        settable.forEach(name -> columns.find(Heading.of(name)).ifPresent(column -> {
            valueColumns.put(name, column);
            TimeSpan.in(table.header(column)).ifPresent(unit -> units.put(name, unit));
        }));
        int[] passing = RowFilters.passing(table, file, sites.lookup().rows(table, sites.columns()));
        int[] rows = sites.known(products.known(passing, Omission.OTHER_PRODUCT), Omission.OTHER_WAREHOUSE);
        FieldCells cells = new FieldCells(table, rows, columns, valueColumns.values());
        int nameColumn = sites.columns().get(0);
        FirstRows<Integer> seen = new FirstRows<>(table, nameColumn);
        List<AssortmentRow> pairs = new ArrayList<>();
        for (int row : rows) {
            if (table.label(row, nameColumn).isPresent()
                    && seen.claim(sites.of(row).orElseThrow(), row)) {
                int warehouse = sites.of(row).orElseThrow();
                Map<String, Double> values = new HashMap<>();
                valueColumns.forEach((name, column) -> {
                    if (!cells.numbers().isLeftOut(row, column)) {
                        values.put(name, cells.numbers().read(row, column));
                    }
                });
                pairs.add(new AssortmentRow(
                        warehouse,
                        cells.read(table.cell(warehouses.get(warehouse), row, nameColumn), row),
                        Map.copyOf(values),
                        units));
            }
        }
        return List.copyOf(pairs);
    }

    /** A header that is a parameter's name sets that parameter, even if a field is known by it too. */
    private static TableFile withParameters(TableFile file, InputTable table, List<String> parameters) {
        TableFile named = file;
        for (String name : parameters) {
            List<String> headers = table.headers().stream()
                    .filter(Heading.of(name)::matches)
                    .filter(header -> file.columns().values().stream().noneMatch(taken -> taken.contains(header)))
                    .toList();
            named = file.columns(name).isEmpty() && headers.size() == 1 ? named.withColumns(name, headers) : named;
        }
        return named;
    }

    private static List<Heading> headings(List<String> parameters) {
        Stream<Heading> fields = Stream.concat(FIELDS.stream().map(FieldHeadings::of), Stream.of(FieldHeadings.SD))
                .filter(field -> !parameters.contains(field.name()));
        return Stream.of(Stream.of(KeyCells.WAREHOUSE), parameters.stream().map(Heading::of), fields)
                .flatMap(Function.identity())
                .toList();
    }
}
