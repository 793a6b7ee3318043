package lateral.solver.levels.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.UnavoidableCost;

/**
 * Sample average approximation (Kleywegt, Shapiro and Homem-de-Mello 2002), with three kinds of sample that never mix.
 * Levels are fitted on one. Their distance from the optimum is bounded by solving others. Their cost is measured on yet
 * others, so it is unbiased.
 */
final class SampledApproach implements Approach {
    private static final double DEFAULT_TOLERANCE = 1e-3;
    /** Of the cost that a plan can influence, the tolerance is this many times as large: 1% by default. */
    private static final double AVOIDABLE_FACTOR = 10;
    /** The work that this second target may add to a measurement, in units of effort: a few seconds. */
    private static final double AVOIDABLE_BUDGET = 5e7;
    /** A fit and its gap take about as long as measuring on this many samples of their size. */
    private static final int SAMPLES_PER_FIT = 16;

    /** The share of the tolerance to which a fit is solved, so that nearly all of it is left for the sample's error. */
    private static final double FITTING_SHARE = 0.05;
    /** Quasi-Newton steps settle well within this many passes. More would only fit the sample's noise. */
    private static final int FITTING_PASSES = 40;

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

    /** A measurement, and whether it was finished. */
    private record Measured(Measurement measurement, Status status) {
        Evaluation evaluation(int set) {
            return measurement.evaluation(set, status);
        }
    }

    private final Job job;
    private final double tolerance;
    private final double negligibleCost;
    private final Solvers solvers;
    private final Sampler sampler;

    SampledApproach(Job job) {
        this.job = job;
        tolerance = job.settings().tolerance().orElse(DEFAULT_TOLERANCE);
        job.memory().requireForScenarios(2L * firstSampleSize());
        solvers = new Solvers(job);
        FirstGuess guess = new FirstGuess(job);
        sampler = Sampler.weighted(job, guess.criticalScore());
        negligibleCost = guess.negligibleCost();
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        Fit fit = fit(region, start);
        return plan(region, fit, measure(List.of(fit.levels), fit.gap).evaluation(0));
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return measure(List.of(levels), Double.NaN).evaluation(0);
    }

