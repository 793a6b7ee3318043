package lateral.solver.levels.internal.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.demand.Distribution;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.StandAlone;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Job;

/**
 * Measures a sample against what is known exactly: the total probability, the unavoidable cost, and the shortage and
 * holding cost that the same levels have without transshipment. So it does against the {@link PooledShortfall}, where its mean is known. Only the difference is then left to chance.
 *
 * <p>The correction is written as weights (Hesterberg and Nelson 1998), so that it reaches every figure of a tally
 * alike. Each half of a sample supplies the coefficients for the other's errors, which keeps the estimate unbiased
 * (Avramidis and Wilson 1993).
 */
final class ControlVariates {
    private static final int COUNT = 4;
    /** A control that the others explain to this share of its size adds only rounding error. */
    private static final double COLLINEAR = 1e-7;
    /** A coefficient that rests on fewer than about five scenarios would add more noise than it removes. */
    private static final double MOST_LEVERAGE = 0.2;

    /** A control made orthonormal to the earlier ones, with the error that it has in the other half. */
    private record Direction(double[] values, double error) {}

    private final Job job;
    private final double[] levels;
    private final ShortageTails tails;
    private final PooledShortfall pooled;
    private final double[] means = new double[COUNT];

    ControlVariates(Job job, double[] levels, ShortageTails tails) {
        this.job = job;
        this.levels = levels;
        this.tails = tails;
        pooled = new PooledShortfall(job.network().demand(), Vectors.sum(levels));
        for (int i = 0; i < levels.length; i++) {
            Distribution law = job.network().demand().distribution(i);
            double beyondReach = law.expectedShortfall(tails.reach(i));
            add(
                    means,
                    i,
                    law.mean() - beyondReach,
                    law.expectedShortfall(levels[i]) - beyondReach,
                    StandAlone.leftover(law, levels[i]));
        }
    }

    private void add(double[] controls, int i, double demand, double shortfall, double leftover) {
        double price = job.unavoidable().perUnit(i);
        controls[1] += price * demand;
        controls[2] += (job.costs().shortageCost(i) - price) * shortfall;
        controls[3] += (job.costs().leftoverCost(i) + price) * leftover;
    }

    /** Both halves as one sample, with corrected weights. */
    Scenarios combine(Scenarios first, Scenarios second, Optional<Scenarios> survey) {
        OptionalDouble pooledMean = pooled.mean(survey);
        double[][] inFirst = deviations(first, pooledMean);
        double[][] inSecond = deviations(second, pooledMean);
        return Scenarios.mixture(
                new Scenarios(first.demands(), corrected(first.weights(), inFirst, errors(inSecond))),
                new Scenarios(second.demands(), corrected(second.weights(), inSecond, errors(inFirst))));
    }

    /**
     * For each control and scenario, the weighted distance from the true mean. The first control is the weight itself.
     */
    private double[][] deviations(Scenarios sample, OptionalDouble pooledMean) {
        double[][] deviations = new double[pooledMean.isPresent() ? COUNT + 1 : COUNT][sample.count()];
        double[] controls = new double[COUNT];
        for (int scenario = 0; scenario < sample.count(); scenario++) {
            Arrays.fill(controls, 0);
            controls[0] = 1;
            for (int i = 0; i < levels.length; i++) {
                double demand = Math.min(sample.demands()[scenario][i], tails.reach(i));
                add(controls, i, demand, Math.max(0, demand - levels[i]), Math.max(0, levels[i] - demand));
            }
            for (int k = 0; k < COUNT; k++) {
                deviations[k][scenario] = sample.weights()[scenario] * (controls[k] - means[k]);
            }
            if (pooledMean.isPresent()) {
                deviations[COUNT][scenario] =
                        sample.weights()[scenario] * (pooled.of(sample.demands()[scenario]) - pooledMean.getAsDouble());
            }
        }
        return deviations;
    }

    private static double[] errors(double[][] deviations) {
        double[] errors = Arrays.stream(deviations).mapToDouble(Vectors::sum).toArray();
        errors[0] -= 1;
        return errors;
    }

    /** Least squares by Gram–Schmidt, which can pass over a control that this half says too little about. */
    private static double[] corrected(double[] weights, double[][] deviations, double[] errors) {
        double[] corrected = weights.clone();
        List<Direction> directions = new ArrayList<>();
        for (int k = 0; k < deviations.length; k++) {
            double[] values = deviations[k].clone();
            double error = errors[k];
            double size = Math.sqrt(Vectors.dot(values, values));
            for (Direction earlier : directions) {
                double shared = Vectors.dot(values, earlier.values);
                Vectors.addScaled(values, -shared, earlier.values);
                error -= shared * earlier.error;
            }
            double length = Math.sqrt(Vectors.dot(values, values));
            Arrays.setAll(values, scenario -> values[scenario] / length);
            if (length > COLLINEAR * size && Arrays.stream(values).allMatch(value -> value * value <= MOST_LEVERAGE)) {
                directions.add(new Direction(values, error / length));
                for (int scenario = 0; scenario < values.length; scenario++) {
                    corrected[scenario] -= weights[scenario] * values[scenario] * error / length;
                }
            }
        }
        return corrected;
    }
}
