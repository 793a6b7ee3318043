package lateral.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.kinds.LongHistoryReader;
import lateral.tables.internal.kinds.QuantityReader;
import lateral.tables.internal.kinds.RouteReader;
import lateral.tables.internal.kinds.WarehouseReader;
import lateral.tables.internal.kinds.WideHistoryReader;

/** One reader for each kind of table. None throws: whatever is wrong with a file comes back as a {@link TableProblem}. */
public final class TableReader {
    private TableReader() {}

    /** A name, and any of the {@link WarehouseRow.Field}s. */
    public static Reading<List<WarehouseRow>> warehouses(TableFile file) {
        return read(problems -> WarehouseReader.read(file, problems));
    }

    /** A list with from, to and cost, or a square matrix with the senders down its side. */
    public static Reading<RouteTable> routes(TableFile file, Names warehouses) {
        return read(problems -> RouteReader.read(file, warehouses, problems));
    }

    /**
     * A row per period and a column per warehouse.
     *
     * @param served the numbers of the warehouses that have no demand of their own; other columns are passed over
     */
    public static Reading<HistoryTable> wideHistory(TableFile file, Names warehouses, Set<Integer> served) {
        return history(served, problems -> WideHistoryReader.read(file, warehouses, served, problems));
    }

    /**
     * A row per sale.
     *
     * @param served the numbers of the warehouses that have no demand of their own; other sales are passed over
     */
    public static Reading<HistoryTable> longHistory(
            TableFile file, SalesColumns columns, Names warehouses, Set<Integer> served) {
        return history(served, problems -> LongHistoryReader.read(file, columns, warehouses, served, problems));
    }

    /** Name, stock and demand. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<ObservationRow>> observation(TableFile file, Names warehouses) {
        return read(problems -> QuantityReader.observation(file, warehouses, problems));
    }

    /** Name and level. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<PolicyRow>> policy(TableFile file, Names warehouses) {
        return read(problems -> QuantityReader.policy(file, warehouses, problems));
    }

    private static <T> Reading<T> read(Function<Problems, T> reader) {
        return Problems.collect(problems -> Optional.of(reader.apply(problems)));
    }

    private static Reading<HistoryTable> history(
            Set<Integer> served, Function<Problems, Optional<HistoryTable>> reader) {
        if (served.isEmpty()) {
            String message = "The history is not used, since every warehouse has a demand of its own.";
            TableProblem unused = new TableProblem(
                    TableCode.HISTORY_UNUSED.toString(), TableProblem.Severity.WARNING, Optional.empty(), message);
            return new Reading<>(Optional.empty(), List.of(unused));
        }
        return Problems.collect(reader);
    }
}
