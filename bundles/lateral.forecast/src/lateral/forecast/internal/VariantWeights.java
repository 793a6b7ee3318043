package lateral.forecast.internal;

import java.util.function.IntToDoubleFunction;

/**
 * Exponential weights on the variants' recent out-of-sample losses (Cesa-Bianchi and Lugosi 2006). A warehouse goes by
 * its own record and by that of the network.
 */
final class VariantWeights {
    private static final double KEPT = 1 - 1.0 / 100;

    /** 0.5 would be Bayes' rule for normal errors. Less keeps an average, which hedges against all being wrong. */
    private static final double RATE = 0.25;

    /** The network's record counts as that of at most this many warehouses. */
    private static final double PEERS = 3;

    private final double[][] losses;
    private final double[] networkLosses;
    private final double[][] weights;
    private boolean settled;

    VariantWeights(int variants, int columns) {
        losses = new double[columns][variants];
        networkLosses = new double[variants];
        weights = new double[columns][variants];
    }

    /** The weights of the variants at one warehouse, which add up to 1. */
    double[] of(int column) {
        if (!settled) {
            for (int each = 0; each < losses.length; each++) {
                weigh(losses[each], weights[each]);
            }
            settled = true;
        }
        return weights[column];
    }

    private void weigh(double[] own, double[] shares) {
        double peerShare = Math.min(1, PEERS / losses.length);
        double least = Double.POSITIVE_INFINITY;
        for (int variant = 0; variant < shares.length; variant++) {
            shares[variant] = own[variant] + peerShare * (networkLosses[variant] - own[variant]);
            least = Math.min(least, shares[variant]);
        }
        double sum = 0;
        for (int variant = 0; variant < shares.length; variant++) {
            shares[variant] = Math.exp(RATE * (least - shares[variant]));
            sum += shares[variant];
        }
        for (int variant = 0; variant < shares.length; variant++) {
            shares[variant] /= sum;
        }
    }

    /** @param errors each variant's error, in standard deviations */
    void charge(int column, IntToDoubleFunction errors) {
        settled = false;
        for (int variant = 0; variant < networkLosses.length; variant++) {
            double error = errors.applyAsDouble(variant);
            double loss = Noise.boundedSquare(error);
            losses[column][variant] += loss;
            networkLosses[variant] += loss;
        }
    }

    /** Lets a period pass. */
    void forget() {
        settled = false;
        for (double[] row : losses) {
            fade(row);
        }
        fade(networkLosses);
    }

    private static void fade(double[] losses) {
        for (int variant = 0; variant < losses.length; variant++) {
            losses[variant] *= KEPT;
        }
    }
}
