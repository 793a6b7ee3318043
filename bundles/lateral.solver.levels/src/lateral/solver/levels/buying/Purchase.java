package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;

/**
 * What was decided for one product. All arrays follow its warehouses, and nobody may change them.
 *
 * @param orders today's, where those from a depot are the product's own plan's
 * @param periods until a buyer's next order; 0 for the others, and where it has no choice today
 * @param setups its share of the set-up cost of each order, which goes by value
 * @param topUps the part of each order that is bought only to reach a least value
 * @param cut whether the budget, or a least value that is out of reach, leaves it less than it would get otherwise
 */
public record Purchase(double[] orders, int[] periods, double[] setups, double[] topUps, boolean cut)
        implements Serializable {
    /** A policy with these purchases in place of its own. */
    public StockPolicy instead(StockPolicy policy, Network network) {
        return new StockPolicy() {
            @Override
            public void order(State state, double[] placed) {
                policy.order(state, placed);
                for (int i = 0; i < placed.length; i++) {
                    placed[i] = network.warehouse(i).source().isEmpty() ? state.allowedOrder(i, orders[i]) : placed[i];
                }
            }

            @Override
            public double holdBack(int warehouse) {
                return policy.holdBack(warehouse);
            }

            @Override
            public double level(int warehouse) {
                return policy.level(warehouse);
            }
        };
    }

    /** Books its shares of the set-up costs. */
    public Ledger paidIn(Ledger period) {
        IntStream.range(0, setups.length).forEach(i -> period.enter(Ledger.Entry.SHARED_SETUP, i, setups[i]));
        return period;
    }
}
