package lateral.spark;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * A row of a large table with its place, since Spark keeps no order and the order of a table decides that of its
 * periods, warehouses and products.
 *
 * @param file its number among the table's files
 * @param block where the stretch of the file begins that one task read
 * @param serial rises from row to row within that stretch
 */
record PlacedRow(int file, long block, long serial, List<String> cells) implements Serializable {
    static final Comparator<PlacedRow> IN_ORDER = Comparator.comparingInt(PlacedRow::file)
            .thenComparingLong(PlacedRow::block)
            .thenComparingLong(PlacedRow::serial);

    PlacedRow earlier(PlacedRow other) {
        return IN_ORDER.compare(this, other) <= 0 ? this : other;
    }

    static List<List<String>> cellsInOrder(Collection<PlacedRow> rows) {
        return rows.stream().distinct().sorted(IN_ORDER).map(PlacedRow::cells).toList();
    }
}
