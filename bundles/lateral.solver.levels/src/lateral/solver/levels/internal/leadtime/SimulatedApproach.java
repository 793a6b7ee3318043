package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.statistics.SampleMean;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.bound.PolicyBound;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.work.Job;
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
    private final Engine engine;
    private final SamplingPlan sampling;
    private @Nullable RuleSearch search;

    SimulatedApproach(Job job, Engine engine) {
        this.job = job;
        this.engine = engine;
        sampling = new SamplingPlan(job, engine.mayShip());
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        return plan(measure(List.of(fit(region, start))).evaluation(0));
    }

    @Override
    public Evaluation best(Region region) {
        return measure(List.of(fit(region, Optional.empty()))).evaluation(0);
    }

    @Override
    public double lowerBound(Region region, double[] start) {
        return PolicyBound.sampled(job, sampling.tolerance);
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return evaluate(new OrderUpTo(levels, holdBackFor(levels)));
    }

    @Override
    public Evaluation evaluate(OrderUpTo policy) {
        return measure(List.of(policy)).evaluation(0);
    }

    @Override
    public Comparison compare(double[] levels, Region region, Optional<double[]> start) {
        OrderUpTo best = fit(region, start);
        OrderUpTo given = Arrays.equals(levels, best.levels()) ? best : new OrderUpTo(levels, holdBackFor(levels));
        LongRun both = measure(List.of(best, given));
        return new Comparison(
                both.evaluation(1), plan(both.evaluation(0)), both.difference().halfWidth());
    }

    @Override
    public double[] holdBackFor(double[] levels) {
        OrderUpTo plain = OrderUpTo.of(levels);
        return (engine.mayShip() ? ifItPays(plain, search().fitHoldBack(plain)) : plain).holdBack();
    }

    private OrderUpTo fit(Region region, Optional<double[]> start) {
        RuleSearch fitting = search();
        OrderUpTo plain = fitting.fitLevels(region, start.map(OrderUpTo::of).orElseGet(fitting::firstGuess));
        OrderUpTo guarded = plain;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            OrderUpTo held = fitting.fitHoldBack(guarded);
            if (Arrays.equals(held.holdBack(), guarded.holdBack())) {
                break;
            }
            OrderUpTo before = guarded;
            guarded = fitting.fitLevels(region, held);
            if (!fitting.improves(before, guarded)) {
                break;
            }
        }
        if (engine.mayShip()) {
            // Shipping must never do worse than not shipping, even if the search ended in a local minimum.
            OrderUpTo closed = fitting.keepingAll(region, plain.levels());
            guarded = fitting.improves(guarded, closed) ? closed : guarded;
        }
        return ifItPays(plain, guarded);
    }

    private OrderUpTo ifItPays(OrderUpTo plain, OrderUpTo guarded) {
        if (!guarded.holdsBack() || !search().improves(plain, guarded)) {
            return plain;
        }
        job.progress().report("Testing the hold-back", Double.NaN, Double.NaN);
        SampleMean saving = new LongRun(job, engine, sampling, List.of(guarded, plain), TESTING_STREAM)
                .lengthenTo((double) TESTING_FACTOR * sampling.fittingPeriods())
                .difference();
        return saving.mean() > saving.halfWidth() ? guarded : plain;
    }

    private LongRun measure(List<OrderUpTo> rules) {
        return new LongRun(job, engine, sampling, rules, MEASURING_STREAM).toTolerance();
    }

    private Plan plan(Evaluation evaluation) {
        double bound = Math.min(evaluation.cost().total(), PolicyBound.sampled(job, sampling.tolerance));
        Status status = job.progress().isCancelled() ? Status.STOPPED : Status.ESTIMATED;
        return new Plan(evaluation, bound, status, OptionalDouble.empty(), search().passes());
    }

    private RuleSearch search() {
        RuleSearch made = search;
        if (made == null) {
            made = new RuleSearch(job, engine, DemandPaths.draw(job, sampling));
            search = made;
        }
        return made;
    }
}
