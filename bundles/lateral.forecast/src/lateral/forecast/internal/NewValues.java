package lateral.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.series.CalendarEvent;
import lateral.core.series.PeerTrend;

/**
 * Calendar values that a product's own past says nothing about. Its first event gets the effect that other products have shown,
 * and the predictor learns only what differs from that. Any value beyond the past's leaves doubt about the mean.
 */
public final class NewValues {
    /** On the logarithm of demand: twenty times as much. */
    private static final double LARGEST_EFFECT = 3;

    private final List<String> names;
    private final List<AlignedSeries> columns;
    private final PeerTrend peers;
    private final int warehouses;
    private final boolean[] kindOfAnother;
    private final double[] least;
    private final double[] most;

    /** As they stood at each column's first event, since what the predictor has learned since then rests on them. */
    private final double[] borrowed;

    public NewValues(List<String> names, List<AlignedSeries> columns, PeerTrend peers, int warehouses) {
        this.names = names;
        this.columns = columns;
        this.peers = peers;
        this.warehouses = warehouses;
        kindOfAnother = new boolean[names.size()];
        for (int column = 0; column < kindOfAnother.length; column++) {
            String name = names.get(column);
            kindOfAnother[column] = names.stream().anyMatch(other -> CalendarEvent.isKindOf(name, other));
        }
        least = new double[names.size()];
        most = new double[names.size()];
        borrowed = new double[names.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
    }

    /** @param present the first period that is not learned yet */
    public double[] factors(long period, long present) {
        double[] effects = effects(period, present);
        double[] sums = new double[warehouses];
        for (int column = 0; column < effects.length; column++) {
            if (effects[column] != 0) {
                double[] values = columns.get(column).at(period);
                for (int warehouse = 0; warehouse < warehouses; warehouse++) {
                    sums[warehouse] += values[warehouse] > 0 ? effects[column] * values[warehouse] : 0;
                }
            }
        }
        return Arrays.stream(sums)
                .map(sum -> Math.exp(Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, sum))))
                .toArray();
    }

    /** Columns that start together mostly describe one event, such as an offer and its discount. So only the strongest borrows. */
    private double[] effects(long period, long present) {
        double[] effects = borrowed.clone();
        int strongest = -1;
        double strength = 0;
        for (int column = 0; column < effects.length; column++) {
            double effect = most[column] > 0 || kindOfAnother[column] ? 0 : peers.effect(names.get(column), present);
            double size = effect == 0 ? 0 : Math.abs(effect) * largest(column, period);
            if (size > strength) {
                strongest = column;
                strength = size;
            }
        }
        if (strongest >= 0) {
            effects[strongest] = peers.effect(names.get(strongest), present);
        }
        return effects;
    }

    private double largest(int column, long period) {
        return Arrays.stream(columns.get(column).at(period))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** Whether an event takes place: a value above 0 in a column that has been 0, and never less. */
    public boolean hasEvent(long period) {
        return IntStream.range(0, least.length).anyMatch(column -> least[column] == 0 && largest(column, period) > 0);
    }

    /** For each warehouse, a variance of the logarithm of its mean. */
    public double[] doubts(long period) {
        double[] doubts = new double[warehouses];
        for (int column = 0; column < least.length; column++) {
            double[] values = columns.get(column).at(period);
            for (int warehouse = 0; warehouse < warehouses && least[column] <= most[column]; warehouse++) {
                double beyond = Math.max(values[warehouse] - most[column], least[column] - values[warehouse]);
                if (beyond > 0) {
                    double range = Math.max(
                            most[column] - least[column] + beyond,
                            PlanningCalendar.LEAST_RANGE * Math.abs(most[column]));
                    doubts[warehouse] =
                            Math.max(doubts[warehouse], Math.pow(PlanningCalendar.MAIN_EFFECT * beyond / range, 2));
                }
            }
        }
        return doubts;
    }

    /** A value counts as seen only beside a known demand. */
    public void learn(long period, double[] demand) {
        double[] effects = effects(period, period);
        for (int column = 0; column < least.length; column++) {
            double[] values = columns.get(column).at(period);
            for (int warehouse = 0; warehouse < warehouses; warehouse++) {
                if (!Double.isNaN(values[warehouse] + demand[warehouse])) {
                    least[column] = Math.min(least[column], values[warehouse]);
                    most[column] = Math.max(most[column], values[warehouse]);
                }
            }
            borrowed[column] = most[column] > 0 ? effects[column] : 0;
        }
    }
}
