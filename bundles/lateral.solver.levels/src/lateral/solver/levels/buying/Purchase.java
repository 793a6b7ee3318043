package lateral.solver.levels.buying;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Link;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
import lateral.solver.levels.internal.knapsack.Item;
import lateral.solver.levels.review.PlanAhead;

/**
 * What was decided for one product. All arrays follow its warehouses, and nobody may change them.
 *
 * @param orders today's, where those from a depot are the product's own plan's
 * @param periods until a buyer's next order; 0 for the others, and where it has no choice today
 * @param setups its share of the set-up cost of each order, which goes by value
 * @param topUps the part of each order that is bought only to reach a least value
 * @param cut whether the budget, or a least value that is out of reach, leaves it less than it would get otherwise
 */
public record Purchase(double[] orders, int[] periods, double[] setups, double[] topUps, Choice[] choices, boolean cut)
        implements Serializable {
    /** What else a buyer could have ordered for the same periods, and at what cost. */
    record Choice(double least, double step, double[] quantities, double[] costs) implements Serializable {
        static final Choice NONE = new Choice(0, 0, new double[0], new double[0]);
    }

    /** Nothing has been decided yet. */
    static Purchase of(double[] orders) {
        Choice[] choices = new Choice[orders.length];
        Arrays.fill(choices, Choice.NONE);
        return new Purchase(
                orders.clone(),
                new int[orders.length],
                new double[orders.length],
                new double[orders.length],
                choices,
                false);
    }

    Purchase asCut() {
        return new Purchase(orders, periods, setups, topUps, choices, true);
    }

    /** Whether a warehouse buys from outside, and could choose its order by itself today. */
    public boolean hadChoice(int i) {
        return periods[i] > 0;
    }

    /** The next order that its own terms allow, at least a step above or below. Its cost leaves out the supplier's terms and the budget. */
    public Optional<PlanAhead.OtherOrder> otherOrder(int i, double step) {
        Choice choice = choices[i];
        Link lots = new Link(0, 0, 0, Double.POSITIVE_INFINITY, choice.step, choice.least);
        double other = step > 0 ? lots.roundUp(orders[i] + step) : lots.roundDown(orders[i] + step);
        return hadChoice(i) && other != orders[i] && other <= choice.quantities[choice.quantities.length - 1]
                ? Optional.of(new PlanAhead.OtherOrder(
                        other,
                        Item.between(choice.quantities, choice.costs, other)
                                - Item.between(choice.quantities, choice.costs, orders[i])))
                : Optional.empty();
    }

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
