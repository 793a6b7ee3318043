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
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;

/** Reads the rows of one product at its warehouses, whose columns set fields and parameters. */
public final class AssortmentReader {

    /** Whether a column of names means warehouses or products would be in doubt here. */
    public static final List<Field> FIELDS = Stream.of(Field.values())
            .filter(field -> field != Field.LIKE && field != Field.REPLACES)
            .toList();

    /** Beside the terms of an order, these are as often the cost of an order as that of a unit. */
    private static final Heading PER_ORDER =
            Heading.of("order cost").or("Bestellkosten, coût de commande, coste de pedido");

    private AssortmentReader() {}

    public static Vocabulary vocabulary(TableFile file) {
        return Columns.vocabulary(headings(List.of()), file);
    }

    public static List<AssortmentRow> read(
            TableFile file, Names warehouses, List<String> parameters, Problems problems) {
        List<String> settable = parameters.stream()
                .filter(name -> !List.of("warehouse", ProductColumns.PRODUCT).contains(name))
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
        warnOfDoubtfulColumns(table, file, columns);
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
            if (sites.of(row).isEmpty()) {
                problems.error(
                        TableCode.TABLE_MISSING_VALUE,
                        table.position(row, nameColumn),
                        () -> "There is no warehouse in " + table.place(row, nameColumn)
                                + ". Write a row for each one, or give the value in the defaults or the list of products.");
            } else if (seen.claim(sites.of(row).getAsInt(), row)) {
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

    private static void warnOfDoubtfulColumns(InputTable table, TableFile file, Columns columns) {
        Heading ordering = FieldHeadings.of(Field.ORDERING);
        columns.find(ordering)
                .filter(column -> file.columns(ordering.name()).isEmpty()
                        && columns.find(FieldHeadings.of(Field.SETUP)).isEmpty()
                        && PER_ORDER.matches(table.header(column)))
                .ifPresent(column -> {
                    TableCure perUnit = TableCure.option(ordering.name(), table.header(column));
                    TableCure perOrder = TableCure.option(Field.SETUP.keyword(), table.header(column));
                    table.problems()
                            .advise(
                                    TableCode.TABLE_HEADER,
                                    table.headerPosition(column),
                                    Words.quote(table.header(column))
                                            + " is read as the cost of a unit. To confirm that, add the option "
                                            + perUnit + ". If it is the cost of each order, add " + perOrder + ".",
                                    perUnit,
                                    perOrder);
                });
        for (int column : columns.unused().toArray()) {
            if (Stream.of(Field.LIKE, Field.REPLACES)
                    .anyMatch(field -> FieldHeadings.of(field).matches(table.header(column)))) {
                columns.claim(List.of(column));
                table.problems()
                        .warning(
                                TableCode.TABLE_EXTRA_COLUMN,
                                table.headerPosition(column),
                                () -> "The column " + Words.quote(table.header(column))
                                        + " is not used, since it cannot be said of a pair. Move it to the list of products or of warehouses.");
            }
        }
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
