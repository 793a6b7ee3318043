package lateral.core.demand;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.eclipse.jdt.annotation.Nullable;

/** Demand in whole units with no upper end, defined by its tail. */
final class Counting implements Distribution {
    private static final double NEGLIGIBLE = 1e-14;
    private static final int MOST_TABULATED = 20_000;

    private final double mean;
    private final double deviation;
    /** P(y > k). */
    private final IntToDoubleFunction tail;
    /** E[y; y > k] / mean, the tail of the size-biased law. */
    private final IntToDoubleFunction weightedTail;
    /** Made on the first draw. Threads may race, but make equal tables. */
    private volatile @Nullable Distribution tabulated;

    private Counting(double mean, double deviation, IntToDoubleFunction tail, IntToDoubleFunction weightedTail) {
        this.mean = mean;
        this.deviation = deviation;
        this.tail = tail;
        this.weightedTail = weightedTail;
    }

    static Counting poisson(double mean) {
        return new Counting(
                mean,
                Math.sqrt(mean),
                k -> RegularizedGamma.P.value(k + 1.0, mean),
                k -> k == 0 ? 1 : RegularizedGamma.P.value(k, mean));
    }

    /** The library's Pascal law takes whole shapes only, so this one is built on the beta function. */
    static Counting negativeBinomial(double mean, double deviation) {
        double variance = deviation * deviation;
        double failure = (variance - mean) / variance;
        double shape = mean * mean / (variance - mean);
        return new Counting(
                mean,
                deviation,
                k -> RegularizedBeta.value(failure, k + 1.0, shape),
                k -> k == 0 ? 1 : RegularizedBeta.value(failure, k, shape + 1));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
        return deviation;
    }

    @Override
    public double cumulative(double level) {
        return level < 0 ? 0 : 1 - tail.applyAsDouble((int) level);
    }

    @Override
    public double quantile(double probability) {
        if (probability >= 1) {
            return Double.POSITIVE_INFINITY;
        }
        int below = -1;
        int above = (int) Math.ceil(mean + deviation);
        while (above < Integer.MAX_VALUE && cumulative(above) < probability) {
            below = above;
            above = (int) (2.0 * above + 1);
        }
        while ((long) above - below > 1) {
            int middle = (int) (((long) below + above) / 2);
            if (cumulative(middle) < probability) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }

    @Override
    public double atNormalScore(double score) {
        Distribution known = tabulated;
        if (known == null) {
            known = outcomes(MOST_TABULATED).map(Outcomes::toDistribution).orElse(this);
            tabulated = known;
        }
        return known.quantile(Math.min(Continuous.STANDARD.cumulativeProbability(score), 1 - NEGLIGIBLE));
    }

    @Override
    public double expectedShortfall(double level) {
        if (level <= 0) {
            return mean - level;
        }
        int whole = (int) level;
        return Math.max(0, mean * weightedTail.applyAsDouble(whole) - level * tail.applyAsDouble(whole));
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public Optional<Outcomes> outcomes(int limit) {
        int first = (int) quantile(NEGLIGIBLE);
        long count = (long) quantile(1 - NEGLIGIBLE) - first + 1;
        if (count > limit) {
            return Optional.empty();
        }
        double[] values = new double[(int) count];
        double[] probabilities = new double[values.length];
        double remaining = 1;
        for (int k = 0; k < values.length; k++) {
            double beyond = k == values.length - 1 ? 0 : tail.applyAsDouble(first + k);
            values[k] = first + k;
            probabilities[k] = Math.max(0, remaining - beyond);
            remaining = beyond;
        }
        return Optional.of(new Outcomes(values, probabilities));
    }
}
