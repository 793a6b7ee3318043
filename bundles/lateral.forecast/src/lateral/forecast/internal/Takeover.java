package lateral.forecast.internal;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How a newcomer's own sales correct the share that the planner has guessed for it. The predictor goes on in the units of the
 * borrowed history, so it keeps that pattern, and this factor takes the surprise: a gamma update for each warehouse.
 */
public final class Takeover {
    /** The standard deviation of the logarithm of a guessed share. */
    private static final double GUESS = 0.3;

    /** The first periods of a launch are unlike the later ones, by at least this share. */
    private static final double LAUNCH_NOISE = 0.2;

    /** After so many periods of its own the factor stays, and the predictor follows any further change. */
    private static final int PERIODS = 26;

    private final long[] ownFrom;
    private final double[] sold;
    private final double[] weights;
    private final int[] counts;

    /** @param ownFrom for each column, the first period that is not borrowed; the least number if none is */
    public Takeover(long[] ownFrom) {
        this.ownFrom = ownFrom;
        sold = new double[ownFrom.length];
        Arrays.fill(sold, 1 / (GUESS * GUESS));
        weights = sold.clone();
        counts = new int[ownFrom.length];
    }

    private boolean isLearning(int column) {
        return ownFrom[column] > Long.MIN_VALUE && counts[column] < PERIODS;
    }

    public double factor(int column) {
        return sold[column] / weights[column];
    }

    /** The variance of the logarithm of that factor. */
    public double doubt(int column) {
        return isLearning(column) ? 1 / weights[column] : 0;
    }

    /** @param expected in the units of the borrowed history */
    public void learn(long period, Supplier<Prediction> expected, double[] demand) {
        int[] learning = IntStream.range(0, demand.length)
                .filter(column -> isLearning(column) && period >= ownFrom[column] && !Double.isNaN(demand[column]))
                .toArray();
        if (learning.length == 0) {
            return;
        }
        Prediction prediction = expected.get();
        for (int column : learning) {
            double mean = prediction.means()[column];
            if (mean > 0) {
                double weight = 1 / (Math.pow(prediction.spreads()[column] / mean, 2) + LAUNCH_NOISE * LAUNCH_NOISE);
                sold[column] += weight * demand[column] / mean;
                weights[column] += weight;
                counts[column]++;
            }
        }
    }
}
