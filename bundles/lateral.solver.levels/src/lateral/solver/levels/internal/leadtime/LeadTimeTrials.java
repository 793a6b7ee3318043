package lateral.solver.levels.internal.leadtime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.cost.WindowNewsvendor;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Trials with lead times, all on the same demand paths and with nothing held back. Backorders without routes are exact. */
final class LeadTimeTrials implements Trials {
    private final Job job;
    private final DemandPaths paths;
    private final double effort;
    private final Map<Integer, @Nullable WindowNewsvendor> convolutions = new HashMap<>();

    LeadTimeTrials(Job job) {
        this.job = job;
        SamplingPlan plan = new SamplingPlan(job, job.network().routes().openCount() > 0);
        paths = DemandPaths.draw(job, plan);
        effort = plan.effort * paths.countedPeriods() / 10;
    }

    @Override
    public Evaluation best(Network priced, double[] start, double tolerance) {
        Job other = job.trialOf(priced.withUnits(Units.DIVISIBLE));
        if (isClosedForm(priced)) {
            return new SeparateBackorders(other, convolutions).best(Regions.forOptimum(other));
        }
        RuleSearch search = search(other, tolerance);
        OrderUpTo from = Arrays.stream(start).allMatch(level -> level == 0) ? search.firstGuess() : OrderUpTo.of(start);
        OrderUpTo best = search.fitFractions(Regions.forOptimum(other), from);
        Cancelled.check(job.progress());
        return search.onPaths(best);
    }

    @Override
    public Evaluation at(Network priced, double[] levels) {
        Job other = job.trialOf(priced);
        return isClosedForm(priced)
                ? new SeparateBackorders(other, convolutions).evaluate(levels)
                : search(other, 0).onPaths(OrderUpTo.of(levels));
    }

    @Override
    public double effort() {
        return effort;
    }

    private static boolean isClosedForm(Network network) {
        return network.shortages() == Shortages.BACKORDERED && network.routes().openCount() == 0;
    }

    private RuleSearch search(Job other, double roughness) {
        return new RuleSearch(other, new Engine(other.network(), other.progress()), paths, roughness);
    }
}
