package lateral.forecast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lateral.forecast.internal.KalmanFilter.Distance;
import lateral.forecast.internal.KalmanFilter.Effect;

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
    private final Map<Long, ComingPeriod> coming = new HashMap<>();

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

    /** What the cycles do in a period. That is kept for as long as the period is looked at after every other. */
    private final class ComingPeriod {
        private final double[] sharedFeatures;
        private final double[] ownFeatures;
        /** Of each warehouse and then the shared one; none until it is looked at from afar. */
        private final List<Effect> effects = new ArrayList<>();

        private boolean wanted;

        ComingPeriod(long period, PlanningCalendar.Features known) {
            sharedFeatures = join(variant.shared(), cycle -> cycle.features(period), known.shared());
            ownFeatures = join(variant.own(), cycle -> cycle.features(period), known.own()[0]);
        }

        void look(Distance far, PlanningCalendar.Features known) {
            wanted = far != Distance.NONE;
            if (wanted && effects.isEmpty()) {
                for (KalmanFilter filter : own) {
                    effects.add(filter.effectOf(ownFeatures, ownFeatures.length - known.own()[0].length));
                }
                effects.add(shared.effectOf(sharedFeatures, sharedFeatures.length - known.shared().length));
            }
            double factor = mean(shared, endingIn(known.shared(), sharedFeatures), own.length, far);
            factor *= variant.followsPeers() ? known.peers() : 1;
            for (int column = 0; column < own.length; column++) {
                means[column] = factor * mean(own[column], endingIn(known.own()[column], ownFeatures), column, far);
            }
        }

        private double mean(KalmanFilter filter, double[] features, int place, Distance far) {
            return wanted ? filter.mean(features, effects.get(place), far) : filter.mean(features);
        }
    }

    /** A calendar's features change as its ranges grow, so they are written anew for every look. */
    private static double[] endingIn(double[] calendar, double[] features) {
        if (calendar.length > 0) {
            System.arraycopy(calendar, 0, features, features.length - calendar.length, calendar.length);
        }
        return features;
    }

    /** Sets the means and their variances, for a period that lies some way after the model's present. */
    void look(long period, Distance far, PlanningCalendar.Features known) {
        coming.computeIfAbsent(period, first -> new ComingPeriod(period, known)).look(far, known);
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
        coming.values().removeIf(period -> !period.wanted);
        for (ComingPeriod period : coming.values()) {
            period.wanted = false;
            for (Effect effect : period.effects) {
                effect.advance();
            }
        }
        shared.advance();
        for (KalmanFilter filter : own) {
            filter.advance();
        }
    }
}
