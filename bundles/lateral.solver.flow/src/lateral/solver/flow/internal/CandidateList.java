package lateral.solver.flow.internal;

import java.util.Arrays;

/** The arcs that {@link Sifting} works on, and the pricing of the primal simplex. */
final class CandidateList {
    /** A reduced cost must be below zero by this much to count. */
    final double rounding;

    /** The arc that {@link #pick} chose. */
    int tail;

    int head;
    double cost;

    private final double[] potential;
    private int[] ends;
    private double[] costs;
    private int count;
    private int cursor;
    private int block;

    CandidateList(FlowGraph graph, SpanningTree tree) {
        potential = tree.potential;
        rounding = 1e-13 * graph.costs.largestCost();
        ends = new int[8 * graph.root];
        costs = new double[ends.length];
    }

    void clear() {
        count = 0;
    }

    int size() {
        return count;
    }

    int tail(int arc) {
        return ends[arc] >>> 16;
    }

    int head(int arc) {
        return ends[arc] & 0xFFFF;
    }

    double cost(int arc) {
        return costs[arc];
    }

    void add(int from, int to, double arcCost) {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
            costs = Arrays.copyOf(costs, 2 * count);
        }
        ends[count] = from << 16 | to;
        costs[count++] = arcCost;
    }

    void startPricing() {
        cursor = 0;
        block = Math.max(8, (int) Math.sqrt(count));
    }

    /** Goes on with the arcs that were added since the list had this size. Returns false if there are none. */
    boolean priceFrom(int earlierSize) {
        cursor = earlierSize < count ? earlierSize : 0;
        return earlierSize < count;
    }

    /** Block search: the best arc of the next block that has an improving one. Returns its reduced cost, or 0. */
    double pick() {
        double least = -rounding;
        int best = -1;
        for (int seen = 0; seen < count && best < 0; ) {
            int stop = Math.min(count, cursor + block);
            for (int arc = cursor; arc < stop; arc++) {
                double reduced = costs[arc] + potential[ends[arc] & 0xFFFF] - potential[ends[arc] >>> 16];
                if (reduced < least) {
                    least = reduced;
                    best = arc;
                }
            }
            seen += stop - cursor;
            cursor = stop == count ? 0 : stop;
        }
        if (best < 0) {
            return 0;
        }
        tail = ends[best] >>> 16;
        head = ends[best] & 0xFFFF;
        cost = costs[best];
        return least;
    }
}
