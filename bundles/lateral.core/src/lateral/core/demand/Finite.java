package lateral.core.demand;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Demand with a listed set of values: a constant, a discrete law or a column of a history. */
final class Finite implements Distribution {
    /** Sums of probabilities carry rounding error, which must not push a quantile on to the next value. */
    private static final double ROUNDING = 1e-13;

    private final double[] values;
    private final double[] probabilities;
    private final double[] cumulative;

    Finite(double[] unsortedValues, double[] weights) {
        Map<Double, Double> merged = new TreeMap<>();
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > 0) {
                // Adding zero turns −0 into 0, which the map would keep apart.
                merged.merge(unsortedValues[k] + 0.0, weights[k], (a, b) -> a + b);
            }
        }
        double total = Arrays.stream(weights).sum();
        values = merged.keySet().stream().mapToDouble(value -> value).toArray();
        probabilities = merged.values().stream().mapToDouble(w -> w / total).toArray();
        cumulative = new double[values.length];
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += probabilities[k];
            cumulative[k] = Math.min(1, sum);
        }
        cumulative[values.length - 1] = 1;
    }

    @Override
    public double mean() {
        return expectedShortfall(0);
    }

    @Override
    public double standardDeviation() {
        double mean = mean();
        double variance = 0;
        for (int k = 0; k < values.length; k++) {
            variance += probabilities[k] * (values[k] - mean) * (values[k] - mean);
        }
        return Math.sqrt(variance);
    }

    @Override
    public double cumulative(double level) {
        int found = Arrays.binarySearch(values, level + 0.0);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? 0 : cumulative[last];
    }

    @Override
    public double quantile(double probability) {
        int found = Arrays.binarySearch(cumulative, probability - ROUNDING);
        return values[Math.min(values.length - 1, found >= 0 ? found : -found - 1)];
    }

    @Override
    public double atNormalScore(double score) {
        return quantile(Continuous.STANDARD.cumulativeProbability(score));
    }

    @Override
    public double expectedShortfall(double level) {
        double shortfall = 0;
        for (int k = values.length - 1; k >= 0 && values[k] > level; k--) {
            shortfall += probabilities[k] * (values[k] - level);
        }
        return shortfall;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public Optional<Outcomes> outcomes(int limit) {
        return values.length > limit ? Optional.empty() : Optional.of(new Outcomes(values, probabilities));
    }
}
