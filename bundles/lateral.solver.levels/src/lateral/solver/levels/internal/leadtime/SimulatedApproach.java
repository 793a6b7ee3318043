package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.Approach;
import lateral.solver.levels.internal.SampleMean;
import lateral.solver.levels.internal.bound.PolicyBound;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.period.PeriodRunner;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lead times by simulation, with three kinds of demand that never mix. Rules are fitted on one. A hold-back must prove
 * itself on another. The cost is measured on a third, so it is unbiased.
 */
final class SimulatedApproach implements Approach {
    private static final long TESTING_STREAM = -2;
    private static final long MEASURING_STREAM = -3;
    /** Levels and hold-back are fitted in turn. They depend on each other little, so a few rounds settle them. */
    private static final int MOST_ROUNDS = 3;
    /** A hold-back is tested on this many times the periods that it was fitted on. */
    private static final int TESTING_FACTOR = 2;

    private final Job job;
    private final PeriodRunner runner;
    private final SamplingPlan sampling;
    private @Nullable RuleSearch search;

    SimulatedApproach(Job job, PeriodRunner runner) {
        this.job = job;
        this.runner = runner;
        sampling = new SamplingPlan(job, runner.mayShip());
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        return plan(measure(List.of(fit(region, start))).evaluation(0));
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return evaluate(levels, holdBackFor(levels));
    }

    @Override
    public Evaluation evaluate(double[] levels, double[] holdBack) {
        return measure(List.of(new StockRule(levels, holdBack))).evaluation(0);
    }

    @Override
    public Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        StockRule best = fit(region, start);
        StockRule given = Arrays.equals(levels, best.levels()) ? best : new StockRule(levels, holdBackFor(levels));
        LongRun both = measure(List.of(best, given));
        return new Comparison(
                both.evaluation(1), plan(both.evaluation(0)), both.difference().halfWidth());
    }

    @Override
    public double[] holdBackFor(double[] levels) {
        StockRule plain = StockRule.of(levels);
        return (runner.mayShip() ? ifItPays(plain, search().fitHoldBack(plain)) : plain).holdBack();
    }

    private StockRule fit(Region region, Optional<double[]> start) {
        RuleSearch fitting = search();
        StockRule plain = fitting.fitLevels(region, start.map(StockRule::of).orElseGet(fitting::firstGuess));
        StockRule guarded = plain;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            StockRule held = fitting.fitHoldBack(guarded);
            if (Arrays.equals(held.holdBack(), guarded.holdBack())) {
                break;
            }
            StockRule before = guarded;
            guarded = fitting.fitLevels(region, held);
            if (!fitting.improves(before, guarded)) {
                break;
            }
        }
        if (runner.mayShip()) {
            // Shipping must never do worse than not shipping, even if the search ended in a local minimum.
            StockRule closed = fitting.keepingAll(region, plain.levels());
            guarded = fitting.improves(guarded, closed) ? closed : guarded;
        }
        return ifItPays(plain, guarded);
    }

    private StockRule ifItPays(StockRule plain, StockRule guarded) {
        if (!guarded.holdsBack() || !search().improves(plain, guarded)) {
            return plain;
        }
        job.progress().report("Testing the hold-back", Double.NaN, Double.NaN);
        SampleMean saving = new LongRun(job, runner, sampling, List.of(guarded, plain), TESTING_STREAM)
                .lengthenTo((double) TESTING_FACTOR * sampling.fittingPeriods())
                .difference();
        return saving.mean() > saving.halfWidth() ? guarded : plain;
    }

    private LongRun measure(List<StockRule> rules) {
        return new LongRun(job, runner, sampling, rules, MEASURING_STREAM).toTolerance();
    }

    private Plan plan(Evaluation evaluation) {
        double bound = Math.min(evaluation.cost().total(), PolicyBound.sampled(job, sampling.tolerance));
        Status status = job.progress().isCancelled() ? Status.STOPPED : Status.ESTIMATED;
        return new Plan(evaluation, bound, status, OptionalDouble.empty(), search().passes());
    }

    private RuleSearch search() {
        RuleSearch made = search;
        if (made == null) {
            made = new RuleSearch(job, runner, DemandPaths.draw(job, sampling));
            search = made;
        }
        return made;
    }
}
