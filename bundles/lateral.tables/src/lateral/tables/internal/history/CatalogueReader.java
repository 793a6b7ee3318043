package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.tables.HistoryOptions;
import lateral.tables.HistorySummary;
import lateral.tables.Names;
import lateral.tables.ProductTable;
import lateral.tables.RowFilter;
import lateral.tables.RowKeys;
import lateral.tables.TableCell;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.files.TableStream;
import lateral.tables.internal.grid.HeldRows;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.history.HistoryLayout.RowMeaning;
import lateral.tables.internal.kinds.AssortmentReader;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.ProductColumns;
import lateral.tables.internal.kinds.RowFilters;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.products.ProductSplit;
import lateral.tables.internal.products.ProductSplitter;
import lateral.tables.internal.products.ProductSplitter.Rules;
import lateral.tables.internal.products.TableSplitter;
import lateral.tables.internal.stock.ExportKind;

/**
 * Reads the history of many products in two steps. First the rows are dealt out to their products, and a few of them show
 * what all have in common: the periods and the warehouses. Later each product's rows are read like any other history.
 */
public final class CatalogueReader {
    private final HistoryRequest request;
    private final List<String> headers;
    private final Function<InputTable, HistoryLayout> layout;
    private final ProductSplit split;
    private final Optional<SharedPeriods> periods;
    private final boolean issues;
    private final List<TableCell<String>> added;
    private final HistorySummary summary;
    private final Periods calendar;

    private CatalogueReader(
            HistoryRequest request,
            TableStream stream,
            HistoryLayout found,
            Rules rules,
            ProductSplit split,
            HistoryCells outline,
            List<String> remarks) {
        this.request = request;
        this.split = split;
        headers = stream.head().headers();
        layout = found.forOtherRows();
        periods = found.shape() == RowMeaning.ROW_PER_SALE
                ? Optional.of(outline.sharedPeriods(rules.outlined().get(0)))
                : Optional.empty();
        issues = Arrays.stream(outline.amountsByRow()).map(Math::signum).sum() < 0;
        WarehouseNumbers warehouses = new WarehouseNumbers(outline, request);
        warehouses.reportUnused(remarks);
        added = warehouses.added();
        calendar = outline.mapping().periods();
        List<String> labels = calendar.labels();
        summary = new HistorySummary(
                labels.size(),
                outline.mapping().noun(),
                labels.get(0),
                labels.get(labels.size() - 1),
                warehouses.count(),
                remarks);
        if (summary.warehouses() == 0) {
            throw stream.head()
                    .badHeader(
                            "The history has no row for any warehouse of the model.",
                            "Name the warehouses as the table does, or take them from the history.");
        }
    }

    private static TableStream stream(HistoryRequest request, Problems problems) {
        Vocabulary own = LayoutFinder.vocabulary(request);
        Vocabulary product = TableSplitter.vocabulary(request.file());
        Vocabulary vocabulary = row -> own.score(row) + HeaderScores.NAME * product.score(row);
        return TableStream.open(request.file(), vocabulary.expecting(request.words()), problems);
    }

    public static RowKeys historyKeys(HistoryRequest request, Problems problems) {
        InputTable head = stream(request, problems).head();
        List<Integer> products = ProductColumns.of(head, request.file());
        HistoryLayout layout = layout(head, request, products);
        Map<Integer, List<RowFilter>> filters = request.options().where().stream()
                .collect(Collectors.groupingBy(filter -> Columns.named(head, filter.column())));
        return new RowKeys(head.separator(), head.headers(), products, periodKey(layout), layout.warehouses(), filters);
    }

    public static RowKeys productKeys(TableFile file, Problems problems) {
        InputTable head =
                TableStream.open(file, TableSplitter.vocabulary(file), problems).head();
        return new RowKeys(
                head.separator(), head.headers(), ProductColumns.of(head, file, true), List.of(), List.of(), Map.of());
    }

    private static List<Integer> periodKey(HistoryLayout layout) {
        return Stream.concat(layout.periods().stream(), PeriodLabels.yearSources(layout).stream())
                .toList();
    }

