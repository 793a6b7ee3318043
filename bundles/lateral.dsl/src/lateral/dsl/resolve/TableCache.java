package lateral.dsl.resolve;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.tables.HistoryTable;
import lateral.tables.ObservationRow;
import lateral.tables.PolicyRow;
import lateral.tables.Reading;
import lateral.tables.RouteTable;
import lateral.tables.TableFile;
import lateral.tables.WarehouseRow;

/** Keeps what was read from tables for as long as their size and time stay the same, and memory allows. */
final class TableCache {
    private static final int MOST_PER_KIND = 32;

    final Shelf<List<WarehouseRow>> warehouses = new Shelf<>();
    final Shelf<RouteTable> routes = new Shelf<>();
    final Shelf<HistoryTable> histories = new Shelf<>();
    final Shelf<List<PolicyRow>> policies = new Shelf<>();
    final Shelf<List<ObservationRow>> observations = new Shelf<>();

    private record Stamp(long size, FileTime modified, List<?> arguments) {}

    private record Entry<T>(Stamp stamp, Reading<T> reading) {}

    /** The tables of one kind, the least recently used first. */
    static final class Shelf<T> {
        private final Map<TableFile, SoftReference<Entry<T>>> entries = new LinkedHashMap<>(MOST_PER_KIND, 1, true);

        /** @param arguments all else that the reader's answer depends on */
        synchronized Reading<T> read(TableFile file, List<?> arguments, Function<TableFile, Reading<T>> reader) {
            Stamp stamp;
            try {
                BasicFileAttributes attributes = Files.readAttributes(file.path(), BasicFileAttributes.class);
                stamp = new Stamp(attributes.size(), attributes.lastModifiedTime(), arguments);
            } catch (IOException unreadable) {
                // The reader has the words for it.
                return reader.apply(file);
            }
            Optional<Entry<T>> kept = Optional.ofNullable(entries.get(file)).map(SoftReference::get);
            if (kept.isPresent() && kept.get().stamp.equals(stamp)) {
                return kept.get().reading;
            }
            Reading<T> reading = reader.apply(file);
            // A fault of the whole file, such as a lock or a permission, can pass without the file changing.
            if (reading.value().isPresent()
                    || reading.problems().stream()
                            .allMatch(problem -> problem.position().isPresent())) {
                entries.put(file, new SoftReference<>(new Entry<>(stamp, reading)));
            }
            if (entries.size() > MOST_PER_KIND) {
                entries.remove(entries.keySet().iterator().next());
            }
            return reading;
        }
    }
}
