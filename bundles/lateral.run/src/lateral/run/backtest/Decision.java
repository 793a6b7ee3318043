package lateral.run.backtest;

import java.util.List;
import java.util.function.LongFunction;
import lateral.core.Network;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Service;
import lateral.solver.levels.ledger.Services;

/**
 * What a strategy has settled before it sees a period's demand.
 *
 * @param shipping for a period's number, the network whose costs decide its shipments. With targets, that has the
 *     shortage costs which they imply.
 * @param plan how each warehouse is expected to fare; none if no solver has planned it
 */
record Decision(OrderUpTo policy, LongFunction<Network> shipping, List<Service> plan) {

    static Decision best(Planner planner) {
        return of(planner.best(), planner);
    }

    static Decision of(Evaluation plan, Planner planner) {
        return new Decision(Services.policy(plan), planner::shippingIn, plan.warehouses());
    }
}
