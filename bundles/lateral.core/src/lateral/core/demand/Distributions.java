package lateral.core.demand;

import java.util.Arrays;

/**
 * The demand laws of the language. Mean and sd are those of the demand itself, and a law without spread is a constant.
 * Impossible parameters throw an {@link IllegalArgumentException} whose message is written for a planner.
 */
public final class Distributions {
    /** Counts are ints inside the library's special functions. */
    private static final double LARGEST_COUNT = 1e8;
    /** Below this ratio of sd to mean, the special functions no longer converge. */
    private static final double NARROWEST_GAMMA = 1e-5;

    private Distributions() {}

    public static Distribution constant(double value) {
        requireQuantity("Demand", value);
        return new Finite(new double[] {value}, new double[] {1});
    }

    /** Draws below zero count as zero, so the mean of the result can exceed the one given. */
    public static Distribution normal(double mean, double sd) {
        requireMoments(mean, sd);
        return sd == 0 ? constant(mean) : Continuous.normal(mean, sd);
    }

    public static Distribution lognormal(double mean, double sd) {
        requirePositiveLaw(mean, sd);
        return sd == 0 ? constant(mean) : Continuous.lognormal(mean, sd);
    }

    public static Distribution gamma(double mean, double sd) {
        requirePositiveLaw(mean, sd);
        return sd <= NARROWEST_GAMMA * mean ? normal(mean, sd) : Continuous.gamma(mean, sd);
    }

    public static Distribution exponential(double mean) {
        return gamma(mean, mean);
    }

    public static Distribution uniform(double min, double max) {
        requireRange(min, max);
        return min == max ? constant(min) : Continuous.uniform(min, max);
    }

    public static Distribution triangular(double min, double mode, double max) {
        requireRange(min, max);
        require(min <= mode && mode <= max, "The mode must lie between min and max.");
        return min == max ? constant(min) : Continuous.triangular(min, mode, max);
    }

    public static Distribution poisson(double mean) {
        requireQuantity("The mean", mean);
        requireCountable(mean);
        return mean == 0 ? constant(0) : Counting.poisson(mean);
    }

    public static Distribution negativeBinomial(double mean, double sd) {
        requirePositiveLaw(mean, sd);
        if (sd == 0) {
            return constant(mean);
        }
        requireCountable(Math.max(mean, 100 * sd * (sd / mean)));
        double excess = sd * sd / mean - 1;
        require(excess > -1e-9, "The sd must be at least the square root of the mean; for less spread use normal.");
        return excess < 1e-9 ? poisson(mean) : Counting.negativeBinomial(mean, sd);
    }

    /** The weights are rescaled to sum to one. */
    public static Distribution discrete(double[] values, double[] weights) {
        require(values.length == weights.length, "Every value needs one probability.");
        Arrays.stream(values).forEach(value -> requireQuantity("Demand", value));
        Arrays.stream(weights).forEach(weight -> requireQuantity("A probability", weight));
        require(Arrays.stream(weights).sum() > 0, "At least one value needs a probability above zero.");
        return new Finite(values, weights);
    }

    private static void requireMoments(double mean, double sd) {
        requireQuantity("The mean", mean);
        requireQuantity("The sd", sd);
    }

    private static void requirePositiveLaw(double mean, double sd) {
        requireMoments(mean, sd);
        require(mean > 0 || sd == 0, "Demand with a mean of 0 cannot vary, so the sd must be 0 too.");
    }

    private static void requireRange(double min, double max) {
        requireQuantity("The min", min);
        requireQuantity("The max", max);
        require(min <= max, "The min must not be above the max.");
    }

    private static void requireCountable(double extent) {
        require(extent <= LARGEST_COUNT, "This demand is too large to count unit by unit; use normal or gamma.");
    }

    private static void requireQuantity(String what, double value) {
        require(Double.isFinite(value), what + " must be a finite number.");
        require(value >= 0, what + " cannot be negative.");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
