package lateral.forecast.internal;

import java.util.stream.Stream;

/**
 * What each warehouse has sold on one occasion, against its ordinary level at the time. The profile is trusted as far as
 * it would have mended the forecasts for the earlier ones.
 */
final class OccasionProfile {
    /** In variances: the evidence at which a profile that was always right gets half the trust. */
    private static final double DOUBT = 30;

    /** A profile that would have removed less of the squared errors than this share is not used. */
    private static final double LEAST_GAIN = 0.1;

    /** In spreads. A single peak of this size at two warehouses, and at half of all, is expected again. */
    private static final double PEAK = 4;

    private final boolean recursSurely;
    private final double[] sold;
    private final double[] ordinary;
    private final ErrorFit network = new ErrorFit();
    private final ErrorFit[] own;
    private int count;
    private boolean peakedOnce;

    OccasionProfile(Occasion occasion, int columns) {
        recursSurely = occasion.recursSurely();
        sold = new double[columns];
        ordinary = new double[columns];
        own = Stream.generate(ErrorFit::new).limit(columns).toArray(ErrorFit[]::new);
    }

    /** @param levels each warehouse's ordinary level now */
    Prediction correct(Prediction before, double[] levels) {
        if (!peakedOnce && !network.hasGained()) {
            return before;
        }
        double[] means = before.means().clone();
        double[] spreads = before.spreads().clone();
        for (int column = 0; column < means.length; column++) {
            if (spreads[column] > 0) {
                double proposal = proposal(before, levels, column);
                // A single peak may have been the start of a shift, so it leads no higher than it went itself.
                means[column] += peakedOnce
                        ? Math.max(0, Math.min(proposal, sold[column] - means[column]))
                        : own[column].trust(network.trust(0)) * proposal;
                spreads[column] *= Noise.growth(means[column] / before.means()[column]);
            }
        }
        return new Prediction(means, spreads);
    }

    private double proposal(Prediction before, double[] levels, int column) {
        return ordinary[column] > 0 ? sold[column] / ordinary[column] * levels[column] - before.means()[column] : 0;
    }

    /** @param spreads those of the ordinary forecast, which no correction has shrunk */
    void learn(Prediction before, double[] spreads, double[] levels, double[] demand) {
        int known = 0;
        int peaks = 0;
        for (int column = 0; column < demand.length; column++) {
            if (spreads[column] > 0 && levels[column] > 0 && !Double.isNaN(demand[column])) {
                double error = (demand[column] - before.means()[column]) / spreads[column];
                if (ordinary[column] > 0) {
                    double proposed = proposal(before, levels, column) / spreads[column];
                    network.add(proposed, error);
                    own[column].add(proposed, error);
                }
                sold[column] += demand[column];
                ordinary[column] += levels[column];
                known++;
                peaks += error > PEAK ? 1 : 0;
            }
        }
        count += known > 0 ? 1 : 0;
        peakedOnce = recursSurely && count == 1 && peaks >= 2 && 2 * peaks >= known;
    }

    /** The sums for a least-squares fit of the errors to the corrections that were proposed, all in spreads. */
    private static final class ErrorFit {
        private double products;
        private double squares;
        private double errorSquares;

        void add(double proposed, double error) {
            products += proposed * error;
            squares += proposed * proposed;
            errorSquares += error * error;
        }

        /** The share of a correction to apply, from 0 to 1. */
        double trust(double prior) {
            return Math.max(0, Math.min(1, (products + DOUBT * prior) / (squares + DOUBT)));
        }

        boolean hasGained() {
            return products * trust(0) > LEAST_GAIN * errorSquares;
        }
    }
}
