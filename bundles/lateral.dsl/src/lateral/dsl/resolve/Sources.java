package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import lateral.core.Progress;
import lateral.core.series.CalendarColumn;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.dsl.Place;
import lateral.dsl.analysis.Origin;
import lateral.dsl.analysis.TableAccount;
import lateral.dsl.analysis.TableKind;
import lateral.model.RouteImport;
import lateral.model.Source;
import lateral.model.Text;
import lateral.model.check.Code;
import lateral.tables.AdjustmentRow;
import lateral.tables.ArrivalRow;
import lateral.tables.AssortmentRow;
import lateral.tables.CatalogueHistory;
import lateral.tables.CellPosition;
import lateral.tables.ForecastFrame;
import lateral.tables.HistoryOptions;
import lateral.tables.HistoryTable;
import lateral.tables.Names;
import lateral.tables.ObservationRow;
import lateral.tables.PolicyRow;
import lateral.tables.ProductRow;
import lateral.tables.ProductTable;
import lateral.tables.Reading;
import lateral.tables.RouteTable;
import lateral.tables.RowAccount;
import lateral.tables.StockRow;
import lateral.tables.SupplierRow;
import lateral.tables.TableFile;
import lateral.tables.TableReader;
import lateral.tables.WarehouseRow;

/** Reads the tables that a model names, and reports what their readers have to say. */
sealed class Sources permits ProductSources {
    /** What was read from a table. */
    record Loaded<T>(T content, TableFile file, Text path) {
        Origin origin(CellPosition position) {
            return new Origin(
                    path, Place.inTable(position.file().orElse(file.path()), position.line(), position.column()));
        }

        <U> Loaded<U> map(Function<T, U> part) {
            return new Loaded<>(part.apply(content), file, path);
        }
    }

    final FindingLog findings;
    final SourceFiles files;
    final TableCache cache;
    final Progress progress;

    /** What all products of a catalogue share. It is kept, since the files may change while products are solved. */
    final Map<Source, Optional<Loaded<List<WarehouseRow>>>> sites = new HashMap<>();

    final Map<Source, Optional<Loaded<RouteTable>>> routes = new HashMap<>();
    final Map<Source, ProductTable> byProduct = new HashMap<>();

    private final Map<Integer, TableAccount> accounts = new TreeMap<>();
    private final Set<Integer> forAll = new HashSet<>();

    Sources(FindingLog findings, SourceFiles files, TableCache cache, Progress progress) {
        this.findings = findings;
        this.files = files;
        this.cache = cache;
        this.progress = progress;
    }

    Optional<Loaded<List<WarehouseRow>>> warehouses(Source source) {
        return sites.computeIfAbsent(source, absent -> {
            Set<String> words = new Statements(findings).words();
            return read(
                    source, cache.warehouses, List.of(words), file -> TableReader.warehouses(file, words, progress));
        });
    }

    /** Costs, or distances if the statement has a cost. */
    Optional<Loaded<RouteTable>> routes(RouteImport statement, Names names) {
        return routes.computeIfAbsent(statement.getSource(), source -> {
            Set<String> words = new Statements(findings).words();
            return statement.getCost() == null
                    ? read(
                            source,
                            cache.routes,
                            List.of(names, words),
                            file -> TableReader.routes(file, names, words, progress))
                    : read(
                            source,
                            cache.distances,
                            List.of(names, words),
                            file -> TableReader.distances(file, names, words, progress));
        });
    }

    Optional<Loaded<List<PolicyRow>>> policy(Source source, Names names) {
        return read(source, cache.policies, List.of(names), file -> TableReader.policy(file, names, progress));
    }

    Optional<Loaded<List<ObservationRow>>> observation(Source source, Names names) {
        return read(source, cache.observations, List.of(names), file -> TableReader.observation(file, names, progress));
    }

    Optional<Loaded<List<StockRow>>> inventory(Source source, Names names, Optional<Periods> history) {
        return read(
                source,
                cache.inventories,
                List.of(names, history),
                file -> TableReader.inventory(file, names, history, progress));
    }

    Optional<Loaded<List<ArrivalRow>>> arrivals(Source source, Names names, Optional<Periods> history) {
        return read(
                source,
                cache.arrivals,
                List.of(names, history),
                file -> TableReader.arrivals(file, names, history, progress));
    }

    Optional<Loaded<HistoryTable>> history(Source source, HistoryOptions options, Names names, Set<Integer> served) {
        return read(
                source,
                cache.histories,
                List.of(options, names, served),
                file -> TableReader.history(file, options, names, served, progress));
    }

    Optional<Loaded<HistoryTable>> availability(Source source, HistoryTable history) {
        return read(
                source,
                cache.availability,
                List.of(history),
                file -> TableReader.availability(file, history, progress));
    }

