package lateral.solver.levels.review;

import java.util.Arrays;
import java.util.List;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;

/**
 * Given orders for today, and rules from tomorrow on.
 *
 * @param rules for each period from today on; the last holds for ever
 */
record OrdersThenRules(double[] today, List<OrderUpTo> rules) implements StockPolicy {
    @Override
    public void order(State state, double[] orders) {
        if (state.period() == 0) {
            Arrays.setAll(orders, i -> state.allowedOrder(i, today[i]));
        } else {
            rules.get(Math.min(state.period(), rules.size() - 1)).order(state, orders);
        }
    }

    @Override
    public double holdBack(int warehouse) {
        return rules.get(0).holdBack(warehouse);
    }

    @Override
    public double level(int warehouse) {
        return rules.get(0).level(warehouse);
    }
}
