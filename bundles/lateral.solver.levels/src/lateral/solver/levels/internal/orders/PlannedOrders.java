package lateral.solver.levels.internal.orders;

import java.util.List;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;

/** Given orders for today. On later days each warehouse orders what would be best if it stood alone. */
record PlannedOrders(double[] today, List<OrderCurve> curves) implements StockPolicy {

    @Override
    public void order(State state, double[] orders) {
        for (int i = 0; i < orders.length; i++) {
            orders[i] = state.period() == 0
                    ? today[i]
                    : state.allowedOrder(i, curves.get(i).wanted(state.period(), state.position(i)));
        }
    }
}
