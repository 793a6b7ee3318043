package lateral.solver.transfers;

import java.util.Arrays;

/** The changes to flows on routes since it was last cleared. Saving all flows instead would cost more than most changes do. */
final class FlowJournal {
    private long[][] flows = new long[64][];
    private int[] routes = new int[64];
    private long[] amounts = new long[64];
    private int count;

    /** @param flow one product's, by route */
    void note(long[] flow, int route, long amount) {
        if (count == routes.length) {
            flows = Arrays.copyOf(flows, 2 * count);
            routes = Arrays.copyOf(routes, 2 * count);
            amounts = Arrays.copyOf(amounts, 2 * count);
        }
        flows[count] = flow;
        routes[count] = route;
        amounts[count++] = amount;
    }

    /** Takes the changes back. A second call makes them again. */
    void reverse(long[] room) {
        for (int k = 0; k < count; k++) {
            flows[k][routes[k]] -= amounts[k];
            room[routes[k]] += amounts[k];
            amounts[k] = -amounts[k];
        }
    }

    void clear() {
        count = 0;
    }
}
