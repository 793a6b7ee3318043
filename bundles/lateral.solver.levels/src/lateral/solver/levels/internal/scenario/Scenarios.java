package lateral.solver.levels.internal.scenario;

import java.util.Arrays;
import java.util.Optional;

/**
 * Joint demands with their probabilities, or in a sample with weights that add up to one on average.
 *
 * @param demands for each scenario, the demand at every warehouse
 */
public record Scenarios(double[][] demands, double[] weights) {
    private static final int THINNING = 11;

    private static Scenarios equallyLikely(double[][] demands) {
        double[] weights = new double[demands.length];
        Arrays.fill(weights, 1.0 / demands.length);
        return new Scenarios(demands, weights);
    }

    /** Every so many of many equally likely scenarios. The step is a prime, to keep clear of weeks and months. */
    public Optional<Scenarios> thinned() {
        if (count() < 64 * THINNING || Arrays.stream(weights).anyMatch(weight -> weight != weights[0])) {
            return Optional.empty();
        }
        double[][] kept = new double[count() / THINNING][];
        Arrays.setAll(kept, index -> demands[index * THINNING]);
        return Optional.of(equallyLikely(kept));
    }

    public int count() {
        return weights.length;
    }
}