    public static Optional<CatalogueReader> open(HistoryRequest request, Problems problems) {
        TableStream stream = stream(request, problems);
        InputTable head = stream.head();
        List<Integer> products = ProductColumns.of(head, request.file());
        HistoryLayout layout = layout(head, request, products);
        HistoryTestimony.ofColumns(layout, request);
        List<List<Integer>> keys = layout.warehouses().isEmpty()
                ? List.of(periodKey(layout))
                : List.of(periodKey(layout), layout.warehouses());
        RowFilters filters = filters(head, request, RowFilters.Absence.IN_HISTORY);
        Rules rules = new Rules(
                filledDown(layout, products),
                TableSplitter.passing(stream, filters),
                keys,
                layout.counted() ? List.of() : layout.values());
        if (problems.failed()) {
            return Optional.empty();
        }
        ProductSplitter splitter = new ProductSplitter(stream, products, rules);
        ProductSplit split =
                splitter.split().orElseThrow(() -> splitter.failing() > 0 ? filters.nonePass() : head.noRows());
        List<String> remarks = new ArrayList<>();
        remarks.add("split into " + Words.count(split.products().size(), "product"));
        if (splitter.failing() > 0) {
            remarks.add("left out " + Words.count(splitter.failing(), "row") + " by 'where'");
        }
        HistoryLayout outline = layout.forOtherRows().apply(InputTable.of(split.outline(), problems));
        CatalogueReader reader = new CatalogueReader(
                request, stream, layout, rules, split, HistoryCells.ofOutline(outline, request, remarks), remarks);
        // Rows that were handed in may be only an outline of the file.
        if (!head.isPart()) {
            reader.periods.ifPresent(shared -> EarlyEnds.ofCatalogue(splitter.pairs(), shared, layout, request));
        }
        problems.accountBy(splitter::account);
        return Optional.of(reader);
    }

    /** Splits a table of any other kind. */
    public static ProductTable split(TableFile file, Optional<ExportKind> export, Problems problems) {
        return split(file, export, export.map(kind -> kind.vocabulary(file)), problems);
    }

    public static ProductTable splitAssortment(TableFile file, Problems problems) {
        return split(file, Optional.empty(), Optional.of(AssortmentReader.vocabulary(file)), problems);
    }

    /** @param known the headers of a kind of table that is expected to have products, so that any header of one will do */
    private static ProductTable split(
            TableFile file, Optional<ExportKind> export, Optional<Vocabulary> known, Problems problems) {
        Vocabulary product = TableSplitter.vocabulary(file);
        Vocabulary vocabulary = known.<Vocabulary>map(own -> row -> own.score(row) + product.score(row))
                .orElse(product);
        if (file.columns(ProductColumns.PRODUCT).isEmpty()
                && !hasProducts(file, vocabulary, known.isPresent(), problems)) {
            return ProductTable.forAll(file.held().isEmpty() ? file.heldAs(TableOpener.hold(file, problems)) : file);
        }
        TableStream stream = TableStream.open(file, vocabulary, problems);
        InputTable head = stream.head();
        List<Integer> products = ProductColumns.of(head, file, known.isPresent());
        HistoryLayout keyless = new HistoryLayout(
                head, RowMeaning.ROW_PER_SALE, List.of(), List.of(), List.of(head.width() - 1), List.of());
        RowFilters filters =
                RowFilters.of(head, file, export.map(ExportKind::absence).orElse(RowFilters.Absence.IN_TABLE));
        List<Integer> units =
                export.map(kind -> kind.unitColumns(head.muted(), file)).orElse(List.of());
        // In an export, an empty status or date is no label that is shown once.
        Set<Integer> runs = filledDown(keyless, products);
        runs.removeIf(column -> export.isPresent()
                ? column > Collections.max(products)
                : known.isPresent() && !products.contains(column));
        ProductSplitter splitter = new ProductSplitter(
                stream, products, new Rules(runs, TableSplitter.passing(stream, filters), List.of(), units));
        Optional<ProductSplit> split = splitter.split();
        if (split.isEmpty() && !problems.failed() && filters.absence() == RowFilters.Absence.IN_TABLE) {
            throw splitter.failing() > 0 ? filters.nonePass() : head.noRows();
        }
        problems.accountBy(splitter::account);
        return split.map(parts -> ProductTable.of(file, parts)).orElse(ProductTable.EMPTY);
    }

