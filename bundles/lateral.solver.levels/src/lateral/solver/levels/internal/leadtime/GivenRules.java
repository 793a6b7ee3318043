package lateral.solver.levels.internal.leadtime;

import java.util.List;
import java.util.stream.IntStream;
import lateral.core.SupplyTree;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.internal.work.Job;

/** Measures rules with reorder points in the long run. Their lots link the periods of any network. */
public final class GivenRules {
    /** A run may begin with a full lot, so it lasts for many. */
    private static final int LOTS = 40;

    private static final int STREAM = -3;

    private GivenRules() {}

    public static Evaluation measure(Job job, Shipping shipping, OrderUpTo rules) {
        Engine engine = new Engine(job.network(), shipping, 0, job.progress());
        SamplingPlan sampling = new SamplingPlan(job, engine.mayShip());
        double[] means = SupplyTree.of(job.network())
                .echelons(IntStream.range(0, job.size())
                        .mapToDouble(i -> job.network().demand().distribution(i).mean())
                        .toArray());
        double longestLot = IntStream.range(0, job.size())
                .mapToDouble(i -> rules.spans()[i] / means[i])
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        return new LongRun(job, engine, sampling, List.of(rules), STREAM)
                .lengthenTo(Math.min(sampling.mostMeasuredPeriods(), LongRun.RUNS * LOTS * longestLot))
                .toTolerance()
                .evaluation(0);
    }
}
