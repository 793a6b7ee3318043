package lateral.solver.flow.internal;

import java.util.Arrays;

/**
 * The arcs that the primal simplex prices: a candidate list, as in the candidates method of Gottschlich and Schuhmacher
 * (2014). It starts with each sender's nearest receivers, since optimal plans are mostly
 * local, and takes in other arcs only when a sweep over all of them shows that they would help.
 */
final class CandidateList {
    /** A spanning tree has about two arcs per sender, so this many nearly always hold the optimal ones. */
    private static final int NEIGHBOURS = 7;
    /**
     * Of a sender's improving arcs, this many are taken as they come. Where costs tie, all would pick the same best.
     */
    private static final int FIRST_COMERS = 3;

    private static final double FAR = Double.POSITIVE_INFINITY;

    /** The arc that {@link #pick} chose. */
    int tail;

    int head;

    private final FlowGraph graph;
    private final Sides sides;
    private final double[] potential;
    private final double[] headTerms;
    private final double rounding;
    private int[] ends;
    private double[] costs;
    private int count;
    private int cursor;
    private int block;

    CandidateList(FlowGraph graph, SpanningTree tree, Sides sides) {
        this.graph = graph;
        this.sides = sides;
        potential = tree.potential;
        headTerms = new double[graph.warehouses];
        rounding = 1e-13 * graph.costs.largestCost();
        ends = new int[8 * graph.root];
        costs = new double[ends.length];
    }

    void start() {
        count = 0;
        cursor = 0;
        for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
            int sender = graph.firstSender + warehouse;
            if (graph.isSplit()) {
                add(sender, warehouse, graph.keepingCost);
            }
            if (sides.sends[sender]) {
                add(warehouse, graph.outlet(warehouse), graph.outletCost[warehouse]);
                addNearest(sender, graph.costs.outOf(warehouse));
            }
            if (sides.receives[warehouse]) {
                add(graph.root, warehouse, graph.inletCost[warehouse]);
            }
        }
        for (int shelf = graph.firstShelf; shelf < graph.root; shelf++) {
            add(graph.root, shelf, graph.inletCost[shelf]);
            add(shelf, graph.root, graph.outletCost[shelf]);
        }
        block = Math.max(8, (int) Math.sqrt(count));
    }

    private void addNearest(int sender, Lanes lanes) {
        int wanted = count + NEIGHBOURS;
        for (int lane = 0; lane < lanes.ends.length && count < wanted; lane++) {
            if (sides.receives[lanes.ends[lane]]) {
                add(sender, lanes.ends[lane], lanes.costs[lane]);
            }
        }
    }

    private void add(int from, int to, double cost) {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
            costs = Arrays.copyOf(costs, 2 * count);
        }
        ends[count] = from << 16 | to;
        costs[count++] = cost;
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
        return least;
    }

    /** Sweeps all arcs, and returns whether any would help. */
    boolean widen() {
        double leastTerm = FAR;
        for (int node = 0; node < graph.warehouses; node++) {
            headTerms[node] = sides.receives[node] ? potential[node] : FAR;
            leastTerm = headTerms[node] < leastTerm ? headTerms[node] : leastTerm;
        }
        int before = count;
        for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
            if (sides.sends[graph.firstSender + warehouse]) {
                addImproving(graph.firstSender + warehouse, graph.costs.outOf(warehouse), leastTerm);
            }
        }
        cursor = before < count ? before : 0;
        return before < count;
    }

    /** Adds the first improving lanes, and then each that beats all before it. */
    private void addImproving(int sender, Lanes lanes, double leastTerm) {
        double toBeat = potential[sender] - 2 * rounding;
        int anyway = count + FIRST_COMERS;
        for (int part = 0; part < lanes.floors.length && lanes.floors[part] + leastTerm < toBeat; part++) {
            int stop = Math.min(lanes.ends.length, (part + 1) * Lanes.BLOCK);
            for (int lane = part * Lanes.BLOCK; lane < stop; lane++) {
                double value = lanes.costs[lane] + headTerms[lanes.ends[lane]];
                if (value < toBeat) {
                    toBeat = count < anyway ? toBeat : value;
                    add(sender, lanes.ends[lane], lanes.costs[lane]);
                }
            }
        }
    }
}
