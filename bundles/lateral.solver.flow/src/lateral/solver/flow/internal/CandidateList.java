package lateral.solver.flow.internal;

import java.util.Arrays;

/** The arcs that {@link Sifting} works on, and the pricing of the primal simplex. */
final class CandidateList {
    /** A pivot takes as long as pricing a few hundred arcs, so even a small network compares this many for each. */
    private static final int LEAST_BLOCK = 64;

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

    /** Adds the first lanes that lead to a receiver, as many as are wanted. Returns whether that left none out. */
    boolean addFirst(int from, Lanes lanes, boolean[] receives, int wanted) {
        makeRoom(wanted);
        int size = count;
        int enough = size + wanted;
        int lane = 0;
        // Every lane is written and only some are kept, as a branch would go either way half the time.
        for (; lane < lanes.ends.length && size < enough; lane++) {
            ends[size] = from << 16 | lanes.ends[lane];
            costs[size] = lanes.costs[lane];
            size += receives[lanes.ends[lane]] ? 1 : 0;
        }
        count = size;
        return lane == lanes.ends.length;
    }

    private void makeRoom(int more) {
        if (count + more > ends.length) {
            ends = Arrays.copyOf(ends, 2 * (count + more));
            costs = Arrays.copyOf(costs, ends.length);
        }
    }

    void add(int from, int to, double arcCost) {
        makeRoom(1);
        ends[count] = from << 16 | to;
        costs[count++] = arcCost;
    }

    void startPricing() {
        cursor = 0;
        block = Math.max(LEAST_BLOCK, (int) Math.sqrt(count) / 2);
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
