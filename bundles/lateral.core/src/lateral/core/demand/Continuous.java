package lateral.core.demand;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;

/** A library law, cut off at zero, with the closed form of its expected shortfall. */
final class Continuous implements Distribution {
    static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    private final ContinuousDistribution law;
    private final double deviation;
    private final DoubleUnaryOperator byScore;
    /** Valid for levels from zero up. */
    private final DoubleUnaryOperator shortfall;

    private Continuous(
            ContinuousDistribution law, double deviation, DoubleUnaryOperator byScore, DoubleUnaryOperator shortfall) {
        this.law = law;
        this.deviation = deviation;
        this.byScore = byScore;
        this.shortfall = shortfall;
    }

    static Continuous normal(double mean, double deviation) {
        // The variance of max(0, y), arranged so that it does not cancel when the mean is far above zero.
        double zero = mean / deviation;
        double cut = standardShortfall(zero);
        double variance = STANDARD.cumulativeProbability(zero) - cut * (zero + cut);
        return new Continuous(
                NormalDistribution.of(mean, deviation),
                deviation * Math.sqrt(variance),
                score -> mean + deviation * score,
                level -> deviation * standardShortfall((level - mean) / deviation));
    }

    private static double standardShortfall(double z) {
        return STANDARD.density(z) - z * STANDARD.survivalProbability(z);
    }

    static Continuous lognormal(double mean, double deviation) {
        double sigma = Math.sqrt(Math.log1p(deviation / mean * (deviation / mean)));
        double mu = Math.log(mean) - sigma * sigma / 2;
        DoubleUnaryOperator byScore = score -> Math.exp(mu + sigma * score);
        return new Continuous(LogNormalDistribution.of(mu, sigma), deviation, byScore, level -> {
            double z = (Math.log(level) - mu) / sigma;
            return mean * STANDARD.survivalProbability(z - sigma) - level * STANDARD.survivalProbability(z);
        });
    }

    static Continuous gamma(double mean, double deviation) {
        double shape = mean / deviation * (mean / deviation);
        double scale = mean / shape;
        GammaDistribution law = GammaDistribution.of(shape, scale);
        return new Continuous(
                law,
                deviation,
                new QuantileTable(law),
                level -> mean * RegularizedGamma.Q.value(shape + 1, level / scale)
                        - level * RegularizedGamma.Q.value(shape, level / scale));
    }

    static Continuous uniform(double min, double max) {
        ContinuousDistribution law = UniformContinuousDistribution.of(min, max);
        return new Continuous(law, (max - min) / Math.sqrt(12), score -> invert(law, score), level -> {
            double room = Math.max(0, max - level);
            return level <= min ? (min + max) / 2 - level : room * room / (2 * (max - min));
        });
    }

    static Continuous triangular(double min, double mode, double max) {
        TriangularDistribution law = TriangularDistribution.of(min, mode, max);
        double deviation =
                Math.sqrt(TriangularDistribution.of(0, mode - min, max - min).getVariance());
        return new Continuous(law, deviation, score -> invert(law, score), level -> {
            if (level >= max) {
                return 0;
            }
            if (level >= mode) {
                return Math.pow(max - level, 3) / (3 * (max - min) * (max - mode));
            }
            double leftover = level <= min ? 0 : Math.pow(level - min, 3) / (3 * (max - min) * (mode - min));
            return law.getMean() - level + leftover;
        });
    }

    /** Each tail is inverted from its own end, where probabilities keep their digits. */
    static double invert(ContinuousDistribution law, double score) {
        return score < 0
                ? law.inverseCumulativeProbability(STANDARD.cumulativeProbability(score))
                : law.inverseSurvivalProbability(STANDARD.survivalProbability(score));
    }

    @Override
    public double mean() {
        return expectedShortfall(0);
    }

    @Override
    public double standardDeviation() {
        return deviation;
    }

    @Override
    public double cumulative(double level) {
        return level < 0 ? 0 : law.cumulativeProbability(level);
    }

    @Override
    public double quantile(double probability) {
        double quantile = law.inverseCumulativeProbability(probability);
        // For a very skewed law the root search ends on the smallest number above zero.
        return quantile < Double.MIN_NORMAL ? 0 : quantile;
    }

    @Override
    public double atNormalScore(double score) {
        return Math.max(0, byScore.applyAsDouble(score));
    }

    @Override
    public double expectedShortfall(double level) {
        return Math.max(0, shortfall.applyAsDouble(Math.max(0, level))) + Math.max(0, -level);
    }

    @Override
    public boolean isDiscrete() {
        return false;
    }

    @Override
    public Optional<Outcomes> outcomes(int limit) {
        return Optional.empty();
    }
}