    @Override
    public Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        Fit fit = fit(region, start);
        Measured both = measure(List.of(fit.levels, levels), fit.gap);
        Evaluation given = both.evaluation(1);
        Plan optimum = plan(region, fit, both.evaluation(0));
        // A stopped run may answer with other levels, measured on other scenarios.
        double halfWidth = Arrays.equals(optimum.levels(), fit.levels)
                ? both.measurement.differenceHalfWidth()
                : given.halfWidth() + optimum.evaluation().halfWidth();
        return new Comparison(given, optimum, halfWidth);
    }

    private Plan plan(Region region, Fit fit, Evaluation evaluation) {
        double bound = evaluation.cost().total() - evaluation.halfWidth() - fit.gap;
        if (evaluation.status() == Status.STOPPED) {
            return StoppedAnswer.plan(job, region, evaluation, bound, fit.passes);
        }
        OptionalDouble marginalCost =
                region.total().isPresent() ? OptionalDouble.of(fit.slopeOfTotal) : OptionalDouble.empty();
        return new Plan(
                evaluation, Bounds.reported(job, evaluation, bound), Status.ESTIMATED, marginalCost, fit.passes);
    }

    /** Its weights must add up to one, or their error times the ordering cost would tilt every slope. */
    private ScenarioCost sampleToSolve(int stream, int size) {
        return new ScenarioCost(job, solvers, sampler.draw(stream, size).normalised());
    }

    /** Small networks can afford more scenarios than they need, which makes their levels steadier. */
    private int firstSampleSize() {
        return job.size() <= 32 ? 4096 : job.size() <= 128 ? 2048 : job.size() <= 512 ? 1024 : 512;
    }

    private boolean canGrow(int size) {
        return 4L * size <= Sampler.LARGEST && 4L * size * job.size() <= MOST_CELLS;
    }

    private boolean canAfford(double scenarios) {
        return scenarios * ScenarioCost.effortPerScenario(job.size()) <= AVOIDABLE_BUDGET;
    }

    private double allowedError(double cost, double unavoidable) {
        return tolerance * Math.max(negligibleCost, UnavoidableCost.scale(cost, unavoidable, AVOIDABLE_FACTOR));
    }

    private Fit fit(Region region, Optional<double[]> start) {
        LevelSearch search = LevelSearch.from(job, region, start, AVOIDABLE_FACTOR);
        int passes = 0;
        try {
            if (start.isEmpty()) {
                search.warmStart(sampleToSolve(FITTING_STREAM, firstSampleSize() / 8));
            }
            for (int size = firstSampleSize(); ; size *= 4) {
                ScenarioCost cost = sampleToSolve(FITTING_STREAM, size);
                StoppingRule rule = search.rule(cost, FITTING_SHARE * tolerance, FITTING_PASSES);
                Minimiser relaxed = search.relax(cost, rule.withoutProof(), "Optimising");
                relaxed.tidy();
                double fitted = relaxed.best().value();
                double rounding = Regions.isWhole(job.network())
                        ? search.round(cost).best().value() - fitted
                        : 0;
                Replications replications = new Replications(search, tolerance);
                for (int k = 0; k < GAP_SAMPLES; k++) {
                    replications.solve(sampleToSolve(FIRST_GAP_STREAM + k, size));
                }
                passes += search.passes() + replications.passes();
                double unavoidable = canAfford(4.0 * size * SAMPLES_PER_FIT) ? cost.unavoidable() : 0;
                // No sample is large enough to remove what rounding costs.
                if (replications.savingFound() - rounding <= allowedError(fitted, unavoidable) || !canGrow(size)) {
                    double gap = replications.savingPossible() + costOfServingCustomers(cost, search.levels());
                    return new Fit(search.levels(), gap, search.slopeOfTotal(), passes);
                }
                search = replications.latest().next();
            }
        } catch (Cancelled stopped) {
            return new Fit(search.levels(), Double.POSITIVE_INFINITY, Double.NaN, passes + search.passes());
        }
    }

    /** The function that is minimised may keep stock from customers where that pays. A real plan cannot. */
    private double costOfServingCustomers(ScenarioCost cost, double[] levels) {
        return job.costs().anyPrefersShelf()
                ? Math.max(
                        0,
                        cost.tallyByLot(levels).cost(levels).total()
                                - cost.at(levels).value())
                : 0;
    }

    /**
     * Adds samples until the half-width is within the tolerance, or the job is cancelled. The gap is only for the
     * progress.
     */
    private Measured measure(List<double[]> levelSets, double gap) {
        Measurement measurement = new Measurement(job, solvers, levelSets);
        int size = firstSampleSize();
        try {
            for (double needed = LEAST_MEASURING_SAMPLES; measurement.samples() < needed; ) {
                if (needed > MOST_MEASURING_SAMPLES && canGrow(size)) {
                    measurement = new Measurement(job, solvers, levelSets);
                    size *= 4;
                }
                int stream = FIRST_MEASURING_STREAM + 2 * measurement.samples();
                measurement.add(sampler.draw(stream, size / 2), sampler.draw(stream + 1, size / 2));
                job.progress().report("Measuring the cost", measurement.cost(0), gap / measurement.cost(0));
                needed = samplesNeeded(measurement, size);
            }
            return new Measured(measurement, Status.ESTIMATED);
        } catch (Cancelled stopped) {
            return new Measured(
                    measurement.samples() < 2 ? StoppedAnswer.measure(job, levelSets) : measurement, Status.STOPPED);
        }
    }

    private double samplesNeeded(Measurement measurement, int size) {
        if (measurement.samples() < LEAST_MEASURING_SAMPLES) {
            return LEAST_MEASURING_SAMPLES;
        }
        double forTotal = samplesNeeded(measurement, measurement::spreadHalfWidth, 0);
        double forAvoidable = samplesNeeded(
                measurement, measurement::halfWidth, job.unavoidable().expected());
        double affordable = AVOIDABLE_BUDGET / size / ScenarioCost.effortPerScenario(job.size());
        return Math.min(4 * MOST_MEASURING_SAMPLES, Math.max(forTotal, Math.min(forAvoidable, affordable)));
    }

    /** A half-width falls with the square root of the number of samples. */
    private double samplesNeeded(Measurement measurement, IntToDoubleFunction halfWidth, double unavoidable) {
        double excess = IntStream.range(0, measurement.sets())
                .mapToDouble(set -> halfWidth.applyAsDouble(set)
                        / (allowedError(measurement.cost(set), unavoidable) + Double.MIN_NORMAL))
                .max()
                .orElseThrow();
        return measurement.samples() * excess * excess;
    }
}
