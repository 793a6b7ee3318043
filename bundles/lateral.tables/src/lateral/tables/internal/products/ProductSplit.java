package lateral.tables.internal.products;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.RowAccount;
import lateral.tables.RowAccount.RowCount;
import lateral.tables.TableCell;
import lateral.tables.TableClauses;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.HeldRows;
import lateral.tables.internal.kinds.WarehouseLookup;

/** The rows of a table by product. Once made, it is only read, from any number of threads. */
public final class ProductSplit {
    /** What a spreadsheet makes of a barcode. */
    private static final Pattern SHORTENED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d+");

    record Product(TableCell<String> name, PackedRows rows) {}

    private final RowCodec codec;
    private final String header;
    private final List<Product> products;
    private final PackedRows outline;
    private final WarehouseLookup lookup;

    /** For each of the lookup's names, the spellings that stand for it. */
    private final Map<Integer, List<Product>> spellings;

    /** @param header that of the column of products */
    ProductSplit(RowCodec codec, String header, List<Product> products, PackedRows outline) {
        this(
                codec,
                header,
                products,
                outline,
                new Names(
                        products.stream().map(product -> product.name().value()).toList()));
    }

    private ProductSplit(RowCodec codec, String header, List<Product> products, PackedRows outline, Names names) {
        this.codec = codec;
        this.header = header;
        this.products = products;
        this.outline = outline;
        lookup = new WarehouseLookup(names);
        spellings = products.stream()
                .collect(Collectors.groupingBy(
                        product -> lookup.find(product.name().value())));
    }

    public List<TableCell<String>> products() {
        return products.stream().map(Product::name).toList();
    }

    /** A product's name matches as that of a warehouse does. */
    public Optional<HeldRows> rowsOf(String name) {
        int found = lookup.find(name);
        return Optional.of(found)
                .filter(number -> number != WarehouseLookup.NONE)
                .map(spellings::get)
                .map(own -> problems -> codec.unpack(own, problems));
    }

    /** The first row for each different value of the keys that were to be outlined. */
    public HeldRows outline() {
        return problems -> codec.unpack(List.of(new Product(products.get(0).name(), outline)), problems);
    }

    /** The same rows under the names of a model's products. Those that belong to none are reported. */
    public ProductSplit among(Names names, TableFile file, Problems problems) {
        ProductSplit matched = new ProductSplit(codec, header, products, outline, names);
        List<Product> strangers = matched.spellings.getOrDefault(WarehouseLookup.NONE, List.of());
        RowCount count =
                strangers.stream().map(product -> product.rows().count()).reduce(RowCount.ZERO, RowCount::plus);
        problems.accountBy(() -> RowAccount.leaving(Omission.OTHER_PRODUCT, count));
        problems.witness().resumes(file);
        if (!strangers.isEmpty() && problems.witness().listens()) {
            Grid rows = codec.unpack(strangers, problems);
            IntStream.range(1, rows.rowCount())
                    .forEach(row -> problems.witness()
                            .passesOverRow(() -> rows.positions().at(row, 0), Omission.OTHER_PRODUCT.sentence()));
        }
        if (!strangers.isEmpty() && !file.clauses().skipsUnknown()) {
            matched.report(strangers.stream().map(Product::name).toList(), count.rows(), problems);
        }
        return matched;
    }

    private void report(List<TableCell<String>> strangers, long rows, Problems problems) {
        boolean none = strangers.size() == products.size();
        Optional<TableCell<String>> shortened = strangers.stream()
                .filter(name -> SHORTENED.matcher(name.value()).matches())
                .findFirst();
        TableCure skip = TableCure.option(TableClauses.UNKNOWN, TableClauses.SKIP);
        String listed = Words.list(strangers.stream().map(TableCell::value).toList());
        String fault = none
                ? "No row names a product of the model, such as "
                        + Words.quote(lookup.names().get(0)) + ": under " + Words.quote(header) + " the table has "
                        + listed + "."
                : "Left out " + Words.count(rows, "row") + " with " + listed + " under " + Words.quote(header)
                        + ", since the model has no such product.";
        String advice = shortened
                .map(name -> " A spreadsheet has shortened a long number to " + Words.quote(name.value())
                        + ". Export the table again with that column as text.")
                .orElseGet(() ->
                        Words.suggest(lookup.names().nearest(strangers.get(0).value()))
                                + (none
                                        ? " Name the column that has the model's names: (product: \"…\")."
                                        : " Correct the name, or add the product.")
                                + " If the rows are not meant, add the option " + skip + ".");
        problems.add(
                TableCode.TABLE_UNKNOWN_PRODUCT,
                none ? Severity.ERROR : Severity.WARNING,
                Optional.of(shortened.orElse(strangers.get(0)).position()),
                () -> fault + advice,
                shortened.isEmpty() && !none ? List.of(skip) : List.of());
    }

    /** Reports names that are probably one product, but are planned as two. */
    public void reportSimilar(Problems problems) {
        Map<String, TableCell<String>> seen = new HashMap<>();
        for (Product product : products) {
            TableCell<String> name = product.name();
            TableCell<String> first = seen.computeIfAbsent(WarehouseLookup.loosely(name.value()), loose -> name);
            if (lookup.find(first.value()) != lookup.find(name.value())
                    && lookup.find(first.value()) != WarehouseLookup.NONE
                    && lookup.find(name.value()) != WarehouseLookup.NONE) {
                problems.warning(
                        TableCode.TABLE_SIMILAR_PRODUCTS,
                        name.position(),
                        () -> Words.quote(name.value()) + " in "
                                + name.position().describeRow()
                                + " and " + Words.quote(first.value()) + " in "
                                + first.position().describeRow()
                                + " differ only in case or leading zeros, but are planned as two"
                                + " products. If they are one, spell them alike, or declare it with 'products from' a list that has one spelling.");
            }
        }
    }
}
