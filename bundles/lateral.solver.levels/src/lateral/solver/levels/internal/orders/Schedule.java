package lateral.solver.levels.internal.orders;

import java.util.Arrays;
import lateral.core.Network;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;

/**
 * What is ordered until the last of today's orders has come. Later orders matter where lead times differ, because a quick
 * warehouse orders again meanwhile, and can then help a slow one.
 *
 * @param today the orders
 * @param laterLevels for each period from tomorrow on, the levels to order up to; minus infinity where there is none
 */
record Schedule(double[] today, double[][] laterLevels) implements StockPolicy {
    static Schedule empty(Network network) {
        double[][] levels = new double[network.longestLeadTime()][network.size()];
        Arrays.stream(levels).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
        return new Schedule(new double[network.size()], levels);
    }

    @Override
    public void order(State state, double[] orders) {
        for (int i = 0; i < orders.length; i++) {
            orders[i] = state.period() == 0 ? today[i] : state.orderUpTo(i, laterLevels[state.period() - 1][i]);
        }
    }
}
