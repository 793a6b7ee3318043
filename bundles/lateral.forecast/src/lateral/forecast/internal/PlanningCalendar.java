package lateral.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.series.PeerTrend;

/**
 * What is known in advance, as features. A value is measured from its column's mean, in units of its range, and both
 * rest on the periods so far. An unknown value counts as the mean.
 */
final class PlanningCalendar {
    /** Standard deviations of the effect of a whole range on the logarithm of demand, before anything is known. */
    static final double MAIN_EFFECT = 0.3;

    private static final double OWN_EFFECT = 0.1;
    private static final int FEW_COLUMNS = 12;

    /** As a share of the mean. A price that has moved by a few cents is not expected to have moved demand much. */
    static final double LEAST_RANGE = 0.15;

    /** Of the value, of the value on a weekend, of the period before a yes, and of the period after one. */
    private static final double[] SHARED_EFFECTS = {MAIN_EFFECT, 0.1, 0.2, 0.2};

    /**
     * @param shared for each calendar column the features that all warehouses share
     * @param own for each column of the history, the value of each calendar column
     * @param peers the factor by which the other products are expected to sell
     */
    record Features(double[] shared, double[][] own, double peers) {}

    private final List<AlignedSeries> columns;
    private final PeerTrend peers;
    private final int warehouses;
    private final boolean daily;
    private final Range[][] ranges;
    private final boolean[] yesOrNo;

    PlanningCalendar(List<AlignedSeries> columns, PeerTrend peers, int warehouses, boolean daily) {
        this.peers = peers;
        this.daily = daily;
        this.columns = columns;
        this.warehouses = warehouses;
        ranges = new Range[columns.size()][warehouses];
        for (Range[] row : ranges) {
            Arrays.setAll(row, warehouse -> new Range());
        }
        yesOrNo = new boolean[columns.size()];
        Arrays.fill(yesOrNo, true);
    }

    int size() {
        return columns.size();
    }

    /** Most columns of a wide calendar do nothing, so together they are expected to do no more than a few. */
    private double share() {
        return Math.sqrt(Math.min(1, (double) FEW_COLUMNS / size()));
    }

    double[] sharedPriors() {
        return IntStream.range(0, SHARED_EFFECTS.length * size())
                .mapToDouble(feature -> share() * SHARED_EFFECTS[feature % SHARED_EFFECTS.length])
                .toArray();
    }

    /** Where warehouses have values of their own, the shared layer sees only their mean and cannot carry the effect. */
    double[] ownPriors() {
        return columns.stream()
                .mapToDouble(column -> share() * (column.isShared() ? OWN_EFFECT : MAIN_EFFECT))
                .toArray();
    }

    /** @param present the first period that is not learned yet */
    Features features(long period, long present) {
        double[] shared = new double[SHARED_EFFECTS.length * size()];
        double[][] own = new double[warehouses][size()];
        for (int column = 0; column < size(); column++) {
            int first = SHARED_EFFECTS.length * column;
            double[] values = columns.get(column).at(period);
            for (int warehouse = 0; warehouse < warehouses; warehouse++) {
                own[warehouse][column] = ranges[column][warehouse].measure(values[warehouse]);
                shared[first] += own[warehouse][column] / warehouses;
            }
            shared[first + 1] = daily && Cycle.OnWeekends.isWeekend(period) ? shared[first] : 0;
            if (!isYes(column, period)) {
                shared[first + 2] = isYes(column, period + 1) ? 1 : 0;
                shared[first + 3] = isYes(column, period - 1) ? 1 : 0;
            }
        }
        return new Features(shared, own, peers.factor(period, present));
    }

    /** Whether a column has held only yes and no so far, and says yes for most warehouses. */
    boolean isYes(int column, long period) {
        return yesOrNo[column]
                && 2
                                * Arrays.stream(columns.get(column).at(period))
                                        .filter(value -> value == 1)
                                        .count()
                        > warehouses;
    }

    void learn(long period) {
        for (int column = 0; column < size(); column++) {
            double[] values = columns.get(column).at(period);
            for (int warehouse = 0; warehouse < warehouses; warehouse++) {
                double value = values[warehouse];
                if (!Double.isNaN(value)) {
                    ranges[column][warehouse].add(value);
                    yesOrNo[column] &= value == 0 || value == 1;
                }
            }
        }
    }

    private static final class Range {
        private double least = Double.POSITIVE_INFINITY;
        private double most = Double.NEGATIVE_INFINITY;
        private double mean;
        private int count;

        void add(double value) {
            least = Math.min(least, value);
            most = Math.max(most, value);
            mean += (value - mean) / ++count;
        }

        /** An effect is carried no further beyond the past values than those lie apart. */
        double measure(double given) {
            double width = most - least;
            double value = width > 0 ? Math.max(least - width, Math.min(most + width, given)) : given;
            double range = Math.max(Math.max(most, value) - Math.min(least, value), LEAST_RANGE * Math.abs(mean));
            return range > 0 ? (value - mean) / range : 0;
        }
    }
}
