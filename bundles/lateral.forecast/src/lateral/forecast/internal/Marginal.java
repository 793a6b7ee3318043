package lateral.forecast.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;

/** One warehouse's demand in one period, as evenly spaced quantiles. It is changed in place, and keeps their order. */
public final class Marginal {
    /** So far from zero that none of it is cut off. */
    private static final double CENTRE = 100;

    private static final Distribution NORMAL = Distributions.normal(CENTRE, 1);

    /** Demand that varies more than this, as a share of its mean, comes in lumps. */
    private static final double LUMPY = 0.5;

    private final double[] values;
    private boolean changed;

    Marginal(int count, DoubleUnaryOperator quantiles) {
        values = new double[count];
        for (int place = 0; place < count; place++) {
            values[place] = quantiles.applyAsDouble(share(place));
        }
    }

    private double share(int place) {
        return (place + 0.5) / values.length;
    }

    public double mean() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    private double variance() {
        double mean = mean();
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / values.length;
    }

    /** Whether it is no longer what the history or the errors gave. */
    public boolean isChanged() {
        return changed;
    }

    /** Averages each quantile with that of a gamma law, in the approximation of Wilson and Hilferty (1931). */
    void blend(double weight, double mean, double variance) {
        if (!(weight > 0 && mean > 0)) {
            return;
        }
        double ninth = Math.min(variance / (mean * mean) / 9, 1);
        double[] law = new double[values.length];
        Arrays.setAll(
                law,
                place -> Math.pow(
                        Math.max(0, 1 - ninth + (NORMAL.quantile(share(place)) - CENTRE) * Math.sqrt(ninth)), 3));
        double factor = mean * values.length / Arrays.stream(law).sum();
        Arrays.setAll(values, place -> (1 - weight) * values[place] + weight * factor * law[place]);
        changed = true;
    }

    /** Adds the doubt about the mean itself, given as a variance of its logarithm. */
    public void widen(double doubt) {
        if (doubt > 0) {
            double mean = mean();
            double added = doubt * mean * mean;
            double variance = variance() + added;
            blend(added / variance, mean, variance);
        }
    }

    /** The spread scales with the mean. But more demand that comes in lumps means more lumps, and not larger ones. */
    public void scale(double factor) {
        if (factor != 1) {
            Arrays.setAll(values, place -> factor * values[place]);
            changed = true;
            double mean = mean();
            double smooth = Math.pow(LUMPY * mean, 2);
            if (factor > 1 && variance() > smooth) {
                blend(1 - 1 / factor, mean, Math.max(smooth, variance() / factor));
            }
        }
    }

    /** @param dispersion the noise of other products, for a demand that was not expected at all */
    public void moveTo(double mean, double dispersion) {
        if (mean() > 0) {
            scale(mean / mean());
        } else {
            blend(
                    1,
                    mean,
                    Math.max(Math.pow(Noise.FIRST_SHARE * mean, 2), dispersion * Math.pow(Noise.growth(mean), 2)));
        }
    }

    /**
     * For a peak that was seen only once: one time in ten it stays away, three times it comes in part, and it may also be
     * up to a quarter higher.
     */
    public void doubtPeak(double usual) {
        double mean = mean();
        Arrays.setAll(values, place -> {
            double share = share(place);
            double part = Math.max(0, Math.min(1, (share - 0.1) / 0.3)) + 0.25 * Math.max(0, (share - 0.6) / 0.4);
            return values[place] * (usual + part * (mean - usual)) / mean;
        });
        changed = true;
    }

    /** @param whole whether to round them. What is rounded off is carried to the next, which keeps the mean. */
    public double[] values(boolean whole) {
        return whole ? rounded(values) : values;
    }

    /** Unknown values stay so. */
    public static double[] rounded(double[] values) {
        double[] rounded = new double[values.length];
        double carried = 0;
        for (int place = 0; place < values.length; place++) {
            rounded[place] = Math.max(0, Math.rint(values[place] + carried));
            carried += Double.isNaN(values[place]) ? 0 : values[place] - rounded[place];
        }
        return rounded;
    }
}
