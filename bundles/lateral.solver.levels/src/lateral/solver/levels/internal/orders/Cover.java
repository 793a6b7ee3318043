package lateral.solver.levels.internal.orders;

import java.util.List;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;

/**
 * The periods for which a warehouse's next order is meant: from when it has surely come until the one after it has.
 *
 * @param day on which that order is placed
 * @param nextDay on which the one after it can be chosen
 */
record Cover(int day, int nextDay, int leadTime) {

    static Cover of(Warehouse warehouse) {
        OrderTerms terms = warehouse.terms();
        int day = terms.fixedOrders().containsKey(0) ? 0 : terms.nextChoice(0);
        return new Cover(day, terms.nextChoice(day + 1), warehouse.longestLeadTime());
    }

    /** For each warehouse, the periods that the next order at the top of its chain is meant for. */
    static List<Cover> throughChain(Network network) {
        SupplyTree tree = SupplyTree.of(network);
        Cover[] covers = new Cover[network.size()];
        for (int i : tree.upstreamFirst()) {
            covers[i] = tree.source(i) == SupplyTree.OUTSIDE
                    ? of(network.warehouse(i))
                    : covers[tree.source(i)].passedTo(network.warehouse(i));
        }
        return List.of(covers);
    }

    /** That of the orders which a warehouse places with its source during this one. */
    Cover passedTo(Warehouse below) {
        OrderTerms terms = below.terms();
        int first = terms.nextChoice(day + leadTime);
        return new Cover(first, terms.nextChoice(Math.max(first + 1, end())), below.longestLeadTime());
    }

    int periods() {
        return nextDay - day;
    }

    /** The first period after it. */
    int end() {
        return nextDay + leadTime;
    }

    boolean holds(int period) {
        return period >= day + leadTime && period < end();
    }

    /** As long as so many of these. */
    Cover times(int count) {
        return new Cover(day, day + count * periods(), leadTime);
    }
}
