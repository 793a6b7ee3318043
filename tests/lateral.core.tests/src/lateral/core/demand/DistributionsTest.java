package lateral.core.demand;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionsTest {
    static List<Distribution> laws() {
        return List.of(
                Distributions.normal(100, 20),
                Distributions.normal(0.5, 0.5),
                Distributions.lognormal(80, 25),
                Distributions.gamma(80, 25),
                Distributions.exponential(12),
                Distributions.uniform(20, 218),
                Distributions.triangular(10, 30, 90),
                Distributions.triangular(10, 10, 90),
                Distributions.triangular(10, 90, 90),
                Distributions.poisson(6),
                Distributions.negativeBinomial(7.3, 4.1),
                Distributions.discrete(new double[] {90, 40, 60, 40}, new double[] {1, 0.5, 2, 0.5}));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void closedFormsAgreeWithTheAverageOverQuantiles(Distribution law) {
        int steps = 20_000;
        double[] draws = IntStream.range(0, steps)
                .mapToDouble(k -> law.quantile((k + 0.5) / steps))
                .toArray();
        double sd = law.standardDeviation();
        double variance =
                Arrays.stream(draws).map(y -> Math.pow(y - law.mean(), 2)).sum() / steps;
        assertEquals(sd, Math.sqrt(variance), 2e-3 * sd);
        for (double level : new double[] {-1, 0, law.mean() - sd / 2, law.mean(), law.mean() + 1.7 * sd}) {
            double shortfall =
                    Arrays.stream(draws).map(y -> Math.max(0, y - level)).sum() / steps;
            assertEquals(shortfall, law.expectedShortfall(level), 3e-4 * sd);
            assertEquals(
                    Arrays.stream(draws).filter(y -> y <= level).count() / (double) steps, law.cumulative(level), 1e-4);
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void drawsByNormalScoreAreQuantiles(Distribution law) {
        for (double score = -4.99; score < 5; score += 0.173) {
            double quantile = law.quantile(Continuous.STANDARD.cumulativeProbability(score));
            assertEquals(quantile, law.atNormalScore(score), 1e-7 * quantile + 1e-9);
        }
    }

    @Test
    void listedOutcomesHaveTheLawsMean() {
        Outcomes outcomes =
                Distributions.negativeBinomial(50, 12).outcomes(1000).orElseThrow();
        double mean = IntStream.range(0, outcomes.size())
                .mapToDouble(k -> outcomes.value(k) * outcomes.probability(k))
                .sum();
        assertEquals(50, mean, 1e-9);
        assertTrue(Distributions.poisson(50).outcomes(10).isEmpty());
    }

    @Test
    void noSpreadMeansAConstant() {
        for (Distribution law : List.of(
                Distributions.normal(7, 0),
                Distributions.gamma(7, 0),
                Distributions.lognormal(7, 0),
                Distributions.negativeBinomial(7, 0),
                Distributions.uniform(7, 7))) {
            assertEquals(7, law.quantile(0.01));
            assertEquals(7, law.quantile(1));
        }
    }

    @Test
    void impossibleParametersAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Distributions.normal(5, -1));
        assertThrows(IllegalArgumentException.class, () -> Distributions.gamma(0, 1));
        assertThrows(IllegalArgumentException.class, () -> Distributions.triangular(1, 5, 4));
        assertThrows(IllegalArgumentException.class, () -> Distributions.negativeBinomial(100, 5));
        assertThrows(IllegalArgumentException.class, () -> Distributions.poisson(Double.NaN));
    }
}
