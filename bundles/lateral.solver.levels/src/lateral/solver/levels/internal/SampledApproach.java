package lateral.solver.levels.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Memory;

/**
 * Sample average approximation, with three kinds of sample that never mix. Levels are fitted on one. Their distance
 * from the optimum is bounded by solving others. Their cost is measured on yet others, so it is unbiased.
 */
final class SampledApproach implements Approach {
    private static final double DEFAULT_TOLERANCE = 1e-3;
    private static final int GAP_SAMPLES = 4;
    private static final int LEAST_MEASURING_SAMPLES = 8;
    /** Past this many, larger samples gain accuracy faster than more of them. */
    private static final int MOST_MEASURING_SAMPLES = 64;
    /** Scenarios times warehouses in one sample. It is fixed, so that the answer does not depend on the machine. */
    private static final long MOST_CELLS = 1 << 23;

    private static final int FITTING_STREAM = 0;
    private static final int FIRST_GAP_STREAM = 1;
    private static final int FIRST_MEASURING_STREAM = 100;

    /** Levels with a bound, at 97.5% confidence, on what they cost above the optimum. It is infinite if cancelled. */
    private record Fit(double[] levels, double gap, double slopeOfTotal, int passes) {}

    private final Job job;
    private final double tolerance;
    private final double trifle;
    private final Solvers solvers;
    private final Sampler sampler;

    SampledApproach(Job job) {
        this.job = job;
        tolerance = job.settings().tolerance().orElse(DEFAULT_TOLERANCE);
        Memory.requireForScenarios(job.size(), 2L * firstSampleSize());
        solvers = new Solvers(job);
        FirstGuess guess = new FirstGuess(job);
        sampler = Sampler.weighted(job, guess.criticalScore());
        trifle = guess.trifle();
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        Fit fit = fit(region, start);
        List<double[]> levelSets = List.of(fit.levels);
        return plan(
                region, fit, evaluations(measure(levelSets, fit.gap), levelSets).get(0));
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        List<double[]> levelSets = List.of(levels);
        return evaluations(measure(levelSets, Double.NaN), levelSets).get(0);
    }

    @Override
    public Comparison compare(double[] levels, Region region) {
        Fit fit = fit(region, Optional.empty());
        List<double[]> levelSets = List.of(fit.levels, levels);
        Measurement measurement = measure(levelSets, fit.gap);
        List<Evaluation> both = evaluations(measurement, levelSets);
        double halfWidth = measurement.samples() < 2
                ? both.get(0).halfWidth() + both.get(1).halfWidth()
                : measurement.differenceHalfWidth();
        return new Comparison(both.get(1), plan(region, fit, both.get(0)), halfWidth);
    }

    private Plan plan(Region region, Fit fit, Evaluation evaluation) {
        double bound = evaluation.cost().total() - evaluation.halfWidth() - fit.gap;
        if (evaluation.status() == Status.STOPPED) {
            return LastAnswer.plan(job, region, evaluation, bound, fit.passes);
        }
        OptionalDouble marginalCost =
                region.total().isPresent() ? OptionalDouble.of(fit.slopeOfTotal) : OptionalDouble.empty();

        return new Plan(
                evaluation,
                Bounds.reported(job, region, evaluation, bound),
                Status.ESTIMATED,
                marginalCost,
                fit.passes);
    }

    private ScenarioCost sample(int stream, int size) {
        return new ScenarioCost(job, solvers, sampler.draw(stream, size));
    }

    /** Small networks can afford more scenarios than they need, which makes their levels steadier. */
    private int firstSampleSize() {
        return job.size() <= 32 ? 4096 : job.size() <= 128 ? 2048 : job.size() <= 512 ? 1024 : 512;
    }

    private boolean canGrow(int size) {
        return 4L * size <= Sampler.LARGEST && 4L * size * job.size() <= MOST_CELLS;
    }

    private Fit fit(Region region, Optional<double[]> start) {
        Search search = Search.from(job, region, start);
        int passes = 0;
        try {
            if (start.isEmpty()) {
                search.rehearse(sample(FITTING_STREAM, firstSampleSize() / 8));
            }
            for (int size = firstSampleSize(); ; size *= 4) {
                ScenarioCost cost = sample(FITTING_STREAM, size);
                Minimiser relaxed =
                        search.relax(cost, search.goal(0.05 * tolerance, 40).withoutProof(), "Optimising");
                relaxed.tidy();
                double fitted = relaxed.best().value();
                double rounding = Regions.isWhole(job.network())
                        ? search.round(cost).best().value() - fitted
                        : 0;
                Rivals rivals = new Rivals(search, tolerance);
                for (int k = 0; k < GAP_SAMPLES; k++) {
                    rivals.solve(sample(FIRST_GAP_STREAM + k, size));
                }
                passes += search.passes() + rivals.passes();
                // No sample is large enough to remove what rounding costs.
                if (rivals.savingFound() - rounding <= tolerance * Math.max(trifle, Math.abs(fitted))
                        || !canGrow(size)) {
                    return new Fit(search.levels(), rivals.savingPossible(), search.slopeOfTotal(), passes);
                }
                search = rivals.latest().next();
            }
        } catch (Cancelled stopped) {
            return new Fit(search.levels(), Double.POSITIVE_INFINITY, Double.NaN, passes + search.passes());
        }
    }

    /** Adds samples until the half-width is within the tolerance, or the job is cancelled. The gap is only for the progress. */
    private Measurement measure(List<double[]> levelSets, double gap) {
        Measurement measurement = new Measurement(job, levelSets, firstSampleSize());
        try {
            while (measurement.samples() < LEAST_MEASURING_SAMPLES
                    || measurement.relativeHalfWidth(trifle) > tolerance) {
                int samples = measurement.samples();
                double needed = samples * Math.pow(measurement.relativeHalfWidth(trifle) / tolerance, 2);
                if (samples >= LEAST_MEASURING_SAMPLES
                        && needed > MOST_MEASURING_SAMPLES
                        && canGrow(measurement.sampleSize())) {
                    measurement = new Measurement(job, levelSets, 4 * measurement.sampleSize());
                } else if (samples >= 4 * MOST_MEASURING_SAMPLES) {
                    break;
                }
                measurement.add(sample(FIRST_MEASURING_STREAM + measurement.samples(), measurement.sampleSize()));
                job.progress().report("Measuring the cost", measurement.cost(), gap / measurement.cost());
            }
        } catch (Cancelled stopped) {
            measurement.markStopped();
        }
        return measurement;
    }

    private List<Evaluation> evaluations(Measurement measurement, List<double[]> levelSets) {
        return IntStream.range(0, levelSets.size())
                .mapToObj(set -> measurement.samples() < 2
                        ? LastAnswer.estimate(job, levelSets.get(set))
                        : measurement.evaluation(set))
                .toList();
    }
}
