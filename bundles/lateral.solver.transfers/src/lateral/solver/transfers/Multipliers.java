package lateral.solver.transfers;

import java.util.Arrays;

/**
 * Lagrange multipliers that climb along subgradients by the Adam rule (Kingma and Ba 2015). It gives each a step of its
 * own size, which a catalogue needs: its products differ by orders of magnitude in both quantity and price.
 */
final class Multipliers {
    /** Subgradients jump as routes open and close, so the step follows their mean over about ten rounds. */
    private static final double MOMENTUM = 0.9;
    /** Their size is taken over about a hundred. */
    private static final double MEMORY = 0.99;

    final double[] value;
    /** Is added up during a round, and used up by {@link #step}. */
    final double[] gradient;

    private final double[] mean;
    private final double[] square;
    private final double least;
    private double forgotten = 1;

    /** @param signed whether they belong to equations, and so may be negative */
    Multipliers(int count, boolean signed) {
        value = new double[count];
        gradient = new double[count];
        mean = new double[count];
        square = new double[count];
        least = signed ? Double.NEGATIVE_INFINITY : 0;
    }

    /** @param length how far one moves whose subgradient never changes */
    void step(double length) {
        forgotten *= MEMORY;
        double scaled = length * Math.sqrt(1 - forgotten);
        for (int k = 0; k < value.length; k++) {
            mean[k] += (1 - MOMENTUM) * (gradient[k] - mean[k]);
            square[k] += (1 - MEMORY) * (gradient[k] * gradient[k] - square[k]);
            if (square[k] > 0) {
                double moved = value[k] + scaled * mean[k] / Math.sqrt(square[k]);
                value[k] = moved > least ? moved : least;
            }
            // Numbers that decay into the subnormal range make arithmetic very slow.
            mean[k] = Math.abs(mean[k]) < 1e-100 ? 0 : mean[k];
        }
        Arrays.fill(gradient, 0);
    }
}
