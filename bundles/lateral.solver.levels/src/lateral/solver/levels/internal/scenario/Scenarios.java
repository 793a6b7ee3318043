package lateral.solver.levels.internal.scenario;

import java.util.Arrays;

/**
 * Joint demands with their probabilities.
 *
 * @param demands for each scenario, the demand at every warehouse
 */
public record Scenarios(double[][] demands, double[] weights) {

    public static Scenarios equallyLikely(double[][] demands) {
        double[] weights = new double[demands.length];
        Arrays.fill(weights, 1.0 / demands.length);
        return new Scenarios(demands, weights);
    }

    public int count() {
        return weights.length;
    }
}
