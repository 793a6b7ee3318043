package lateral.tables.internal.history;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.CellPosition;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;

/**
 * Where a table has its periods, its warehouses and its values.
 *
 * @param periods the columns that say which period a row is about
 * @param warehouses the columns that say which warehouse a row is about
 * @param values the columns that are read
 * @param summed the columns in which, as the model says, the rows of one period and warehouse may differ
 * @param counted whether a row is one unit, whatever its column of values holds
 */
record HistoryLayout(
        InputTable table,
        RowMeaning shape,
        List<Integer> periods,
        List<Integer> warehouses,
        List<Integer> values,
        List<Integer> summed,
        boolean counted) {
    enum RowMeaning {
        ROW_PER_SALE,
        ROW_PER_PERIOD,
        ROW_PER_WAREHOUSE
    }

    HistoryLayout(
            InputTable table,
            RowMeaning shape,
            List<Integer> periods,
            List<Integer> warehouses,
            List<Integer> values,
            List<Integer> summed) {
        this(table, shape, periods, warehouses, values, summed, false);
    }

    /** Whether the table names no warehouse, as that of a business with one site need not. */
    boolean isOfOneSite() {
        return warehouses.isEmpty() && shape != RowMeaning.ROW_PER_PERIOD;
    }

    /** What a row adds if the rows are counted. A product's own column is blank among its rows. */
    double count(int row) {
        return table.text(row, values.get(0)).isEmpty()
                        && !table.header(values.get(0)).isEmpty()
                ? 0
                : 1;
    }

    /** The same columns in any table with the same header. It does not hold on to this one. */
    Function<InputTable, HistoryLayout> forOtherRows() {
        return inTable(shape, periods, warehouses, values, summed, counted);
    }

    private static Function<InputTable, HistoryLayout> inTable(
            RowMeaning shape,
            List<Integer> periods,
            List<Integer> warehouses,
            List<Integer> values,
            List<Integer> summed,
            boolean counted) {
        return other -> new HistoryLayout(other, shape, periods, warehouses, values, summed, counted);
    }

    List<Integer> keys() {
        return Stream.concat(periods.stream(), warehouses.stream()).toList();
    }

    /** The columns that are neither keys nor values. */
    List<Integer> others() {
        Set<Integer> used = new HashSet<>(values);
        used.addAll(keys());
        return IntStream.range(0, table.width())
                .filter(column -> !used.contains(column))
                .boxed()
                .toList();
    }

    ColumnRole role(int column) {
        return ColumnRole.of(table.header(column));
    }

    /** Where to report what concerns all periods. */
    CellPosition periodHeader() {
        return table.headerPosition(
                periods.isEmpty() ? values.stream().findFirst().orElse(0) : periods.get(0));
    }
}
