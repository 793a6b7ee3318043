package lateral.core.series;

import java.util.Arrays;

/**
 * A value for each period at some warehouses. Unlike a history it can have holes: NaN stands for what is unknown, such
 * as demand before a store opened or while it was out of stock. The arrays can be large, so they are not copied, and
 * nobody may change them.
 *
 * @param warehouses for each column, the number of its warehouse
 * @param columns for each column, the value in every period
 */
public record Series(Periods periods, int[] warehouses, double[][] columns) {

    public Series {
        if (warehouses.length != columns.length
                || Arrays.stream(columns).anyMatch(column -> column.length != periods.size())) {
            throw new IllegalArgumentException("A series needs a column for each warehouse, with every period in it.");
        }
    }
}
