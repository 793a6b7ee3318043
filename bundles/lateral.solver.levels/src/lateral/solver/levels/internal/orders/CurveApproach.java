package lateral.solver.levels.internal.orders;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.work.Job;

/** Today's orders where a forecast meets order terms. Nothing is proven about all policies, so there is no lower bound. */
public final class CurveApproach implements Approach {

    private final Job job;
    private final ForecastDemand paths;
    private final PathFollower follower;

    public CurveApproach(Job job) {
        this.job = job;
        paths = ForecastDemand.of(job);
        follower = new PathFollower(job.network(), paths, job.progress());
    }

    /** The region is that of steady levels. Today's lie between the position and the capacity. */
    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        job.progress().report("Looking ahead", Double.NaN, Double.NaN);
        Network network = job.network();
        List<OrderCurve> curves = IntStream.range(0, job.size())
                .mapToObj(i ->
                        new OrderCurve(network, i, paths, follower.mayShip() ? SharedOrders.lastDay(network, i) : 0))
                .toList();
        double[] alone = curves.stream().mapToDouble(curve -> curve.best(1)).toArray();
        double[] orders =
                follower.mayShip() ? new SharedOrders(job, paths, curves, follower.engine).best(alone) : alone;
        boolean stopped = job.progress().isCancelled();
        Evaluation evaluation = follower.measure(new PlannedOrders(orders, curves), job.progress());
        return new Plan(
                evaluation, Double.NaN, stopped ? Status.STOPPED : evaluation.status(), OptionalDouble.empty(), 0);
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return follower.measure(OrderUpTo.of(levels), job.progress());
    }
}
