package lateral.solver.flow.internal;

import java.util.Arrays;
import lateral.solver.flow.Redistribution.Formulation;

/**
 * Every arc of a {@link FlowGraph}, listed at both of its ends, and what the levels and the demand put into each node.
 * It also holds the scratch space of the {@link Forest}s on that graph, which therefore serve one thread.
 */
public final class ArcLists {
    /**
     * The arcs at one node, in one direction. Those that are no routes come first.
     *
     * @param floors no more than the least cost from each arc on; infinitely low until the routes begin
     */
    record Star(int[] ends, double[] costs, double[] floors) {}

    final FlowGraph graph;
    final int root;
    final Star[] outgoing;
    final Star[] incoming;
    /** The warehouse that each node belongs to. */
    final int[] warehouse;
    /** What a unit of its warehouse's level adds to a node's supply: 1, 0 or −1. */
    final int[] perLevel;

    final double[] prices;
    final int[] members;
    final boolean[] isMember;

    /** The costs must {@linkplain #suit suit}. */
    public ArcLists(CostTable costs, Formulation formulation) {
        graph = new FlowGraph(costs, formulation);
        root = graph.root;
        outgoing = new Star[root];
        incoming = new Star[root];
        warehouse = new int[root];
        perLevel = new int[root];
        for (int node = 0; node < root; node++) {
            warehouse[node] = node % graph.warehouses;
            perLevel[node] = graph.isSender(node) ? 1 : graph.isShelf(node) ? -1 : 0;
            outgoing[node] = star(node, true);
            incoming[node] = star(node, false);
        }
        prices = new double[root + 1];
        members = new int[root];
        isMember = new boolean[root + 1];
    }

    /** Forests keep their prices up to date by addition, which a wide range of costs would make too rough. */
    public static boolean suit(CostTable costs) {
        return !costs.hasWideRange() && !costs.anyPrefersShelf();
    }

    private Star star(int node, boolean outwards) {
        int[] own = ownEnds(node, outwards);
        boolean hasRoutes = outwards ? graph.isSender(node) : node < graph.warehouses;
        Lanes lanes = outwards ? graph.costs.outOf(warehouse[node]) : graph.costs.into(warehouse[node]);
        int count = own.length + (hasRoutes ? lanes.ends.length : 0);
        Star star = new Star(Arrays.copyOf(own, count), new double[count], new double[count]);
        double floor = Double.POSITIVE_INFINITY;
        for (int arc = count - 1; arc >= own.length; arc--) {
            star.ends[arc] = lanes.ends[arc - own.length] + (outwards ? 0 : graph.firstSender);
            star.costs[arc] = lanes.costs[arc - own.length];
            floor = Math.min(floor, star.costs[arc]);
            star.floors[arc] = floor;
        }
        for (int arc = 0; arc < own.length; arc++) {
            star.costs[arc] = outwards ? graph.arcCost(node, own[arc]) : graph.arcCost(own[arc], node);
            star.floors[arc] = Double.NEGATIVE_INFINITY;
        }
        return star;
    }

    /** The other ends of the arcs that stay within a warehouse, or join it to the root. */
    private int[] ownEnds(int node, boolean outwards) {
        if (outwards) {
            return new int[] {graph.isSink(node) ? graph.outlet(node) : warehouse[node]};
        }
        if (graph.isShelf(node)) {
            return new int[] {root, warehouse[node]};
        }
        if (!graph.isSink(node)) {
            return new int[0];
        }
        return graph.isSplit() ? new int[] {root, graph.firstSender + node} : new int[] {root};
    }

    /** The number of nodes, without the root. */
    public int nodes() {
        return root;
    }

    /** The size of cost against which rounding error is judged. */
    public double largestCost() {
        return graph.costs.largestCost();
    }

    /** What these levels, or changes of level, add to the supply of each node. */
    public double[] supplies(double[] levels) {
        double[] supplies = new double[root + 1];
        for (int node = 0; node < root; node++) {
            supplies[node] = perLevel[node] * levels[warehouse[node]];
        }
        return supplies;
    }
}
