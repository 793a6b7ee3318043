package lateral.tables;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.CalendarColumn;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.guess.ColumnFacts;
import lateral.tables.internal.guess.ExportGuesser;
import lateral.tables.internal.history.AvailabilityReader;
import lateral.tables.internal.history.CalendarReader;
import lateral.tables.internal.history.CatalogueReader;
import lateral.tables.internal.history.ForecastReader;
import lateral.tables.internal.history.HistoryGuesser;
import lateral.tables.internal.history.HistoryReader;
import lateral.tables.internal.history.HistoryRequest;
import lateral.tables.internal.kinds.AdjustmentReader;
import lateral.tables.internal.kinds.AssortmentReader;
import lateral.tables.internal.kinds.ProductReader;
import lateral.tables.internal.kinds.QuantityReader;
import lateral.tables.internal.kinds.RouteReader;
import lateral.tables.internal.kinds.SupplierReader;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.kinds.WarehouseReader;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.periods.PeriodSpans;
import lateral.tables.internal.stock.ArrivalReader;
import lateral.tables.internal.stock.ExportKind;
import lateral.tables.internal.stock.InventoryReader;

/**
 * One reader for each kind of table. Whatever is wrong with a file comes back as a {@link TableProblem}. All that they
 * throw is a {@link CancellationException}, soon after their progress is cancelled.
 */
public final class TableReader {
    /** The options that name the columns of each kind of table; see {@link TableFile#withColumns}. */
    public static final List<String> WAREHOUSE_COLUMNS = columns("name", List.of(WarehouseRow.Field.values()));

    /** Each parameter is an option too. */
    public static final List<String> ASSORTMENT_COLUMNS = columns("warehouse", AssortmentReader.FIELDS);

    public static final List<String> ADJUSTMENT_COLUMNS =
            List.of("period", "last", "warehouse", "forecast", "factor", "order");

    public static final List<String> ROUTE_COLUMNS =
            List.of("from", "to", "cost", "distance", "charge", "limit", "transit");
    public static final List<String> OBSERVATION_COLUMNS = List.of("name", "stock", "demand");
    public static final List<String> POLICY_COLUMNS = List.of("name", "level", "min", "max");
    public static final List<String> HISTORY_COLUMNS = List.of("period", "warehouse", "demand", "count", "summed");
    public static final List<String> FORECAST_COLUMNS = List.of("period", "warehouse", "demand", "summed");
    public static final List<String> AVAILABILITY_COLUMNS = List.of("period", "warehouse", "available");
    public static final List<String> CALENDAR_COLUMNS = List.of("period", "last", "warehouse");

    public static final List<String> INVENTORY_COLUMNS =
            List.of("warehouse", "stock", "date", "expiry", "unit", "summed");
    public static final List<String> ARRIVAL_COLUMNS =
            List.of("warehouse", "quantity", "received", "due", "date", "unit", "summed");

    /** Each parameter is an option too. */
    public static final List<String> PRODUCT_COLUMNS =
            with(columns("name", WarehouseRow.Field.OF_PRODUCTS), "supplier");

    public static final List<String> SUPPLIER_COLUMNS = with(columns("name", SupplierReader.FIELDS), "minvalue");

    private TableReader() {}

    private static List<String> columns(String key, List<WarehouseRow.Field> fields) {
        return Stream.concat(
                        Stream.of(key),
                        fields.stream()
                                .flatMap(field -> field == WarehouseRow.Field.DEMAND
                                        ? Stream.of(field.keyword(), "sd")
                                        : Stream.of(field.keyword())))
                .toList();
    }

    /**
     * A name, and any of the {@link WarehouseRow.Field}s.
     *
     * @param words the keywords in the model's text, which tell whether a column such as "Lead time" is meant for it
     */
    public static Reading<List<WarehouseRow>> warehouses(TableFile file, Set<String> words, Progress progress) {
        return read(progress, problems -> WarehouseReader.read(file, words, problems));
    }

    /**
     * A list with from, to, cost and perhaps charge and limit, or a square matrix with the senders down its side.
     *
     * @param words as for {@link #warehouses}
     */
    public static Reading<RouteTable> routes(TableFile file, Names warehouses, Set<String> words, Progress progress) {
        return read(progress, problems -> RouteReader.read(file, warehouses, false, words, problems));
    }

    /** The same with distances for costs. Sites that are no warehouses are passed over. */
    public static Reading<RouteTable> distances(
            TableFile file, Names warehouses, Set<String> words, Progress progress) {
        return read(progress, problems -> RouteReader.read(file, warehouses, true, words, problems));
    }

