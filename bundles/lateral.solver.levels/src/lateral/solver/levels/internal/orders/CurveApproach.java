package lateral.solver.levels.internal.orders;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.terms.Alone;
import lateral.solver.levels.internal.work.Job;

/** Today's orders where a forecast meets order terms, depots or transit. Nothing is proven about all policies, so there is no lower bound. */
public final class CurveApproach implements Approach {

    private final Job job;
    final ForecastDemand paths;
    final PathFollower follower;

    public CurveApproach(Job job) {
        this.job = job;
        paths = ForecastDemand.of(job);
        follower = new PathFollower(job.network(), paths, job.progress());
    }

    /** The region is that of steady levels. Today's lie between the position and the capacity. */
    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        job.progress().report("Looking ahead", Double.NaN, Double.NaN);
        PlannedOrders best = plan(true);
        boolean stopped = job.progress().isCancelled();
        Evaluation evaluation = follower.measure(best, job.progress());
        return new Plan(
                evaluation, Double.NaN, stopped ? Status.STOPPED : evaluation.status(), OptionalDouble.empty(), 0);
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return follower.measure(OrderUpTo.of(levels), job.progress());
    }

    /** @param played whether to play what the curves leave out: help from neighbours, and sales that are lost while several orders are on their way */
    PlannedOrders plan(boolean played) {
        Network network = job.network();
        Stages stages = network.sendsAhead() ? Stages.of(network, paths) : new Stages(network, paths);
        SupplyTree tree = SupplyTree.of(network);
        boolean helped = played && follower.mayShip();
        IntPredicate rough = i -> played && !tree.isDepot(i) && OrderCurve.isRough(stages.network(), i);
        List<Cover> reach = Cover.throughChain(network);
        List<OrderCurve> curves = IntStream.range(0, job.size())
                .mapToObj(i -> {
                    int until = helped
                            ? PlayedOrders.lastDay(stages.network(), i)
                            : rough.test(i) ? PlayedOrders.lastDay(Alone.of(stages.network(), i), 0) : 0;
                    return new OrderCurve(
                            stages.network(),
                            i,
                            stages.paths(),
                            network.hasDepots() ? Math.max(until, reach.get(i).nextDay()) : until);
                })
                .toList();
        double[] orders = curves.stream().mapToDouble(curve -> curve.best(1)).toArray();
        if (helped) {
            Engine engine = network.sendsAhead() ? new Engine(stages.network(), job.progress()) : follower.engine;
            orders = new PlayedOrders(
                            network.sendsAhead() ? job.on(stages.network()) : job, stages.paths(), curves, engine)
                    .best(orders);
        } else {
            for (int i = 0; i < orders.length; i++) {
                orders[i] = rough.test(i) ? playedAlone(stages, i, curves.get(i), orders[i]) : orders[i];
            }
        }
        return new PlannedOrders(
                network.hasDepots() ? new ChainOrders(job, paths, follower.engine, curves, orders).best() : orders,
                curves);
    }

    private double playedAlone(Stages stages, int i, OrderCurve curve, double order) {
        Job own = job.on(Alone.of(stages.network(), i));
        return new PlayedOrders(own, stages.paths().only(i), List.of(curve), new Engine(own.network(), job.progress()))
                .best(new double[] {order})[0];
    }
}
