package lateral.core.demand;

import java.util.Optional;

/** The law F of one warehouse's demand, which is never negative. {@link Distributions} makes them. */
public sealed interface Distribution permits Finite, Frequencies, Counting, Continuous {
    double mean();

    double standardDeviation();

    /** The probability that demand is at most this level. */
    double cumulative(double level);

    /** The least demand whose cumulative probability reaches the given one. At 1 it may be infinite. */
    double quantile(double probability);

    /** The quantile at the probability of a standard normal score, quick enough to draw millions. */
    double atNormalScore(double score);

    /** The expected demand beyond a level, E max(0, y − level). */
    double expectedShortfall(double level);

    /** Whether demand takes separate values only, so that {@link #outcomes} can list them. */
    boolean isDiscrete();

    /**
     * The possible values in rising order, without tails too unlikely to show in a cost (below 1e-14).
     *
     * @return empty if demand is not discrete or has more than {@code limit} values
     */
    Optional<Outcomes> outcomes(int limit);
}
