package lateral.solver.levels.internal.single;

import java.util.List;
import java.util.Optional;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.single.SequentialSampling.SampleSource;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/** Fits levels where the cost of a sample is nearly smooth, on samples that grow until other samples agree. */
final class SmoothFitting implements Fitting {
    /** A fit and its gap take about as long as measuring on this many samples of their size. */
    private static final int SAMPLES_PER_FIT = 16;

    /** The share of the tolerance to which a fit is solved, so that nearly all of it is left for the sample's error. */
    private static final double FITTING_SHARE = 0.05;
    /** Quasi-Newton steps settle well within this many passes. More would only fit the sample's noise. */
    private static final int FITTING_PASSES = 40;

    private static final int GAP_SAMPLES = 4;

    private static final int FITTING_STREAM = 0;
    private static final int FIRST_GAP_STREAM = 1;

    private final Job job;
    private final SamplingEffort effort;
    private final Solvers solvers;
    private final Sampler sampler;

    SmoothFitting(SamplingEffort effort, Solvers solvers, Sampler sampler) {
        job = effort.job();
        this.effort = effort;
        this.solvers = solvers;
        this.sampler = sampler;
    }

    @Override
    public SampleSource samplesFor(List<double[]> levelSets) {
        return sampler::draw;
    }

    /** Its weights must add up to one, or their error times the ordering cost would tilt every slope. */
    private ScenarioCost sampleToSolve(int stream, int size) {
        return new ScenarioCost(job, solvers, sampler.draw(stream, size).normalised());
    }

    @Override
    public Fit fit(Region region, Optional<double[]> start) {
        LevelSearch search = LevelSearch.from(job, region, start, SamplingEffort.AVOIDABLE_FACTOR);
        int passes = 0;
        try {
            if (start.isEmpty()) {
                search.warmStart(sampleToSolve(FITTING_STREAM, effort.firstSampleSize() / 8));
            }
            for (int size = effort.firstSampleSize(); ; size *= 4) {
                ScenarioCost cost = sampleToSolve(FITTING_STREAM, size);
                StoppingRule rule = search.rule(cost, FITTING_SHARE * effort.tolerance(), FITTING_PASSES);
                Minimiser relaxed = search.relax(cost, rule.withoutProof(), "Optimising");
                relaxed.tidy();
                double fitted = relaxed.best().value();
                double rounding = Regions.isWhole(job.network())
                        ? search.round(cost).best().value() - fitted
                        : 0;
                Replications replications = new Replications(search, effort);
                for (int k = 0; k < GAP_SAMPLES; k++) {
                    replications.solve(sampleToSolve(FIRST_GAP_STREAM + k, effort.isLarge() ? size / 2 : size));
                }
                passes += search.passes() + replications.passes();
                double unavoidable =
                        4.0 * size * SAMPLES_PER_FIT <= effort.affordableScenarios() ? cost.unavoidable() : 0;
                // No sample is large enough to remove what rounding costs.
                if (replications.savingFound() - rounding <= effort.allowedError(fitted, unavoidable)
                        || !effort.canGrow(size)) {
                    double gap = replications.savingPossible() + costOfServingCustomers(cost, search.levels());
                    return new Fit(search.levels(), gap, Double.NEGATIVE_INFINITY, search.slopeOfTotal(), passes);
                }
                search = replications.latest().next();
            }
        } catch (Cancelled stopped) {
            return new Fit(
                    search.levels(),
                    Double.POSITIVE_INFINITY,
                    Double.NEGATIVE_INFINITY,
                    Double.NaN,
                    passes + search.passes());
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
}
