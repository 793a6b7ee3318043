package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;
import lateral.tables.internal.rows.KeyColumn;

/**
 * The periods or the warehouses of a table: their labels, and which of them each value belongs to. Rows and columns are
 * counted among those that are read.
 *
 * @param places finds the cell of a label
 * @param byRow what a row adds to the number of a value's label
 * @param byColumn what a column adds to it
 */
record Axis(List<String> labels, IntFunction<CellPosition> places, int[] byRow, int[] byColumn) {
    static Axis down(HistoryLayout layout, KeyColumn key, int column) {
        IntFunction<CellPosition> places = label -> layout.table().position(key.firstRows()[label], column);
        return new Axis(key.labels(), places, key.ids(), new int[layout.values().size()]);
    }

    /** @param labels one for each column of values, or for each of several groups of rows one for each column */
    static Axis across(HistoryLayout layout, List<String> labels, int[] groups) {
        int width = layout.values().size();
        return new Axis(
                labels,
                label -> layout.table().headerPosition(layout.values().get(label % width)),
                Arrays.stream(groups).map(group -> group * width).toArray(),
                IntStream.range(0, width).toArray());
    }

    int label(int row, int column) {
        return byRow[row] + byColumn[column];
    }

    int size() {
        return labels.size();
    }
}
