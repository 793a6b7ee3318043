package lateral.solver.flow.internal;

import java.util.BitSet;

/**
 * Looks for other plans that cost the same as a solved one. There can be one only where an arc outside the tree has a
 * reduced cost of zero, and it changes who is short or overstocked only if that arc's cycle runs through the root.
 */
final class Ties {
    private final FlowGraph graph;
    private final SpanningTree tree;
    private final Sides sides;
    private final double rounding;
    /** For each node, the warehouse by which its branch hangs from the root. */
    private final int[] branch;

    Ties(FlowGraph graph, SpanningTree tree, Sides sides) {
        this.graph = graph;
        this.tree = tree;
        this.sides = sides;
        rounding = 1e-3 * graph.costs.perturbation();
        branch = new int[graph.root];
    }

    /** The warehouses that could trade shortages or leftovers at no cost. */
    BitSet among(Basis basis) {
        sides.update(tree);
        for (int k = 0; k < basis.size(); k++) {
            int node = basis.node(k);
            branch[node] = basis.parent(k) == graph.root ? node % graph.warehouses : branch[basis.parent(k)];
        }
        double leastTerm = Double.POSITIVE_INFINITY;
        for (int node = 0; node < graph.warehouses; node++) {
            leastTerm = sides.receives[node] && tree.potential[node] < leastTerm ? tree.potential[node] : leastTerm;
        }
        BitSet tied = new BitSet();
        for (int node = 0; node < graph.root; node++) {
            if (graph.isSink(node)) {
                mark(graph.root, node, graph.inletCost[node], tied);
                mark(node, graph.outlet(node), graph.outletCost[node], tied);
            }
            if (sides.sends[node]) {
                markRoutes(node, leastTerm, tied);
            }
        }
        return tied;
    }

    private void markRoutes(int sender, double leastTerm, BitSet tied) {
        int warehouse = sender - graph.firstSender;
        mark(sender, warehouse, 0, tied);
        Lanes lanes = graph.costs.outOf(warehouse);
        double limit = tree.potential[sender] + 2 * rounding + 1e-14 * graph.costs.largestCost() + Double.MIN_NORMAL;
        for (int lane = lanes.next(0, tree.potential, leastTerm, limit);
                lane >= 0;
                lane = lanes.next(lane + 1, tree.potential, leastTerm, limit)) {
            if (sides.receives[lanes.ends[lane]]) {
                mark(sender, lanes.ends[lane], lanes.costs[lane], tied);
            }
        }
    }

    private void mark(int tail, int head, double cost, BitSet tied) {
        if (cost + tree.potential[head] - tree.potential[tail] <= rounding) {
            int first = tail == graph.root ? head % graph.warehouses : branch[tail];
            int second = head == graph.root ? tail % graph.warehouses : branch[head];
            if (first != second) {
                tied.set(first);
                tied.set(second);
            }
        }
    }
}