    Optional<Loaded<Series>> forecasts(Source source, ForecastFrame history) {
        return read(source, cache.forecasts, List.of(history), file -> TableReader.forecasts(file, history, progress));
    }

    Optional<Loaded<List<CalendarColumn>>> calendar(Source source, ForecastFrame history) {
        return read(source, cache.calendars, List.of(history), file -> TableReader.calendar(file, history, progress));
    }

    Optional<Loaded<List<ProductRow>>> products(Source source, List<String> parameters) {
        Set<String> words = new Statements(findings).words();
        return read(
                source,
                cache.products,
                List.of(parameters, words),
                file -> TableReader.products(file, parameters, words, progress));
    }

    Optional<Loaded<List<SupplierRow>>> suppliers(Source source) {
        return read(source, cache.suppliers, List.of(), file -> TableReader.suppliers(file, progress));
    }

    Optional<Loaded<List<AssortmentRow>>> assortment(Source source, Names names, List<String> parameters) {
        return read(
                source,
                cache.assortments,
                List.of(names, parameters),
                file -> TableReader.assortment(file, names, parameters, progress));
    }

    /** Whether each product gets only its own rows of a table. */
    boolean isSplit(Source source) {
        return false;
    }

    Optional<Loaded<List<AdjustmentRow>>> adjustments(Source source, Names names, Names products, Periods history) {
        return read(
                source,
                cache.adjustments,
                List.of(names, products, history),
                file -> TableReader.adjustments(file, names, products, history, progress));
    }

    Optional<Loaded<CatalogueHistory>> catalogueHistory(Source source, HistoryOptions options, Names names) {
        return read(
                source,
                cache.catalogueHistories,
                List.of(options, names),
                file -> TableReader.catalogueHistory(file, options, names, progress));
    }

    /** Sorts the rows of every table that can have a product column by the model's products, and returns the history so sorted. */
    Optional<Loaded<CatalogueHistory>> splitByProduct(Names products, Optional<Loaded<CatalogueHistory>> history) {
        // A list of products that could not be read is no reason to find fault with every row.
        boolean known = products.size() > 0 && !findings.hasErrors();
        for (Source source : files.located().keySet()) {
            TableKind kind = TableKind.of(source);
            if (kind.isByProduct() && kind != TableKind.HISTORY && kind != TableKind.ADJUSTMENTS) {
                read(source, cache.byProduct, List.of(kind), file -> switch (kind) {
                            case INVENTORY -> TableReader.inventoryByProduct(file, progress);
                            case ARRIVALS -> TableReader.arrivalsByProduct(file, progress);
                            case ASSORTMENT -> TableReader.assortmentByProduct(file, progress);
                            default -> TableReader.byProduct(file, progress);
                        })
                        .flatMap(table -> known
                                ? report(source, table.file, table.content.among(products, progress))
                                : Optional.of(table))
                        .ifPresent(table -> keep(source, table.content, products));
            }
        }
        return history.flatMap(table -> known
                ? report((Source) table.path.eContainer(), table.file, table.content.among(products, progress))
                : history);
    }

    private void keep(Source source, ProductTable table, Names products) {
        byProduct.put(source, table);
        TableKind kind = TableKind.of(source);
        if (table.isForAll()) {
            forAll.add(source.getOffset());
            if (products.size() > 1 && (kind == TableKind.INVENTORY || kind == TableKind.ARRIVALS)) {
                findings.add(
                        Code.SHARED_STOCK,
                        source.getPath(),
                        "This table has no column of products, so each product is given all its rows. Name that column: (product: \"…\").");
            }
        }
    }

    boolean isForAll(TableAccount table) {
        return forAll.contains(table.offset());
    }

    /** In the order of the text. */
    List<TableAccount> accounts() {
        return List.copyOf(accounts.values());
    }

    void account(Source source, RowAccount rows) {
        accounts.merge(
                source.getOffset(),
                new TableAccount(
                        source.getOffset(),
                        TableKind.of(source),
                        source.getPath().getValue(),
                        rows),
                TableAccount::plus);
    }

    <T> Optional<Loaded<T>> read(
            Source source,
            TableCache.ReadingCache<T> readings,
            List<?> arguments,
            Function<TableFile, Reading<T>> reader) {
        return Optional.ofNullable(files.located().get(source))
                .flatMap(file -> report(source, file, readings.read(file, arguments, reader)));
    }

    <T> Optional<Loaded<T>> report(Source source, TableFile file, Reading<T> reading) {
        Loaded<Reading<T>> table = new Loaded<>(reading, file, source.getPath());
        reading.problems().forEach(problem -> findings.add(problem, table));
        account(source, reading.rows());
        return reading.value().map(content -> new Loaded<>(content, file, source.getPath()));
    }
}
