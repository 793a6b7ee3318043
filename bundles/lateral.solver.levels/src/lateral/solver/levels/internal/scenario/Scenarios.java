package lateral.solver.levels.internal.scenario;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import lateral.solver.levels.internal.convex.Vectors;

/**
 * Joint demands with their probabilities, or in a sample with weights that add up to one on average.
 *
 * @param demands for each scenario, the demand at every warehouse
 */
public record Scenarios(double[][] demands, double[] weights) {
    private static final int SUBSAMPLE_STEP = 11;

    static Scenarios equallyLikely(double[][] demands) {
        double[] weights = new double[demands.length];
        Arrays.fill(weights, 1.0 / demands.length);
        return new Scenarios(demands, weights);
    }

    /**
     * Every so many of many equally likely scenarios. The step is a prime, to keep clear of weeks and months. Fewer
     * than 64 would mislead.
     */
    public Optional<Scenarios> subsample() {
        if (count() < 64 * SUBSAMPLE_STEP || Arrays.stream(weights).anyMatch(weight -> weight != weights[0])) {
            return Optional.empty();
        }
        double[][] kept = new double[count() / SUBSAMPLE_STEP][];
        Arrays.setAll(kept, index -> demands[index * SUBSAMPLE_STEP]);
        return Optional.of(equallyLikely(kept));
    }

    /** Two samples as one, in which each has half the weight. */
    public static Scenarios mixture(Scenarios first, Scenarios second) {
        return new Scenarios(
                Stream.concat(Arrays.stream(first.demands), Arrays.stream(second.demands))
                        .toArray(double[][]::new),
                DoubleStream.concat(Arrays.stream(first.weights), Arrays.stream(second.weights))
                        .map(weight -> weight / 2)
                        .toArray());
    }

    /** The same scenarios with weights that add up to exactly one. */
    public Scenarios normalised() {
        double sum = Vectors.sum(weights);
        return new Scenarios(
                demands, Arrays.stream(weights).map(weight -> weight / sum).toArray());
    }

    /** Equal scenarios as one, with the sum of their weights. */
    public Scenarios merged() {
        Map<DoubleBuffer, Double> distinct = new LinkedHashMap<>();
        for (int scenario = 0; scenario < count(); scenario++) {
            distinct.merge(DoubleBuffer.wrap(demands[scenario]), weights[scenario], Double::sum);
        }
        return new Scenarios(
                distinct.keySet().stream().map(DoubleBuffer::array).toArray(double[][]::new),
                distinct.values().stream().mapToDouble(weight -> weight).toArray());
    }

    public double[] meanDemand() {
        double[] mean = new double[demands[0].length];
        for (int scenario = 0; scenario < count(); scenario++) {
            Vectors.addScaled(mean, weights[scenario], demands[scenario]);
        }
        return mean;
    }

    public int count() {
        return weights.length;
    }
}
