package lateral.tables;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What became of the rows below a table's header. Each is either used or left out for one reason. */
public record RowAccount(RowCount used, Map<Omission, RowCount> leftOut) {
    public static final RowAccount EMPTY = new RowAccount(RowCount.ZERO, Map.of());

    /** @param units NaN in a table without quantities, and where they cannot be read */
    public record RowCount(long rows, double units) {
        public static final RowCount ZERO = new RowCount(0, 0);

        public RowCount plus(RowCount other) {
            return new RowCount(rows + other.rows, units + other.units);
        }
    }

    public RowAccount {
        leftOut = Collections.unmodifiableMap(new TreeMap<>(leftOut));
    }

    public static RowAccount leaving(Omission reason, RowCount count) {
        return count.rows() == 0 ? EMPTY : new RowAccount(RowCount.ZERO, Map.of(reason, count));
    }

    public RowAccount plus(RowAccount other) {
        Map<Omission, RowCount> both = new TreeMap<>(leftOut);
        other.leftOut.forEach((reason, count) -> both.merge(reason, count, RowCount::plus));
        return new RowAccount(used.plus(other.used), both);
    }
}
