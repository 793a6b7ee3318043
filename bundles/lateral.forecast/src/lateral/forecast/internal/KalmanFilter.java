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
    /** Effects beyond the joint ones are tracked in blocks of this size, so that the work grows with their number and not its square. */
    private static final int BLOCK = 12;

    private static final double SLOPE_KEPT = 0.98;
    private static final double PASSING_KEPT = 0.8;

    /** Standard deviations of the change from one period to the next. */
    record Drift(double level, double slope, double passing, double effects) {}

    /** How much of the slope and of the passing deviation shows some periods after the present. */
    record Distance(double slope, double passing) {
        static final Distance NONE = new Distance(0, 1);

        static Distance of(long ahead) {
            return ahead == 0
                    ? NONE
                    : new Distance((1 - Math.pow(SLOPE_KEPT, ahead)) / (1 - SLOPE_KEPT), Math.pow(PASSING_KEPT, ahead));
        }
    }

    private final Drift drift;
    private final double[] priors;
    private final int joint;

    private double level;
    private double slope;
    private double passing;
    private final double[] effects;

    // The covariances of those three, with each other and with the joint effects.
    private double levelLevel;
    private double levelSlope;
    private double levelPassing;
    private double slopeSlope;
    private double slopePassing;
    private double passingPassing;
    private final double[] levelEffects;
    private final double[] slopeEffects;
    private final double[] passingEffects;

    /** Among the effects. Each row holds only the columns of its own block, from {@link #start} on. */
    private final double[][] covariance;

    // The last question: the variance of the logarithm, and if it was for the present, its covariances with the state.
    private double variance;
    private double levelGain;
    private double slopeGain;
    private double passingGain;
    private final double[] gain;

    // This period's correction, as multiples of the gains and of their products.
    private double step;
    private double precision;

    /**
     * @param priors the standard deviation of each feature's effect before anything is known
     * @param together so many of the first effects are tracked with all their covariances
     */
    KalmanFilter(Drift drift, double[] priors, int together) {
        this.drift = drift;
        this.priors = priors;
        int size = priors.length;
        joint = Math.min(size, together);
        effects = new double[size];
        levelEffects = new double[size];
        slopeEffects = new double[size];
        passingEffects = new double[size];
        gain = new double[size];
        slopeSlope = square(drift.slope) / (1 - square(SLOPE_KEPT));
        passingPassing = square(drift.passing) / (1 - square(PASSING_KEPT));
        covariance = new double[size][];
        for (int row = 0; row < size; row++) {
            covariance[row] = new double[row < joint ? joint : Math.min(BLOCK, size - start(row))];
            covariance[row][row - start(row)] = square(priors[row]);
        }
    }

    private int start(int row) {
        return row < joint ? 0 : row - (row - joint) % BLOCK;
    }

    /**
     * What a range of the features adds to the logarithm. To work that out takes n², but to keep it up to date only n, which
     * pays for a period that is forecast again and again as it comes nearer.
     */
    final class Effect {
        private final double[] features;
        private final int end;
        private double mean;
        private double ownVariance;
        private double withLevel;
        private double withSlope;
        private double withPassing;
        private double ownDrift;

        /** Leaves its covariances with the single effects in the gain. */
        private Effect(double[] features, int first, int end) {
            this.features = features;
            this.end = end;
            Arrays.fill(gain, 0);
            for (int row = first; row < end; row++) {
                double feature = features[row];
                if (feature != 0) {
                    addTo(gain, start(row), feature, covariance[row], 0, covariance[row].length);
                    mean += feature * effects[row];
                    withLevel += feature * levelEffects[row];
                    withSlope += feature * slopeEffects[row];
                    withPassing += feature * passingEffects[row];
                    ownDrift += square(feature * drift.effects * priors[row]);
                }
            }
            ownVariance = dot(features, gain, first, end);
        }

        /** Takes in the period's correction, and moves on. It must do so in every period, just before its filter. */
        void advance() {
            double own = dot(features, gain, 0, end);
            double share = own * precision;
            mean += step * own;
            ownVariance += ownDrift - share * own;
            withSlope -= share * slopeGain;
            withLevel += withSlope - share * levelGain;
            withSlope *= SLOPE_KEPT;
            withPassing = PASSING_KEPT * (withPassing - share * passingGain);
        }

        /** What it adds to the variance of the logarithm. */
        private double addedVariance(Distance far) {
            return ownVariance + 2 * (withLevel + far.slope * withSlope + far.passing * withPassing);
        }
    }

    /** The effect of so many of the first features, which must be joint ones and stay as they are. */
    Effect effectOf(double[] features, int count) {
        return new Effect(features, 0, count);
    }

    /** The mean of the present period. */
    double mean(double[] features) {
        Effect all = new Effect(features, 0, effects.length);
        levelGain = levelLevel + levelPassing + all.withLevel;
        slopeGain = levelSlope + slopePassing + all.withSlope;
        passingGain = levelPassing + passingPassing + all.withPassing;
        for (int effect = 0; effect < joint; effect++) {
            gain[effect] += levelEffects[effect] + passingEffects[effect];
        }
        return mean(Distance.NONE, all.mean, all.addedVariance(Distance.NONE));
    }

    /** The mean of a later period, given the effect of its first features. */
    double mean(double[] features, Effect known, Distance far) {
        double mean = known.mean;
        double added = known.addedVariance(far);
        if (known.end < effects.length) {
            Effect rest = new Effect(features, known.end, effects.length);
            mean += rest.mean;
            added += rest.addedVariance(far) + 2 * dot(features, gain, 0, known.end);
        }
        return mean(far, mean, added);
    }

    private double mean(Distance far, double effect, double addedVariance) {
        double sum = addedVariance
                + levelLevel
                + far.slope * (2 * levelSlope + far.slope * slopeSlope + 2 * far.passing * slopePassing)
                + far.passing * (2 * levelPassing + far.passing * passingPassing);
        variance = sum < 0 ? 0 : sum;
        return Math.exp(level + far.slope * slope + far.passing * passing + effect);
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
        step = Math.log(factor) / variance;
        precision = 1 / (variance + noise / factor);
        level += step * levelGain;
        slope += step * slopeGain;
        passing += step * passingGain;
        levelLevel -= precision * levelGain * levelGain;
        levelSlope -= precision * levelGain * slopeGain;
        levelPassing -= precision * levelGain * passingGain;
        slopeSlope -= precision * slopeGain * slopeGain;
        slopePassing -= precision * slopeGain * passingGain;
        passingPassing -= precision * passingGain * passingGain;
        for (int row = 0; row < gain.length; row++) {
            double share = precision * gain[row];
            effects[row] += step * gain[row];
            addTo(covariance[row], 0, -share, gain, start(row), covariance[row].length);
            if (row < joint) {
                levelEffects[row] -= share * levelGain;
                slopeEffects[row] -= share * slopeGain;
                passingEffects[row] -= share * passingGain;
            }
        }
        return factor;
    }

    /** Moves the level by a factor, and admits that it is now uncertain by the given variance. */
    void shiftLevel(double factor, double doubt) {
        level += Math.log(factor);
        levelLevel += doubt;
    }

    /** Moves the present on by one period. */
    void advance() {
        level += slope;
        slope *= SLOPE_KEPT;
        passing *= PASSING_KEPT;
        levelLevel += 2 * levelSlope + slopeSlope + square(drift.level);
        levelSlope = SLOPE_KEPT * (levelSlope + slopeSlope);
        levelPassing = PASSING_KEPT * (levelPassing + slopePassing);
        slopeSlope = square(SLOPE_KEPT) * slopeSlope + square(drift.slope);
        slopePassing *= SLOPE_KEPT * PASSING_KEPT;
        passingPassing = square(PASSING_KEPT) * passingPassing + square(drift.passing);
        for (int row = 0; row < effects.length; row++) {
            levelEffects[row] += slopeEffects[row];
            slopeEffects[row] *= SLOPE_KEPT;
            passingEffects[row] *= PASSING_KEPT;
            covariance[row][row - start(row)] += square(drift.effects * priors[row]);
        }
        step = 0;
        precision = 0;
    }

    private static void addTo(double[] target, int to, double factor, double[] values, int from, int count) {
        if (to == from) {
            // The compiler vectorises only a loop with one index for both arrays.
            for (int index = to; index < to + count; index++) {
                target[index] += factor * values[index];
            }
        } else {
            for (int index = 0; index < count; index++) {
                target[to + index] += factor * values[from + index];
            }
        }
    }

    private static double dot(double[] left, double[] right, int first, int end) {
        double sum = 0;
        for (int index = first; index < end; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    private static double square(double value) {
        return value * value;
    }
}
