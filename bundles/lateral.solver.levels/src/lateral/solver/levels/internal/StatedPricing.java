package lateral.solver.levels.internal;

import java.util.Optional;
import java.util.function.Function;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Settings;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.work.Job;

/** A shortage costs what the network says. */
public record StatedPricing(Network priced, Settings settings, Progress progress) implements Pricing {
    @Override
    public Plan optimize(Optional<double[]> start) {
        return run(job -> Methods.approachFor(job).minimise(Regions.forOptimum(job), start));
    }

    @Override
    public Evaluation best() {
        return run(job -> Methods.approachFor(job).best(Regions.forOptimum(job)));
    }

    /** What {@link #optimize} would give, without the work for the levels. */
    public double lowerBound(double[] start) {
        return run(job -> Methods.approachFor(job).lowerBound(Regions.forOptimum(job), start));
    }

    @Override
    public Evaluation evaluate(Network network, OrderUpTo policy) {
        return Job.run(
                network, settings, progress, job -> Methods.approachFor(job).evaluate(policy));
    }

    @Override
    public Comparison compare(double[] levels) {
        return run(job -> Methods.approachFor(job).compare(levels, Regions.forOptimum(job), Optional.empty()));
    }

    @Override
    public double[] holdBackFor(double[] levels) {
        return !priced.stocksAhead()
                ? new double[levels.length]
                : run(job -> Methods.approachFor(job).holdBackFor(levels));
    }

    @Override
    public Shipping shipping() {
        return Shipping.by(priced);
    }

    private <T> T run(Function<Job, T> question) {
        return Job.run(priced, settings, progress, question);
    }
}
