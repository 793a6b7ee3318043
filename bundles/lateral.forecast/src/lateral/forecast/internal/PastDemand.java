package lateral.forecast.internal;

import java.util.Arrays;

/** The plain history so far, which the forecasts of every reach have to beat. */
public final class PastDemand {
    /** The contest starts once it has this many periods. */
    private static final int FIRST_SCORED = 3;

    private final SortedSample[] demands;
    private final boolean[] hasFractions;
    private final boolean[] hadFractions;
    private final double[] costs;
    private double[] latest = {};

    public PastDemand(int columns) {
        demands = new SortedSample[columns];
        Arrays.setAll(demands, column -> new SortedSample());
        hasFractions = new boolean[columns];
        hadFractions = new boolean[columns];
        costs = new double[columns];
    }

    /** @param demand NaN where it is unknown */
    public void add(double[] demand) {
        latest = demand;
        for (int column = 0; column < demand.length; column++) {
            costs[column] = Double.NaN;
            hadFractions[column] = hasFractions[column];
            if (!Double.isNaN(demand[column])) {
                if (demands[column].size() >= FIRST_SCORED) {
                    costs[column] = Contest.cost(demands[column]::quantile, demand[column]);
                }
                demands[column].add(demand[column]);
                hasFractions[column] |= demand[column] != Math.rint(demand[column]);
            }
        }
    }

    int columns() {
        return demands.length;
    }

    /** The period that was added last. */
    double[] latest() {
        return latest;
    }

    /** What levels from the periods before it would have cost in that period; NaN if it is not scored. */
    double latestCost(int column) {
        return costs[column];
    }

    /** Whether all demand before that period was whole. */
    boolean wasWhole(int column) {
        return !hadFractions[column];
    }

    boolean isWhole(int column) {
        return !hasFractions[column];
    }

    SortedSample of(int column) {
        return demands[column];
    }
}
