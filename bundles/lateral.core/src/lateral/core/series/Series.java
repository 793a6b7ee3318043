package lateral.core.series;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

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

    /** A series of these periods that has no warehouse yet. */
    public static Series empty(Periods periods) {
        return new Series(periods, new int[0], new double[0][]);
    }

    /** With a column of unknown values for each of these warehouses that has none. All are then in the order of their numbers. */
    public Series including(int... others) {
        Map<Integer, double[]> all = new TreeMap<>();
        double[] unknown = new double[periods.size()];
        Arrays.fill(unknown, Double.NaN);
        Arrays.stream(others).forEach(warehouse -> all.put(warehouse, unknown));
        for (int column = 0; column < columns.length; column++) {
            all.put(warehouses[column], columns[column]);
        }
        return new Series(
                periods,
                all.keySet().stream().mapToInt(Integer::intValue).toArray(),
                all.values().toArray(double[][]::new));
    }
}
