package lateral.tables;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One reader for each kind of table. None throws: whatever is wrong with a file comes back as a {@link Problem}. */
public final class Tables {
    private Tables() {}

    /** A name, and any of the {@link WarehouseRow.Field}s. */
    public static Reading<List<WarehouseRow>> warehouses(TableFile file) {
        return pending();
    }

    /** A list with from, to and cost, or a square matrix with the senders down its side. */
    public static Reading<RouteTable> routes(TableFile file, Names warehouses) {
        return pending();
    }

    /**
     * A row per period and a column per warehouse.
     *
     * @param served the numbers of the warehouses that have no demand of their own; other columns are passed over
     */
    public static Reading<HistoryTable> wideHistory(TableFile file, Names warehouses, Set<Integer> served) {
        return pending();
    }

    /**
     * A row per sale.
     *
     * @param served the numbers of the warehouses that have no demand of their own; other sales are passed over
     */
    public static Reading<HistoryTable> longHistory(
            TableFile file, SalesColumns columns, Names warehouses, Set<Integer> served) {
        return pending();
    }

    /** Name, stock and demand. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<ObservationRow>> observation(TableFile file, Names warehouses) {
        return pending();
    }

    /** Name and level. No warehouse comes twice; whether all are there is the caller's to check. */
    public static Reading<List<PolicyRow>> policy(TableFile file, Names warehouses) {
        return pending();
    }

    private static <T> Reading<T> pending() {
        return new Reading<>(
                Optional.empty(),
                List.of(new Problem("table-format", Problem.Severity.ERROR, Optional.empty(), "Tables cannot be read yet.")));
    }
}