    /**
     * Past demand, with a row per sale, per period or per warehouse.
     *
     * @param served the numbers of the warehouses that have no demand of their own; other sales are passed over
     */
    public static Reading<HistoryTable> history(
            TableFile file, HistoryOptions options, Names warehouses, Set<Integer> served, Progress progress) {
        if (served.isEmpty() && !options.addsWarehouses()) {
            String message = "The history is not used, since every warehouse has a demand of its own.";
            TableProblem unused =
                    new TableProblem(TableCode.HISTORY_UNUSED.toString(), Severity.WARNING, Optional.empty(), message);
            return new Reading<>(Optional.empty(), List.of(unused));
        }
        HistoryRequest request = new HistoryRequest(file, options, warehouses, served, Optional.empty());
        return Problems.collect(
                progress,
                problems -> HistoryReader.read(request, problems).map(sales -> new HistoryTable(sales, problems)));
    }

    /** A history in which demand is unknown wherever a table of yes and no, shaped like it, says that there was no stock. */
    public static Reading<HistoryTable> availability(TableFile file, HistoryTable history, Progress progress) {
        return Problems.collect(
                progress,
                problems -> AvailabilityReader.read(file, history.sales(), problems)
                        .map(sales -> new HistoryTable(sales, problems)));
    }

    /** The planner's own forecasts, in periods of the history's length and numbering. They are NaN where there is none. */
    public static Reading<Series> forecasts(TableFile file, ForecastFrame history, Progress progress) {
        return Problems.collect(progress, problems -> ForecastReader.read(file, history.sales(), problems));
    }

    /** What is known in advance, for each warehouse of the history. Dated periods may be shorter or longer than its own. */
    public static Reading<List<CalendarColumn>> calendar(TableFile file, ForecastFrame history, Progress progress) {
        return Problems.collect(progress, problems -> CalendarReader.read(file, history.sales(), problems));
    }

    /**
     * The headers of any table, each with the first different texts below it. Of a large file only the start is read, and
     * one that cannot be read has none.
     */
    public static Map<String, List<String>> columns(TableFile file, int mostTexts, Progress progress) {
        Map<String, List<String>> columns = new LinkedHashMap<>();
        read(progress, problems -> {
            InputTable head = ExportGuesser.head(file, problems);
            new ColumnFacts(head)
                    .where(column -> true)
                    .forEach(column -> columns.putIfAbsent(
                            head.header(column),
                            head.column(column).distinct().limit(mostTexts).toList()));
            return head;
        });
        return columns;
    }

    /** Finds the layout and the columns of a sales file. The problems are those of reading it that way. */
    public static Reading<HistoryGuess> guess(TableFile file, Progress progress) {
        return Problems.collect(progress, problems -> HistoryGuesser.guess(file, problems));
    }

    /**
     * A name, and a column for any of the parameters.
     *
     * @param words as for {@link #warehouses}
     */
    public static Reading<List<ProductRow>> products(
            TableFile file, List<String> parameters, Set<String> words, Progress progress) {
        return read(progress, problems -> ProductReader.read(file, parameters, words, problems));
    }

    public static Reading<List<SupplierRow>> suppliers(TableFile file, Progress progress) {
        return read(progress, problems -> SupplierReader.read(file, problems));
    }

    /** The rows of one product: a warehouse, and a column for any field or parameter. */
    public static Reading<List<AssortmentRow>> assortment(
            TableFile file, Names warehouses, List<String> parameters, Progress progress) {
        return read(progress, problems -> AssortmentReader.read(file, warehouses, parameters, problems));
    }

    public static Reading<ProductTable> assortmentByProduct(TableFile file, Progress progress) {
        return read(progress, problems -> CatalogueReader.splitAssortment(file, problems));
    }

    /**
     * Those of all products. There may be no rows.
     *
     * @param products none for a model without them
     */
    public static Reading<List<AdjustmentRow>> adjustments(
            TableFile file, Names warehouses, Names products, Periods history, Progress progress) {
        Reading<List<AdjustmentRow>> reading =
                read(progress, problems -> AdjustmentReader.read(file, warehouses, products, history, problems));
        // A file without even a header is what a failed export leaves.
        boolean headed = reading.problems().stream()
                .anyMatch(problem -> problem.position().isPresent());
        return headed ? orEmpty(reading, List.of()) : reading;
    }

    /**
     * The periods that a date or a label names.
     *
     * @param fault hears the end of a sentence about a text that names none
     */
    public static Optional<PeriodSpan> span(String text, Periods history, Consumer<String> fault) {
        Optional<PeriodSpan> span = Problems.collect(
                        Progress.NONE, problems -> new PeriodSpans(List.of(text), history, problems).of(text))
                .value();
        if (span.isEmpty()) {
            fault.accept(PeriodSpans.fault(history));
        }
        return span;
    }

