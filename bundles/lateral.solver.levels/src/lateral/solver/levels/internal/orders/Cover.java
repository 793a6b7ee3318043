package lateral.solver.levels.internal.orders;

import lateral.core.OrderTerms;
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
