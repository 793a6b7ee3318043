package lateral.forecast.internal;

import java.util.Arrays;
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

    VariantWeights(int variants, int columns) {
        losses = new double[columns][variants];
        networkLosses = new double[variants];
    }

    /** The weights of the variants at one warehouse, which add up to 1. */
    double[] of(int column) {
        double peerShare = Math.min(1, PEERS / losses.length);
        double[] weights = new double[networkLosses.length];
        double least = Double.POSITIVE_INFINITY;
        for (int variant = 0; variant < weights.length; variant++) {
            double own = losses[column][variant];
            weights[variant] = own + peerShare * (networkLosses[variant] - own);
            least = Math.min(least, weights[variant]);
        }
        double sum = 0;
        for (int variant = 0; variant < weights.length; variant++) {
            weights[variant] = Math.exp(RATE * (least - weights[variant]));
            sum += weights[variant];
        }
        for (int variant = 0; variant < weights.length; variant++) {
            weights[variant] /= sum;
        }
        return weights;
    }

    /** @param errors each variant's error, in standard deviations */
    void charge(int column, IntToDoubleFunction errors) {
        for (int variant = 0; variant < networkLosses.length; variant++) {
            double error = errors.applyAsDouble(variant);
            double loss = Noise.boundedSquare(error);
            losses[column][variant] += loss;
            networkLosses[variant] += loss;
        }
    }

    /** Lets a period pass. */
    void forget() {
        for (double[] row : losses) {
            Arrays.setAll(row, variant -> KEPT * row[variant]);
        }
        Arrays.setAll(networkLosses, variant -> KEPT * networkLosses[variant]);
    }
}
