package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Service;
import lateral.solver.levels.ledger.Services;

/**
 * What is kept of the plan that a product would follow alone. It is plain numbers, so that it can travel.
 *
 * @param policy the levels, hold-back, spans and largest orders
 * @param shortageCosts with those that its targets imply
 * @param targets for each: the fill rate reached, the implied shortage cost and the cost of a point
 */
record OwnPlan(double[] orders, double[][] policy, double[] shortageCosts, double[][] targets) implements Serializable {
    static OwnPlan of(Evaluation plan, Network priced) {
        OrderUpTo policy = Services.policy(plan);
        return new OwnPlan(
                plan.warehouses().stream().mapToDouble(Service::order).toArray(),
                new double[][] {policy.levels(), policy.holdBack(), policy.spans(), policy.largest()},
                priced.warehouses().stream()
                        .mapToDouble(Warehouse::shortageCost)
                        .toArray(),
                plan.targets().stream()
                        .map(target -> new double[] {target.reached(), target.shortageCost(), target.pointCost()})
                        .toArray(double[][]::new));
    }

    OrderUpTo rules() {
        return new OrderUpTo(policy[0], policy[1], policy[2], policy[3]);
    }

    /** The network with these shortage costs in place of its targets. */
    static Network priced(Network network, double[] shortageCosts) {
        return network.withFillRate(0)
                .withWarehouses(IntStream.range(0, network.size())
                        .mapToObj(i -> network.warehouse(i).withFillRate(0).withShortageCost(shortageCosts[i]))
                        .toList());
    }
}