    /** Finds the number of a name as tables do, whatever its case and leading zeros. It is negative for an unknown one. */
    public static ToIntFunction<String> lookup(Names names) {
        return new WarehouseLookup(names)::find;
    }

    /** Splits a table by the columns that its option "product" names, by the one called so, or by the history's. */
    public static Reading<ProductTable> byProduct(TableFile file, Progress progress) {
        return read(progress, problems -> CatalogueReader.split(file, Optional.empty(), problems));
    }

    public static Reading<ProductTable> inventoryByProduct(TableFile file, Progress progress) {
        return read(progress, problems -> CatalogueReader.split(file, Optional.of(ExportKind.STOCK), problems));
    }

    /** There may be no rows. */
    public static Reading<ProductTable> arrivalsByProduct(TableFile file, Progress progress) {
        return orEmpty(
                read(progress, problems -> CatalogueReader.split(file, Optional.of(ExportKind.ORDERS), problems)),
                ProductTable.EMPTY);
    }

    /** A history with such a column. The problems are those that concern all products. */
    public static Reading<CatalogueHistory> catalogueHistory(
            TableFile file, HistoryOptions options, Names warehouses, Progress progress) {
        HistoryRequest request = ofAll(file, options, warehouses);
        return Problems.collect(
                progress, problems -> CatalogueReader.open(request, problems).map(CatalogueHistory::new));
    }

    /** The keys of a catalogue's history, from a file that need hold only its first rows. */
    public static Reading<RowKeys> historyKeys(
            TableFile sample, HistoryOptions options, Names warehouses, Progress progress) {
        return read(progress, problems -> CatalogueReader.historyKeys(ofAll(sample, options, warehouses), problems));
    }

    /** The same for any other table, of which only the product is found. */
    public static Reading<RowKeys> productKeys(TableFile sample, Progress progress) {
        return read(progress, problems -> CatalogueReader.productKeys(sample, problems));
    }

    private static HistoryRequest ofAll(TableFile file, HistoryOptions options, Names warehouses) {
        Set<Integer> all = IntStream.range(0, warehouses.size()).boxed().collect(Collectors.toUnmodifiableSet());
        return new HistoryRequest(file, options, warehouses, all, Optional.empty());
    }

    /**
     * Warehouse and stock. The usable rows of a warehouse's latest count add up, and one without a row is absent.
     *
     * @param history its periods, which tell what has expired
     */
    public static Reading<List<StockRow>> inventory(
            TableFile file, Names warehouses, Optional<Periods> history, Progress progress) {
        return read(progress, problems -> InventoryReader.read(file, warehouses, history, problems));
    }

    /**
     * Warehouse, quantity and due. There may be no rows.
     *
     * @param history the periods that a date is counted on from, if the model has a history
     */
    public static Reading<List<ArrivalRow>> arrivals(
            TableFile file, Names warehouses, Optional<Periods> history, Progress progress) {
        return orEmpty(read(progress, problems -> ArrivalReader.read(file, warehouses, history, problems)), List.of());
    }

    /** The day that a text names for certain; for a week or a month, its first. */
    public static Optional<LocalDate> day(String text) {
        return read(Progress.NONE, problems -> CalendarDays.of(List.of(text), problems))
                .value()
                .map(days -> days.get(text));
    }

    private static <T> Reading<T> orEmpty(Reading<T> reading, T nothing) {
        boolean empty = reading.value().isEmpty()
                && reading.problems().stream()
                        .filter(problem -> problem.severity() == Severity.ERROR)
                        .allMatch(problem -> problem.code().equals(TableCode.TABLE_EMPTY.toString()));
        return empty ? new Reading<>(Optional.of(nothing), List.of()) : reading;
    }

    /** Name, stock and demand. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<ObservationRow>> observation(TableFile file, Names warehouses, Progress progress) {
        return read(progress, problems -> QuantityReader.observation(file, warehouses, problems));
    }

    /** Name and level, or name, min and max. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<PolicyRow>> policy(TableFile file, Names warehouses, Progress progress) {
        return read(progress, problems -> QuantityReader.policy(file, warehouses, problems));
    }

    private static <T> Reading<T> read(Progress progress, Function<Problems, T> reader) {
        return Problems.collect(progress, problems -> Optional.of(reader.apply(problems)));
    }

    private static List<String> with(List<String> columns, String last) {
        return Stream.concat(columns.stream(), Stream.of(last)).toList();
    }
}
