package lateral.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import lateral.core.Progress;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.kinds.LongHistoryReader;
import lateral.tables.internal.kinds.QuantityReader;
import lateral.tables.internal.kinds.RouteReader;
import lateral.tables.internal.kinds.WarehouseReader;
import lateral.tables.internal.kinds.WideHistoryReader;

/**
 * One reader for each kind of table. Whatever is wrong with a file comes back as a {@link TableProblem}. All that they
 * throw is a {@link CancellationException}, soon after their progress is cancelled.
 */
public final class TableReader {
    private TableReader() {}

    /** A name, and any of the {@link WarehouseRow.Field}s. */
    public static Reading<List<WarehouseRow>> warehouses(TableFile file, Progress progress) {
        return read(progress, problems -> WarehouseReader.read(file, problems));
    }

    /** A list with from, to and cost, or a square matrix with the senders down its side. */
    public static Reading<RouteTable> routes(TableFile file, Names warehouses, Progress progress) {
        return read(progress, problems -> RouteReader.read(file, warehouses, problems));
    }

    /**
     * A row per period and a column per warehouse.
     *
     * @param served the numbers of the warehouses that have no demand of their own; other columns are passed over
     */
    public static Reading<HistoryTable> wideHistory(
            TableFile file, Names warehouses, Set<Integer> served, Progress progress) {
        return history(served, progress, problems -> WideHistoryReader.read(file, warehouses, served, problems));
    }

    /**
     * A row per sale.
     *
     * @param served the numbers of the warehouses that have no demand of their own; other sales are passed over
     */
    public static Reading<HistoryTable> longHistory(
            TableFile file, SalesColumns columns, Names warehouses, Set<Integer> served, Progress progress) {
        return history(
                served, progress, problems -> LongHistoryReader.read(file, columns, warehouses, served, problems));
    }

    /** Name, stock and demand. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<ObservationRow>> observation(TableFile file, Names warehouses, Progress progress) {
        return read(progress, problems -> QuantityReader.observation(file, warehouses, problems));
    }

    /** Name and level. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<PolicyRow>> policy(TableFile file, Names warehouses, Progress progress) {
        return read(progress, problems -> QuantityReader.policy(file, warehouses, problems));
    }

    public static Reading<List<WarehouseRow>> warehouses(TableFile file) {
        return warehouses(file, Progress.NONE);
    }

    public static Reading<RouteTable> routes(TableFile file, Names warehouses) {
        return routes(file, warehouses, Progress.NONE);
    }

    public static Reading<HistoryTable> wideHistory(TableFile file, Names warehouses, Set<Integer> served) {
        return wideHistory(file, warehouses, served, Progress.NONE);
    }

    public static Reading<HistoryTable> longHistory(
            TableFile file, SalesColumns columns, Names warehouses, Set<Integer> served) {
        return longHistory(file, columns, warehouses, served, Progress.NONE);
    }

    public static Reading<List<ObservationRow>> observation(TableFile file, Names warehouses) {
        return observation(file, warehouses, Progress.NONE);
    }

    public static Reading<List<PolicyRow>> policy(TableFile file, Names warehouses) {
        return policy(file, warehouses, Progress.NONE);
    }

    private static <T> Reading<T> read(Progress progress, Function<Problems, T> reader) {
        return Problems.collect(progress, problems -> Optional.of(reader.apply(problems)));
    }

    private static Reading<HistoryTable> history(
            Set<Integer> served, Progress progress, Function<Problems, Optional<HistoryTable>> reader) {
        if (served.isEmpty()) {
            String message = "The history is not used, since every warehouse has a demand of its own.";
            TableProblem unused = new TableProblem(
                    TableCode.HISTORY_UNUSED.toString(), TableProblem.Severity.WARNING, Optional.empty(), message);
            return new Reading<>(Optional.empty(), List.of(unused));
        }
        return Problems.collect(progress, reader);
    }
}
