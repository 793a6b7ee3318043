package lateral.solver.levels.internal.cost;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.core.demand.Distribution;
import lateral.core.demand.Outcomes;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.RandomDemand;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Expectations of several functions of one demand at once: a sum if it is discrete, and otherwise adaptive
 * Gauss–Legendre quadrature over its normal score, where every law is smooth and has short tails.
 */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(7);
    /** Normal scores beyond this have a probability of about 1e-15. */
    private static final double REACH = 7.9;

    private static final double TOLERANCE = 1e-11;
    /** Halvings of a panel. Only a kink that was not named among the breaks gets this far. */
    private static final int DEEPEST = 10;

    private static final int MOST_TERMS = 1_000_000;

    private final Distribution law;
    private final Optional<Outcomes> outcomes;

    Quadrature(Distribution law) {
        this.law = law;
        outcomes = law.outcomes(MOST_TERMS);
    }

    /** An integral takes about 600 evaluations. */
    int terms() {
        return outcomes.map(Outcomes::size).orElse(600);
    }

    /**
     * @param breaks demands at which a function jumps or bends sharply
     * @param scales for each function, the size against which its error is judged
     */
    double[] expect(DoubleFunction<double[]> functions, double[] breaks, double[] scales) {
        double[] sum = new double[scales.length];
        if (outcomes.isPresent()) {
            Outcomes listed = outcomes.get();
            for (int k = 0; k < listed.size(); k++) {
                Vectors.addScaled(sum, listed.probability(k), functions.apply(listed.value(k)));
            }
            return sum;
        }
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(-REACH, -4, -2, 0, 2, 4, REACH),
                        Arrays.stream(breaks).map(demand -> RandomDemand.normalScore(law.cumulative(demand))))
                .filter(score -> Math.abs(score) <= REACH)
                .sorted()
                .distinct()
                .toArray();
        for (int k = 1; k < edges.length; k++) {
            double[] coarse = panel(functions, edges[k - 1], edges[k], scales.length);
            Vectors.addScaled(sum, 1, refine(functions, edges[k - 1], edges[k], coarse, scales, 0));
        }
        return sum;
    }

    private double[] refine(
            DoubleFunction<double[]> functions, double from, double to, double[] coarse, double[] scales, int depth) {
        double middle = (from + to) / 2;
        double[] left = panel(functions, from, middle, scales.length);
        double[] right = panel(functions, middle, to, scales.length);
        boolean settled = depth == DEEPEST
                || IntStream.range(0, scales.length)
                        .allMatch(k -> Math.abs(left[k] + right[k] - coarse[k]) <= TOLERANCE * scales[k]);
        double[] sum = settled ? left : refine(functions, from, middle, left, scales, depth + 1);
        Vectors.addScaled(sum, 1, settled ? right : refine(functions, middle, to, right, scales, depth + 1));
        return sum;
    }

    private double[] panel(DoubleFunction<double[]> functions, double from, double to, int count) {
        double[] sum = new double[count];
        double half = (to - from) / 2;
        for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
            double score = from + half * (1 + RULE.getPoint(k));
            double density = Math.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
            Vectors.addScaled(sum, half * RULE.getWeight(k) * density, functions.apply(law.atNormalScore(score)));
        }
        return sum;
    }
}
