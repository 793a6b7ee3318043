package lateral.forecast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One variant, fitted as the periods come: a structural time series model (Harvey 1989) in two layers. A warehouse's
 * mean is a factor that all share times one of its own. The shared layer learns first, from all warehouses, and each
 * warehouse then learns what is left. So a new or slow one follows the others until its own sales say otherwise.
 */
final class StructuralModel {
    /** The doubt about a level that starts, or starts afresh: so large that the next demand all but replaces it. */
    private static final double FRESH_DOUBT = 1;

    /** So many columns of a calendar are told apart from the cycles and from each other exactly. */
    private static final int JOINT_COLUMNS = 12;

    private final Variant variant;
    private final KalmanFilter shared;
    private final KalmanFilter[] own;
    private final double[] means;

    StructuralModel(Variant variant, PlanningCalendar calendar, int columns) {
        this.variant = variant;
        shared = filter(variant.sharedDrift(), variant.shared(), calendar.sharedPriors(), calendar.size());
        own = new KalmanFilter[columns];
        Arrays.setAll(own, column -> filter(variant.ownDrift(), variant.own(), calendar.ownPriors(), calendar.size()));
        means = new double[columns];
    }

    private static KalmanFilter filter(
            KalmanFilter.Drift drift, List<Cycle> cycles, double[] known, int calendarColumns) {
        double[] priors = join(cycles, Cycle::priors, known);
        int apart = calendarColumns > JOINT_COLUMNS
                ? known.length / calendarColumns * (calendarColumns - JOINT_COLUMNS)
                : 0;
        return new KalmanFilter(drift, priors, priors.length - apart);
    }

    private static double[] join(List<Cycle> cycles, Function<Cycle, double[]> part, double[] rest) {
        double[] joined = new double[0];
        for (Cycle cycle : cycles) {
            joined = append(joined, part.apply(cycle));
        }
        return append(joined, rest);
    }

    /** Streams took half the time of a forecast here. */
    private static double[] append(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** Sets the means and their variances, for a period that lies some way after the model's present. */
    void look(long period, long ahead, PlanningCalendar.Features known) {
        double factor = shared.mean(join(variant.shared(), cycle -> cycle.features(period), known.shared()), ahead);
        factor *= variant.followsPeers() ? known.peers() : 1;
        double[] features = join(variant.own(), cycle -> cycle.features(period), known.own()[0]);
        for (int column = 0; column < own.length; column++) {
            double[] values = known.own()[column];
            System.arraycopy(values, 0, features, features.length - values.length, values.length);
            means[column] = factor * own[column].mean(features, ahead);
        }
    }

    double mean(int column) {
        return means[column];
    }

    /** The variance of the logarithm of that mean. */
    double variance(int column) {
        return shared.variance() + own[column].variance();
    }

    /** Puts a warehouse's level where the present period's mean is the given demand. Look again before learning. */
    void restart(int column, double demand) {
        own[column].shiftLevel(demand / means[column], FRESH_DOUBT);
    }

    /**
     * Corrects the means, which must be for the present.
     *
     * @param demand NaN where it teaches nothing
     * @param noise the variance of each demand over its mean
     * @param sharedNoise the variance of the part that all warehouses have in common
     */
    void learn(double[] demand, double[] noise, double sharedNoise) {
        double precision = 0;
        double ratios = 0;
        for (int column = 0; column < own.length; column++) {
            if (!Double.isNaN(demand[column])) {
                double weight = 1 / (noise[column] + own[column].variance());
                precision += weight;
                ratios += weight * demand[column] / means[column];
            }
        }
        if (precision == 0) {
            return;
        }
        double factor = shared.correct(ratios / precision, 1 / precision + sharedNoise);
        for (int column = 0; column < own.length; column++) {
            if (!Double.isNaN(demand[column])) {
                own[column].correct(demand[column] / (means[column] * factor), noise[column]);
            }
        }
    }

    void advance() {
        shared.advance();
        for (KalmanFilter filter : own) {
            filter.advance();
        }
    }
}