    /** What is wrong with a table without products is for the reader of its kind to say. Stock is expected to have them. */
    private static boolean hasProducts(TableFile file, Vocabulary vocabulary, boolean ofStock, Problems problems) {
        try {
            return !ProductColumns.of(
                            TableStream.open(file, vocabulary, problems.muted()).head(), file, ofStock)
                    .isEmpty();
        } catch (TableRefusal unreadable) {
            return ofStock;
        }
    }

    /** The columns of the product are no candidates for anything else. */
    private static HistoryLayout layout(InputTable head, HistoryRequest request, List<Integer> products) {
        if (products.isEmpty()) {
            throw head.badHeader(
                    "The model has products, but the history has no column 'product'.",
                    "Name the one that is meant in the model: (product: \"…\").");
        }
        List<String> apart = Stream.concat(
                        request.file().columns(HistoryRequest.SUMMED).stream(),
                        products.stream().map(head::header))
                .toList();
        HistoryLayout layout = LayoutFinder.find(head, request.withColumns(HistoryRequest.SUMMED, apart));
        if (!Collections.disjoint(products, layout.keys())
                || !layout.counted() && !Collections.disjoint(products, layout.values())) {
            throw head.badHeader(
                    "The model names the same column of the history twice.", "Name a different one for the product.");
        }
        return layout;
    }

    private static Set<Integer> filledDown(HistoryLayout layout, List<Integer> products) {
        InputTable head = layout.table();
        InputTable trial = head.muted();
        List<Integer> keys =
                Stream.concat(layout.warehouses().stream(), products.stream()).toList();
        HistoryLayout keyed =
                new HistoryLayout(head, layout.shape(), layout.periods(), keys, layout.values(), List.of());
        return new LabelRuns(keyed, new WarehouseLookup(new Names(List.of())).rows(trial, keyed.keys())).columns();
    }

    private static RowFilters filters(InputTable head, HistoryRequest request, RowFilters.Absence absence) {
        return new RowFilters(head, request.options().where(), absence);
    }

    public ProductSplit rows() {
        return split;
    }

    public List<TableCell<String>> products() {
        return split.products();
    }

    public TableFile file() {
        return request.file();
    }

    public List<TableCell<String>> added() {
        return added;
    }

    public Periods periods() {
        return calendar;
    }

    public HistorySummary summary() {
        return summary;
    }

    /** For a product without any row: the periods, and no warehouse. */
    public SalesRecord unsold(Names names) {
        return new SalesRecord(
                new HistoryRequest(request.file(), request.options(), names, Set.of(), Optional.empty()),
                Series.empty(calendar),
                List.of(),
                List.of(),
                new BitSet(),
                summary.noun(),
                List.of());
    }

    public Optional<SalesRecord> read(Optional<HeldRows> product, Names names, Set<Integer> served, Problems problems) {
        problems.witness().resumes(request.file());
        return product.flatMap(rows -> read(InputTable.of(rows, problems), names, served));
    }

    public Optional<SalesRecord> read(TableFile rows, Names names, Set<Integer> served, Problems problems) {
        TableStream stream = TableStream.open(rows, TableSplitter.vocabulary(request.file()), problems);
        InputTable head = stream.head();
        if (!head.headers().equals(headers)) {
            throw head.badHeader(
                    "The rows of a product need the header of the whole history.",
                    "That has " + Words.list(headers) + ".");
        }
        ProductSplitter splitter = new ProductSplitter(
                stream,
                ProductColumns.of(head, request.file()),
                new Rules(
                        Set.of(),
                        TableSplitter.passing(stream, filters(head, request, RowFilters.Absence.HARMLESS)),
                        List.of(),
                        List.of()));
        return splitter.split()
                .flatMap(own -> own.rowsOf(own.products().get(0).value()))
                .flatMap(held -> read(InputTable.of(held, problems), names, served));
    }

    private Optional<SalesRecord> read(InputTable table, Names names, Set<Integer> served) {
        HistoryOptions options = request.options();
        HistoryOptions own = new HistoryOptions(
                options.where(),
                options.per(),
                options.since(),
                options.until(),
                options.emptyAsZero(),
                false,
                options.forecast());
        return HistoryReader.readProduct(
                layout.apply(table),
                new HistoryRequest(request.file(), own, names, served, Optional.empty()),
                periods,
                issues);
    }
}
