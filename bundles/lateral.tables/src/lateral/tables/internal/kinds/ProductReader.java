package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.ProductRow;
import lateral.tables.TableCell;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads a table with a row per product, whose columns set the parameters of their names. */
public final class ProductReader {
    private static final Heading NAME = Heading.of("name")
            .or(
                    "product, product name, product id, sku, item, item code, article, Artikel, Artikelnummer, Produkt, produit, producto")
            .keyedAs("product");

    private ProductReader() {}

    public static List<ProductRow> read(TableFile file, List<String> parameters, Set<String> words, Problems problems) {
        List<Heading> values = parameters.stream()
                .filter(parameter -> !parameter.equals(NAME.name()))
                .map(Heading::of)
                .toList();
        List<Heading> headings = Stream.concat(Stream.of(NAME), values.stream()).toList();
        TableFile named =
                file.columns(NAME.name()).isEmpty() ? file.withColumns(NAME.name(), file.columns("product")) : file;
        InputTable table = TableOpener.open(named, Columns.vocabulary(headings, named), problems);
        OptInColumns optIn = new OptInColumns(table, named);
        // An option with the name of a parameter is that parameter's.
        optIn.offerByOption(
                WarehouseRow.Field.OF_PRODUCTS.stream()
                        .filter(field -> !parameters.contains(field.keyword()))
                        .map(FieldHeadings::of)
                        .toList(),
                words);
        if (!parameters.contains(SupplierReader.SUPPLIER.name())) {
            optIn.offer(SupplierReader.SUPPLIER, words.contains(SupplierReader.SUPPLIER.name()));
        }
        Columns columns = optIn.beside(headings);
        Optional<Integer> supplier = columns.find(SupplierReader.SUPPLIER);
        List<String> headers = List.copyOf(table.headers());
        List<Integer> key = columns.requireKey(NAME);
        adviseOnTerms(table, columns);
        columns.reportUnused();
        Map<String, Integer> valueColumns = new LinkedHashMap<>();
        values.forEach(heading -> columns.find(heading).ifPresent(column -> valueColumns.put(heading.name(), column)));
        int[] rows = RowFilters.passing(table, file, Body.rows(table, key, Captions::isTotal));
        FieldCells fields = new FieldCells(table, rows, columns, valueColumns.values());
        NumberReader numbers = fields.numbers();
        FirstRows<String> seen = new FirstRows<>(table, key.get(0));
        Map<String, TimeSpan> units = new HashMap<>();
        valueColumns.forEach(
                (parameter, column) -> TimeSpan.in(table.header(column)).ifPresent(unit -> units.put(parameter, unit)));
        List<ProductRow> products = new ArrayList<>();
        for (int row : rows) {
            String name = Names.normalize(table.text(row, key));
            if (table.label(row, key.get(0)).isPresent() && seen.claim(name, row)) {
                Map<String, TableCell<Double>> cells = new LinkedHashMap<>();
                List<TableProblem> own = problems.apart(() -> valueColumns.forEach((parameter, column) -> {
                    if (!numbers.isLeftOut(row, column)) {
                        numbers.cell(row, column).ifPresent(cell -> cells.put(parameter, cell));
                    }
                }));
                TableCell<String> product = table.cell(name, row, key.get(0));
                products.add(new ProductRow(
                        product,
                        Collections.unmodifiableMap(cells),
                        own,
                        units,
                        fields.read(product, row).texts(),
                        supplier.filter(column -> !numbers.isLeftOut(row, column))
                                .map(column -> table.cell(Names.normalize(table.text(row, column)), row, column)),
                        headers,
                        IntStream.range(0, headers.size())
                                .mapToObj(column -> table.text(row, column))
                                .toList()));
            }
        }
        return List.copyOf(products);
    }

    /** Lists of products often have a case size or a minimum, which reach the warehouses only through a parameter. */
    private static void adviseOnTerms(InputTable table, Columns columns) {
        for (int column : columns.unused().toArray()) {
            WarehouseRow.Field.TERMS.stream()
                    .filter(term -> FieldHeadings.of(term).matches(table.header(column)))
                    .map(WarehouseRow.Field::keyword)
                    .findFirst()
                    .ifPresent(word -> {
                        columns.claim(List.of(column));
                        table.problems()
                                .note(
                                        TableCode.TABLE_EXTRA_COLUMN,
                                        table.headerPosition(column),
                                        () -> "The column " + Words.quote(table.header(column))
                                                + " is not used. To order by it, declare a parameter "
                                                + Words.quote(word) + ", add the option "
                                                + TableCure.option(word, table.header(column))
                                                + ", and write: defaults { " + word + " " + word + " }");
                    });
        }
    }
}
