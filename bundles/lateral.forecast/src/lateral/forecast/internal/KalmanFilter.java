package lateral.forecast.internal;

import java.util.Arrays;

/**
 * Tracks the logarithm of a mean as a level, a damped slope, a passing deviation and the effects of some features. It
 * is a dynamic generalised linear model with the gamma update of West, Harrison and Migon (1985), which takes a demand
 * of zero like any other.
 *
 * <p>It is written by hand because the libraries' filters are Gaussian and multiply full matrices, at a cost of n³ for
 * a step that takes n² here.
 */
final class KalmanFilter {
    private static final int LEVEL = 0;
    private static final int SLOPE = 1;
    private static final int PASSING = 2;
    private static final int EFFECTS = 3;

    /** Effects beyond the joint ones are tracked in blocks of this size, so that the work grows with their number and not its square. */
    private static final int BLOCK = 12;

    private static final double SLOPE_KEPT = 0.98;
    private static final double PASSING_KEPT = 0.8;

    /** Standard deviations of the change from one period to the next. */
    record Drift(double level, double slope, double passing, double effects) {}

    private final Drift drift;
    private final double[] priors;
    private final double[] state;

    /** Each row holds only the columns of its own block, from {@link #start} on. */
    private final double[][] covariance;

    private final int joint;

    /** The last question: how the logarithm depends on the state, the covariance of the two, and its variance. */
    private final double[] loadings;

    private final double[] gain;
    private double variance;

    /**
     * @param priors the standard deviation of each feature's effect before anything is known
     * @param together so many of the first effects are tracked with all their covariances
     */
    KalmanFilter(Drift drift, double[] priors, int together) {
        this.drift = drift;
        this.priors = priors;
        int size = EFFECTS + priors.length;
        state = new double[size];
        joint = Math.min(size, EFFECTS + together);
        covariance = new double[size][];
        Arrays.setAll(covariance, row -> new double[row < joint ? joint : Math.min(BLOCK, size - start(row))]);
        loadings = new double[size];
        gain = new double[size];
        covariance[SLOPE][SLOPE] = square(drift.slope) / (1 - square(SLOPE_KEPT));
        covariance[PASSING][PASSING] = square(drift.passing) / (1 - square(PASSING_KEPT));
        for (int effect = 0; effect < priors.length; effect++) {
            covariance[EFFECTS + effect][EFFECTS + effect - start(EFFECTS + effect)] = square(priors[effect]);
        }
    }

    private int start(int row) {
        return row < joint ? 0 : row - (row - joint) % BLOCK;
    }

    /** The mean, some periods after the filter's present. */
    double mean(double[] features, long ahead) {
        loadings[LEVEL] = 1;
        loadings[SLOPE] = ahead == 0 ? 0 : (1 - Math.pow(SLOPE_KEPT, ahead)) / (1 - SLOPE_KEPT);
        loadings[PASSING] = ahead == 0 ? 1 : Math.pow(PASSING_KEPT, ahead);
        System.arraycopy(features, 0, loadings, EFFECTS, priors.length);
        Arrays.fill(gain, 0);
        for (int row = 0; row < loadings.length; row++) {
            if (loadings[row] != 0) {
                int start = start(row);
                double[] block = covariance[row];
                for (int column = 0; column < block.length; column++) {
                    gain[start + column] += loadings[row] * block[column];
                }
            }
        }
        variance = Math.max(0, dot(loadings, gain));
        return Math.exp(dot(loadings, state));
    }

    /** The variance of the logarithm of the last mean. */
    double variance() {
        return variance;
    }

    /**
     * Corrects the last mean, which must have been for the present.
     *
     * @param ratio the demand over its forecast
     * @param noise the variance of that ratio if the mean were known
     * @return the factor by which the mean has changed
     */
    double correct(double ratio, double noise) {
        if (variance == 0) {
            return 1;
        }
        double factor = (noise + variance * ratio) / (noise + variance);
        addTo(state, Math.log(factor) / variance, gain);
        double precision = 1 / (variance + noise / factor);
        for (int row = 0; row < gain.length; row++) {
            int start = start(row);
            double[] block = covariance[row];
            double step = -gain[row] * precision;
            for (int column = 0; column < block.length; column++) {
                block[column] += step * gain[start + column];
            }
        }
        return factor;
    }

    /** Moves the level by a factor, and admits that it is now uncertain by the given variance. */
    void shiftLevel(double factor, double doubt) {
        state[LEVEL] += Math.log(factor);
        covariance[LEVEL][LEVEL] += doubt;
    }

    /** Moves the present on by one period. */
    void advance() {
        transition(state);
        for (int row = 0; row < joint; row++) {
            transition(covariance[row]);
        }
        addTo(covariance[LEVEL], 1, covariance[SLOPE]);
        for (int column = 0; column < joint; column++) {
            covariance[SLOPE][column] *= SLOPE_KEPT;
            covariance[PASSING][column] *= PASSING_KEPT;
        }
        covariance[LEVEL][LEVEL] += square(drift.level);
        covariance[SLOPE][SLOPE] += square(drift.slope);
        covariance[PASSING][PASSING] += square(drift.passing);
        for (int effect = 0; effect < priors.length; effect++) {
            covariance[EFFECTS + effect][EFFECTS + effect - start(EFFECTS + effect)] +=
                    square(drift.effects * priors[effect]);
        }
    }

    private static void transition(double[] values) {
        values[LEVEL] += values[SLOPE];
        values[SLOPE] *= SLOPE_KEPT;
        values[PASSING] *= PASSING_KEPT;
    }

    private static void addTo(double[] target, double factor, double[] values) {
        for (int index = 0; index < target.length; index++) {
            target[index] += factor * values[index];
        }
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
