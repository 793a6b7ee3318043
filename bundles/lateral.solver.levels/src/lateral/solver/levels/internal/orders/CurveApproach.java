package lateral.solver.levels.internal.orders;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.terms.Alone;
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
        List<OrderCurve> curves = IntStream.range(0, job.size())
                .mapToObj(i -> new OrderCurve(job.network(), i, paths, lastDayPlayed(i)))
                .toList();
        double[] orders = curves.stream().mapToDouble(curve -> curve.best(1)).toArray();
        if (follower.mayShip()) {
            orders = new PlayedOrders(job, paths, curves, follower.engine).best(orders);
        } else {
            for (int i = 0; i < orders.length; i++) {
                orders[i] = OrderCurve.isRough(job.network(), i) ? playedAlone(i, curves.get(i), orders[i]) : orders[i];
            }
        }
        boolean stopped = job.progress().isCancelled();
        Evaluation evaluation = follower.measure(new PlannedOrders(orders, curves), job.progress());
        return new Plan(
                evaluation, Double.NaN, stopped ? Status.STOPPED : evaluation.status(), OptionalDouble.empty(), 0);
    }

    private int lastDayPlayed(int i) {
        Network network = job.network();
        if (follower.mayShip()) {
            return PlayedOrders.lastDay(network, i);
        }
        return OrderCurve.isRough(network, i) ? PlayedOrders.lastDay(Alone.of(network, i), 0) : 0;
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return follower.measure(OrderUpTo.of(levels), job.progress());
    }

    private double playedAlone(int i, OrderCurve curve, double order) {
        Job own = job.on(Alone.of(job.network(), i));
        return new PlayedOrders(own, paths.only(i), List.of(curve), new Engine(own.network(), job.progress()))
                .best(new double[] {order})[0];
    }
}
