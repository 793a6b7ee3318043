package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import lateral.core.demand.Outcomes;

/**
 * A discrete law under exponential tilts: at strength θ, the probability of each value y is multiplied by exp(θy), and all
 * are scaled to add up to one again. Given that a sum of independent demands is unusually high, its parts look like this.
 */
final class TiltedLaw {
    /**
     * Tilts are numbered from 0, which changes nothing. Each is a quarter stronger than the last, which is near enough to
     * any best one.
     */
    static final int TILTS = 24;

    private static final double STRENGTHENING = 1.25;
    /** This makes a Poisson demand 3,000 times as frequent. */
    private static final double STRONGEST = 8;

    private final double[] values;
    private final double[] logScales = new double[TILTS];
    private final double[][] cumulative = new double[TILTS][];
    /** By outcome and tilt, exp(θy). */
    private final double[][] factors;

    TiltedLaw(Outcomes outcomes) {
        values = new double[outcomes.size()];
        Arrays.setAll(values, outcomes::value);
        factors = new double[values.length][TILTS];
        for (int tilt = 0; tilt < TILTS; tilt++) {
            double strength = strength(tilt);
            double[] logs = new double[values.length];
            Arrays.setAll(logs, k -> Math.log(outcomes.probability(k)) + strength * values[k]);
            double largest = Arrays.stream(logs).max().orElseThrow();
            double[] sums = new double[values.length];
            double sum = 0;
            for (int k = 0; k < values.length; k++) {
                sum += Math.exp(logs[k] - largest);
                sums[k] = sum;
                factors[k][tilt] = Math.exp(strength * values[k]);
            }
            for (int k = 0; k < values.length; k++) {
                sums[k] /= sum;
            }
            cumulative[tilt] = sums;
            logScales[tilt] = largest + Math.log(sum);
        }
    }

    static double strength(int tilt) {
        return tilt == 0 ? 0 : STRONGEST * Math.pow(STRENGTHENING, tilt + 1 - TILTS);
    }

    /** The logarithm of E exp(θy). */
    double logScale(int tilt) {
        return logScales[tilt];
    }

    /** The number of the outcome at a probability. The first few are by far the likeliest, so a scan is quickest. */
    int outcomeAt(double probability, int tilt) {
        double[] sums = cumulative[tilt];
        int outcome = 0;
        while (outcome < sums.length - 1 && sums[outcome] <= probability) {
            outcome++;
        }
        return outcome;
    }

    double value(int outcome) {
        return values[outcome];
    }

    /** For each tilt, exp(θy). */
    double[] factors(int outcome) {
        return factors[outcome];
    }
}
