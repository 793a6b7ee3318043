package lateral.solver.levels.internal.single;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.RareDemand;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.single.Fitting.Fit;
import lateral.solver.levels.internal.single.SequentialSampling.Measured;
import lateral.solver.levels.internal.work.Job;

/**
 * Sample average approximation (Kleywegt, Shapiro and Homem-de-Mello 2002), with three kinds of sample that never mix.
 * Levels are fitted on one. Their distance from the optimum is bounded by solving others. Their cost is measured on yet
 * others, so it is unbiased.
 */
final class SampledApproach implements Approach {
    private final Job job;
    private final SamplingEffort effort;
    private final Solvers solvers;
    private final Fitting fitting;

    SampledApproach(Job job) {
        this.job = job;
        FirstGuess guess = new FirstGuess(job);
        effort = new SamplingEffort(job, guess.negligibleCost());
        job.memory().requireForScenarios(2L * effort.firstSampleSize());
        solvers = new Solvers(job);
        Optional<RareDemand> rare = RareDemand.of(job.network().demand());
        fitting = rare.isPresent() && !job.costs().anyPrefersShelf()
                ? new RareDemandFitting(effort, solvers, rare.get())
                : new SmoothFitting(effort, solvers, Sampler.weighted(job, guess.criticalScore()));
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        Fit fit = fitting.fit(region, start);
        return plan(region, fit, measure(List.of(fit.levels()), fit.gap()).evaluation(0));
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return measure(List.of(levels), Double.NaN).evaluation(0);
    }

    @Override
    public Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        Fit fit = fitting.fit(region, start);
        Measured both = measure(List.of(fit.levels(), levels), fit.gap());
        Evaluation given = both.evaluation(1);
        Plan optimum = plan(region, fit, both.evaluation(0));
        // A stopped run may answer with other levels, measured on other scenarios.
        double halfWidth = Arrays.equals(optimum.levels(), fit.levels())
                ? both.measurement().differenceHalfWidth()
                : given.halfWidth() + optimum.evaluation().halfWidth();
        return new Comparison(given, optimum, halfWidth);
    }

    private Plan plan(Region region, Fit fit, Evaluation evaluation) {
        double bound = Math.max(fit.provenBound(), evaluation.cost().total() - evaluation.halfWidth() - fit.gap());
        if (evaluation.status() == Status.STOPPED) {
            return StoppedAnswer.plan(job, region, evaluation, bound, fit.passes());
        }
        OptionalDouble marginalCost =
                region.total().isPresent() ? OptionalDouble.of(fit.slopeOfTotal()) : OptionalDouble.empty();
        return new Plan(
                evaluation, Bounds.reported(job, evaluation, bound), Status.ESTIMATED, marginalCost, fit.passes());
    }

    private Measured measure(List<double[]> levelSets, double gap) {
        return new SequentialSampling(effort, solvers, fitting.samplesFor(levelSets)).measure(levelSets, gap);
    }
}
