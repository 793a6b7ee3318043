package lateral.solver.levels.internal.single;

import java.util.Optional;
import lateral.core.Network;
import lateral.core.Units;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.StoppingRule;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Trials where orders arrive at once: exact if demand can be listed, and otherwise all on one sample. */
public final class ScenarioTrials implements Trials {
    /** Scenarios times warehouses in the sample. A fill rate hangs on rare shortages, so it is larger than a fit's. */
    private static final int SAMPLE_CELLS = 1 << 17;

    private static final int LEAST_SAMPLE = 1024;
    /** No other sample uses it, so the levels are measured on scenarios that they were not fitted to. */
    private static final int STREAM = 50;
    /** From the last trial's levels a few steps do. */
    private static final int MOST_PASSES = 200;
    /** With fewer scenarios, steps stall at kinks far from the minimum, and only a proof gets past them. */
    private static final int SMOOTH_SCENARIOS = 500;

    private final Job job;
    private @Nullable Scenarios sample;
    private double effort;

    public ScenarioTrials(Job job) {
        this.job = job;
    }

    @Override
    public Evaluation best(Network priced, double[] start, double tolerance) {
        Job other = job.trialOf(priced.withUnits(Units.DIVISIBLE));
        Region region = Regions.forOptimum(other);
        if (!other.costs().hasUsefulRoute()) {
            return new FractileApproach(other)
                    .minimise(region, Optional.empty())
                    .evaluation();
        }
        ExpectedCost cost = cost(other);
        LevelSearch search = LevelSearch.from(other, region, Optional.of(start), ExactApproach.AVOIDABLE_FACTOR);
        StoppingRule rule = search.rule(cost, tolerance, MOST_PASSES);
        boolean smooth = cost.scenarios() >= SMOOTH_SCENARIOS;
        search.relax(cost, smooth ? rule.withoutProof() : rule, "");
        return tally(cost, search.levels());
    }

    @Override
    public Evaluation at(Network priced, double[] levels) {
        Job other = job.trialOf(priced);
        return other.costs().hasUsefulRoute()
                ? tally(cost(other), levels)
                : new FractileApproach(other).evaluate(levels);
    }

    @Override
    public boolean isSampled() {
        return sample != null;
    }

    @Override
    public double effort() {
        // Every trial also prices all routes.
        return effort + (double) job.size() * job.size();
    }

    private ExpectedCost cost(Job other) {
        ExpectedCost cost =
                ExpectedCost.exact(other).orElseGet(() -> new ScenarioCost(other, new Solvers(other), sample(other)));
        effort = cost.effort();
        return cost;
    }

    private Scenarios sample(Job other) {
        Scenarios drawn = sample;
        if (drawn == null) {
            int size = Math.max(LEAST_SAMPLE, Integer.highestOneBit(SAMPLE_CELLS / job.size()));
            job.memory().requireForScenarios(size);
            drawn = Sampler.weighted(other, new FirstGuess(other).criticalScore())
                    .draw(STREAM, size)
                    .normalised();
            sample = drawn;
        }
        return drawn;
    }

    private static Evaluation tally(ExpectedCost cost, double[] levels) {
        return cost.tally(levels).evaluation(levels, 0, Method.LISTED_SCENARIOS, cost.scenarios(), Status.EXACT);
    }
}
