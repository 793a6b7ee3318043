package lateral.core.demand;

import java.util.Arrays;
import java.util.Optional;

/** Demand with a listed set of values: a constant, a discrete law or a column of a history. */
final class Finite implements Distribution {
    /** Sums of probabilities carry rounding error, which must not push a quantile on to the next value. */
    private static final double ROUNDING = 1e-13;

    private final double[] values;
    private final double[] probabilities;
    private final double[] cumulative;
    private final double mean;

    Finite(double[] unsortedValues, double[] weights) {
        double[] sorted = possibleInOrder(unsortedValues, weights);
        values = distinct(sorted);
        probabilities = new double[values.length];
        if (Arrays.stream(weights).allMatch(weight -> weight == weights[0])) {
            // So it is in a history, whose many values would make the searches below take longer than reading them.
            int place = 0;
            for (double value : sorted) {
                place += value == values[place] ? 0 : 1;
                probabilities[place] += weights[0];
            }
        } else {
            for (int k = 0; k < weights.length; k++) {
                if (weights[k] > 0) {
                    probabilities[Arrays.binarySearch(values, unsortedValues[k] + 0.0)] += weights[k];
                }
            }
        }
        double total = Arrays.stream(weights).sum();
        cumulative = new double[values.length];
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            probabilities[k] /= total;
            sum += probabilities[k];
            cumulative[k] = Math.min(1, sum);
        }
        cumulative[values.length - 1] = 1;
        mean = expectedShortfall(0);
    }

    /** Adding zero turns −0 into 0, which a search would keep apart. */
    private static double[] possibleInOrder(double[] values, double[] weights) {
        double[] possible = new double[weights.length];
        int count = 0;
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > 0) {
                possible[count++] = values[k] + 0.0;
            }
        }
        Arrays.sort(possible, 0, count);
        return Arrays.copyOf(possible, count);
    }

    private static double[] distinct(double[] sorted) {
        double[] distinct = new double[sorted.length];
        int count = 0;
        for (double value : sorted) {
            if (count == 0 || value != distinct[count - 1]) {
                distinct[count++] = value;
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double standardDeviation() {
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
