package lateral.solver.flow.internal;

import java.util.Arrays;

/**
 * A first plan for the primal simplex, in which the warehouses with a surplus take turns in serving their nearest neighbour
 * that is still short. Each shipment uses up one of its two ends, which then hangs from the other. With shelves it ships nothing.
 */
final class GreedyStart {
    private final FlowGraph graph;
    private final double[] supply;
    private final RouteSweep sweep;
    /** What each warehouse still has to spare; negative while it is short. */
    private final double[] excess;

    private final int[] senders;
    private final int[] nextLane;

    // The arcs of the tree, each before that of its parent.
    private final int[] nodes;
    private final int[] parents;
    private final boolean[] upwards;
    private final double[] costs;
    private int arcs;

    private final boolean[] isUsedUp;
    private final int[] slots;

    GreedyStart(FlowGraph graph, SpanningTree tree, RouteSweep sweep) {
        this.graph = graph;
        this.sweep = sweep;
        supply = tree.supply;
        excess = new double[graph.warehouses];
        senders = new int[graph.warehouses];
        nextLane = new int[graph.warehouses];
        isUsedUp = new boolean[graph.warehouses];
        nodes = new int[graph.root];
        parents = new int[graph.root];
        upwards = new boolean[graph.root];
        costs = new double[graph.root];
        slots = new int[graph.root + 1];
    }

    /** Arcs without flow point to the root, as Cunningham's rule needs. */
    void fill(Basis basis) {
        arcs = 0;
        int active = 0;
        for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
            excess[warehouse] = supply[warehouse] + (graph.isSplit() ? supply[graph.firstSender + warehouse] : 0);
            isUsedUp[warehouse] = false;
            nextLane[warehouse] = 0;
            senders[active] = warehouse;
            active += excess[warehouse] > 0 && !graph.hasShelves() ? 1 : 0;
        }
        // Near neighbours are served before far ones, which is nearly the least-cost rule without its sorting.
        for (int reach = 2; active > 0; reach = Math.min(graph.warehouses, reach + 1 + reach / 2)) {
            int goingOn = 0;
            for (int k = 0; k < active; k++) {
                senders[goingOn] = senders[k];
                goingOn += shipOnce(senders[k], reach) ? 1 : 0;
            }
            active = goingOn;
        }
        for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
            if (!isUsedUp[warehouse]) {
                hangFromRoot(warehouse);
            }
        }
        writeInPreorder(basis);
    }

    /** Returns whether the warehouse may have more to send. */
    private boolean shipOnce(int from, int reach) {
        int sender = graph.firstSender + from;
        Lanes lanes = sweep.lanes(sender);
        int end = Math.min(reach, lanes.ends.length);
        int lane = nextLane[from];
        while (lane < end && excess[lanes.ends[lane]] >= 0) {
            lane++;
        }
        if (lane == end) {
            nextLane[from] = lane;
            return end < lanes.ends.length;
        }
        nextLane[from] = lane + 1;
        int to = lanes.ends[lane];
        double rest = excess[from] + excess[to];
        excess[from] = Math.max(0, rest);
        excess[to] = Math.min(0, rest);
        if (rest >= 0) {
            isUsedUp[to] = true;
            hangSender(to);
            hang(to, sender, false, lanes.costs[lane]);
        } else {
            isUsedUp[from] = true;
            if (graph.isSplit()) {
                hangReceiver(from);
            }
            hang(sender, to, true, lanes.costs[lane]);
        }
        return rest > 0;
    }

    private void hangFromRoot(int warehouse) {
        hangSender(warehouse);
        hangSink(warehouse, excess[warehouse] >= 0);
        if (graph.hasShelves()) {
            int shelf = graph.firstShelf + warehouse;
            hangSink(shelf, Math.max(0, excess[warehouse]) + supply[shelf] >= 0);
        }
    }

    /** For a warehouse whose sender hangs from another. Without demand the arc between them is empty, and may not point away from the root. */
    private void hangReceiver(int warehouse) {
        if (supply[warehouse] < 0) {
            hang(warehouse, graph.firstSender + warehouse, false, graph.keepingCost);
        } else {
            hangSink(warehouse, true);
        }
    }

    private void hangSender(int warehouse) {
        if (graph.isSplit()) {
            hang(graph.firstSender + warehouse, warehouse, true, graph.keepingCost);
        }
    }

    private void hangSink(int sink, boolean covered) {
        hang(
                sink,
                covered ? graph.outlet(sink) : graph.root,
                covered,
                (covered ? graph.outletCost : graph.inletCost)[sink]);
    }

    private void hang(int node, int parent, boolean towardsParent, double cost) {
        nodes[arcs] = node;
        parents[arcs] = parent;
        upwards[arcs] = towardsParent;
        costs[arcs++] = cost;
    }

    /** A node's slot holds the size of its subtree at first, and then the place of its next child. */
    private void writeInPreorder(Basis basis) {
        Arrays.fill(slots, 1);
        for (int arc = 0; arc < arcs; arc++) {
            slots[parents[arc]] += slots[nodes[arc]];
        }
        slots[graph.root] = 0;
        for (int arc = arcs - 1; arc >= 0; arc--) {
            int place = slots[parents[arc]];
            slots[parents[arc]] += slots[nodes[arc]];
            slots[nodes[arc]] = place + 1;
            basis.set(place, nodes[arc], parents[arc], upwards[arc], costs[arc]);
        }
    }
}
