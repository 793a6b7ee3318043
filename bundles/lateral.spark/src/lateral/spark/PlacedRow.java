package lateral.spark;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Row;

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

    /** From four columns of a Spark row that are in the order of the components. */
    static PlacedRow in(Row row, int first) {
        return new PlacedRow(
                row.getInt(first),
                row.getLong(first + 1),
                row.getLong(first + 2),
                List.copyOf(row.<String>getList(first + 3)));
    }

    static <T> Iterator<PlacedRow> each(Iterator<T> items, Function<T, PlacedRow> row) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, 0), false)
                .map(row)
                .iterator();
    }

    PlacedRow with(List<String> others) {
        return new PlacedRow(file, block, serial, others);
    }

    PlacedRow earlier(PlacedRow other) {
        return IN_ORDER.compare(this, other) <= 0 ? this : other;
    }

    static List<List<String>> cellsInOrder(Collection<PlacedRow> rows) {
        return rows.stream().distinct().sorted(IN_ORDER).map(PlacedRow::cells).toList();
    }
}
