package lateral.dsl.resolve;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.core.series.CalendarColumn;
import lateral.core.series.Series;
import lateral.tables.AdjustmentRow;
import lateral.tables.ArrivalRow;
import lateral.tables.AssortmentRow;
import lateral.tables.CatalogueHistory;
import lateral.tables.HistoryTable;
import lateral.tables.ObservationRow;
import lateral.tables.PolicyRow;
import lateral.tables.ProductRow;
import lateral.tables.ProductTable;
import lateral.tables.Reading;
import lateral.tables.RouteTable;
import lateral.tables.StockRow;
import lateral.tables.SupplierRow;
import lateral.tables.TableFile;
import lateral.tables.WarehouseRow;

/** Keeps what was read from tables for as long as their size and time stay the same, and memory allows. */
final class TableCache {
    /** Enough for the tables of all the models that are open in an editor. */
    private static final int MOST_PER_KIND = 32;

    final ReadingCache<List<WarehouseRow>> warehouses = new ReadingCache<>();
    final ReadingCache<RouteTable> routes = new ReadingCache<>();
    final ReadingCache<HistoryTable> histories = new ReadingCache<>();
    final ReadingCache<RouteTable> distances = new ReadingCache<>();
    final ReadingCache<HistoryTable> availability = new ReadingCache<>();
    final ReadingCache<Series> forecasts = new ReadingCache<>();
    final ReadingCache<List<CalendarColumn>> calendars = new ReadingCache<>();
    final ReadingCache<List<StockRow>> inventories = new ReadingCache<>();
    final ReadingCache<List<ArrivalRow>> arrivals = new ReadingCache<>();
    final ReadingCache<List<ProductRow>> products = new ReadingCache<>();
    final ReadingCache<List<SupplierRow>> suppliers = new ReadingCache<>();
    final ReadingCache<CatalogueHistory> catalogueHistories = new ReadingCache<>();
    final ReadingCache<ProductTable> byProduct = new ReadingCache<>();
    final ReadingCache<List<AssortmentRow>> assortments = new ReadingCache<>();
    final ReadingCache<List<AdjustmentRow>> adjustments = new ReadingCache<>();
    final ReadingCache<List<PolicyRow>> policies = new ReadingCache<>();
    final ReadingCache<List<ObservationRow>> observations = new ReadingCache<>();

    private record FileState(long size, FileTime modified) {}

    private record CachedReading<T>(List<FileState> stamps, List<?> arguments, Reading<T> reading) {}

    /** The tables of one kind, the least recently used first. */
    static final class ReadingCache<T> {
        private final Map<TableFile, SoftReference<CachedReading<T>>> entries =
                new LinkedHashMap<>(MOST_PER_KIND, 1, true);

        /** @param arguments all else that the reader's answer depends on */
        synchronized Reading<T> read(TableFile file, List<?> arguments, Function<TableFile, Reading<T>> reader) {
            List<FileState> stamps = new ArrayList<>();
            try {
                for (Path path : file.paths()) {
                    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
                    stamps.add(new FileState(attributes.size(), attributes.lastModifiedTime()));
                }
            } catch (IOException unreadable) {
                // The reader has the words for it.
                return reader.apply(file);
            }
            Optional<CachedReading<T>> kept =
                    Optional.ofNullable(entries.get(file)).map(SoftReference::get);
            if (kept.isPresent()
                    && kept.get().stamps.equals(stamps)
                    && kept.get().arguments.equals(arguments)) {
                return kept.get().reading;
            }
            Reading<T> reading = reader.apply(file);
            // A fault of the whole file, such as a lock or a permission, can pass without the file changing.
            if (reading.value().isPresent()
                    || reading.problems().stream()
                            .allMatch(problem -> problem.position().isPresent())) {
                entries.put(file, new SoftReference<>(new CachedReading<>(stamps, arguments, reading)));
            }
            if (entries.size() > MOST_PER_KIND) {
                entries.remove(entries.keySet().iterator().next());
            }
            return reading;
        }
    }
}
