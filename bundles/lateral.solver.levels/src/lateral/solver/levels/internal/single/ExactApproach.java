package lateral.solver.levels.internal.single;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.Minimiser;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.Tolerances;

/** Minimises an expected cost that can be computed exactly, and proves the result. */
public final class ExactApproach implements Approach {
    /** Of the cost that a plan can influence, the tolerance is this many times as large: 0.1% by default. */
    static final double AVOIDABLE_FACTOR = 1000;
    /** A smooth cost is flat at its minimum, so accurate levels need a far smaller gap. It is cheap to get. */
    private static final double CLOSED_FORM_TOLERANCE = 1e-10;

    /**
     * Up to this size a far smaller gap takes only moments more, and makes the digits that a planner reads the
     * optimum's.
     */
    private static final int POLISHED_SIZE = 40;
    /** That gap, as a share of the tolerance. Larger networks aim just inside the tolerance, to allow for rounding. */
    private static final double POLISHED_SHARE = 0.05;

    // The budget of a proof. One by cuts alone takes a few passes per warehouse, so only a stalled search uses it up.
    private static final int LEAST_PASSES = 500;
    private static final int PASSES_PER_WAREHOUSE = 200;
    /**
     * Quasi-Newton steps are cheaper than bundle steps, so they go on until they promise only this share of the gap.
     */
    private static final double SETTLED_SHARE = 0.1;

    private final Job job;
    private final ExpectedCost cost;
    private final Method method;

    ExactApproach(Job job, ExpectedCost cost) {
        this.job = job;
        this.cost = cost;
        method = cost.scenarios() == 0 ? Method.TWO_WAREHOUSES : Method.LISTED_SCENARIOS;
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        double tolerance = job.settings().tolerance().orElse(Tolerances.EXACT);

        LevelSearch search = LevelSearch.from(job, region, start, AVOIDABLE_FACTOR);
        try {
            if (start.isEmpty()) {
                cost.subsample().ifPresent(search::warmStart);
            }
            StoppingRule rule = search.rule(cost, aim(tolerance), LEAST_PASSES + PASSES_PER_WAREHOUSE * job.size())
                    .settling(SETTLED_SHARE);
            Minimiser relaxation = search.relax(cost, rule, "Optimising");
            if (Regions.isWhole(job.network())) {
                search.proveWhole(cost, relaxation, tolerance);
            } else {
                relaxation.tidy();
            }
            Evaluation evaluation = exactly(search.levels(), cost);
            double total = evaluation.cost().total();
            boolean proven = Math.abs(total - search.bound())
                    <= search.rule(cost, tolerance, 0).allowedGap().applyAsDouble(total);
            return new Plan(
                    evaluation,
                    Bounds.reported(job, evaluation, search.bound()),
                    proven ? Status.EXACT : Status.BOUNDED,
                    region.total().isPresent() ? OptionalDouble.of(search.slopeOfTotal()) : OptionalDouble.empty(),
                    search.passes());
        } catch (Cancelled stopped) {
            Evaluation evaluation = evaluate(search.levels());
            return StoppedAnswer.plan(job, region, evaluation, lastBound(search), search.passes());
        }
    }

    private double aim(double tolerance) {
        if (method == Method.TWO_WAREHOUSES) {
            return Math.min(tolerance, CLOSED_FORM_TOLERANCE);
        }
        return (job.size() <= POLISHED_SIZE ? POLISHED_SHARE : 0.99) * tolerance;
    }

    /** Cuts give no useful bound until the very end, but one more pass does. */
    private double lastBound(LevelSearch search) {
        try {
            return search.boundBy(cost.during(Cancelled.after(StoppedAnswer.GRACE)));
        } catch (Cancelled tooSlow) {
            return search.bound();
        }
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        try {
            return exactly(
                    levels, job.progress().isCancelled() ? cost.during(Cancelled.after(StoppedAnswer.GRACE)) : cost);
        } catch (Cancelled stopped) {
            return StoppedAnswer.measure(job, List.of(levels)).evaluation(0, Status.STOPPED);
        }
    }

    private Evaluation exactly(double[] levels, ExpectedCost timed) {
        return timed.tally(levels).evaluation(levels, 0, method, cost.scenarios(), Status.EXACT);
    }
}
