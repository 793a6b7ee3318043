package lateral.core.demand;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Quantiles by normal score for a positive law that the library can only invert by a root search. The logarithm of the
 * quantile is nearly straight in the score, so cubic Hermite pieces give it to about eight digits.
 */
final class QuantileTable implements DoubleUnaryOperator {
    private static final double REACH = 8;
    private static final double STEP = 0.125;

    private record Knot(double logarithm, double slope) {}

    private final ContinuousDistribution law;
    /** Filled on first use. Threads may race, but compute equal knots. */
    private final @Nullable Knot[] knots = new @Nullable Knot[(int) (2 * REACH / STEP) + 1];

    QuantileTable(ContinuousDistribution law) {
        this.law = law;
    }

    @Override
    public double applyAsDouble(double score) {
        double position = (score + REACH) / STEP;
        if (!(position >= 0 && position < knots.length - 1)) {
            return Continuous.invert(law, score);
        }
        int index = (int) position;
        double t = position - index;
        Knot left = knot(index);
        Knot right = knot(index + 1);
        double rise = right.logarithm - left.logarithm;
        double bend = (1 - t) * (left.slope - rise) - t * (right.slope - rise);
        double logarithm = left.logarithm + t * rise + t * (1 - t) * bend;
        // The lower tail of a very skewed law underflows.
        return Double.isFinite(logarithm) ? Math.exp(logarithm) : Continuous.invert(law, score);
    }

    private Knot knot(int index) {
        Knot knot = knots[index];
        if (knot == null) {
            double score = index * STEP - REACH;
            double quantile = Continuous.invert(law, score);
            double slope = Continuous.STANDARD.density(score) / (law.density(quantile) * quantile);
            knot = new Knot(Math.log(quantile), STEP * slope);
            knots[index] = knot;
        }
        return knot;
    }
}
