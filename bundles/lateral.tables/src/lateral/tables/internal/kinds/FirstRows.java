package lateral.tables.internal.kinds;

import java.util.HashMap;
import java.util.Map;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.InputTable;

/** Sees to it that no two rows are about the same thing. */
final class FirstRows<K> {
    private final InputTable table;
    private final int column;
    private final Map<K, Integer> rows = new HashMap<>();

    FirstRows(InputTable table, int column) {
        this.table = table;
        this.column = column;
    }

    /** True for the first row with this key; any later one is an error. */
    boolean claim(K key, int row) {
        int first = rows.merge(key, row, Math::min);
        if (first != row) {
            table.problems()
                    .error(
                            TableCode.TABLE_DUPLICATE,
                            table.position(row, column),
                            () -> table.describe(row, column) + " is already in " + table.line(first)
                                    + ". Keep one of the two rows.");
        }
        return first == row;
    }
}
