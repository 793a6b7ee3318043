package lateral.core.demand;

import java.util.Arrays;
import java.util.List;

/** Past demand, oldest period first. Its periods are equally likely joint scenarios. */
public final class History {
    private final List<String> periods;
    private final int[] warehouses;
    private final double[][] columns;
    private final Distribution[] distributions;

    /**
     * @param periods a label for each period, such as its date
     * @param warehouses for each column, the number of the warehouse that it serves
     * @param columns for each column, the demand in every period
     */
    public History(List<String> periods, int[] warehouses, double[][] columns) {
        if (periods.isEmpty() || columns.length == 0 || warehouses.length != columns.length) {
            throw new IllegalArgumentException("A history needs periods, and one column for each warehouse it serves.");
        }
        this.periods = List.copyOf(periods);
        this.warehouses = warehouses.clone();
        this.columns = new double[columns.length][];
        distributions = new Distribution[columns.length];
        for (int column = 0; column < columns.length; column++) {
            double[] values = columns[column].clone();
            if (values.length != periods.size() || !areDemands(values)) {
                throw new IllegalArgumentException("A history needs a demand of zero or more in every period.");
            }
            this.columns[column] = values;
            distributions[column] = new Frequencies(values);
        }
    }

    private static boolean areDemands(double[] values) {
        for (double value : values) {
            if (!(value >= 0 && value <= Double.MAX_VALUE)) {
                return false;
            }
        }
        return true;
    }

    public List<String> periods() {
        return periods;
    }

    public int columnCount() {
        return columns.length;
    }

    /** The number of the warehouse that a column serves. */
    public int warehouse(int column) {
        return warehouses[column];
    }

    public double demand(int period, int column) {
        return columns[column][period];
    }

    /** A copy of one column. */
    public double[] column(int column) {
        return columns[column].clone();
    }

    /** For each period, the demand of all columns together. */
    public double[] totals() {
        double[] totals = new double[periods.size()];
        for (double[] column : columns) {
            Arrays.setAll(totals, period -> totals[period] + column[period]);
        }
        return totals;
    }

    /** The periods from the first up to, but without, the second. */
    public History slice(int from, int to) {
        double[][] parts = new double[columns.length][];
        Arrays.setAll(parts, column -> Arrays.copyOfRange(columns[column], from, to));
        return new History(periods.subList(from, to), warehouses, parts);
    }

    /** The frequencies of one column. */
    public Distribution distribution(int column) {
        return distributions[column];
    }
}
