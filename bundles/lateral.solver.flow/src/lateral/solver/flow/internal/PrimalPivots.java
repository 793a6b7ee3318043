package lateral.solver.flow.internal;

/**
 * Checks the potentials against every arc, and mends a basis that fails by a step of the primal simplex. Dual pivots
 * need this only where huge costs have swamped small ones on the way.
 */
final class PrimalPivots {
    private static final double ROUNDING = 1e-12;

    private final FlowGraph graph;
    private final SpanningTree tree;
    private int tail;
    private int head;

    PrimalPivots(FlowGraph graph, SpanningTree tree) {
        this.graph = graph;
        this.tree = tree;
    }

    /** Looks for an arc with a negative reduced cost. It takes the first, as Bland's rule asks. */
    boolean findImprovingArc() {
        for (int node = 0; node < graph.root; node++) {
            if (node >= graph.firstSender && hasImprovingRoute(node)) {
                return true;
            }
            if (node < graph.warehouses && improves(node, graph.root, graph.costs.leftover[node])) {
                return true;
            }
        }
        for (int node = 0; node < graph.warehouses; node++) {
            if (improves(graph.root, node, graph.costs.shortage[node])) {
                return true;
            }
        }
        return false;
    }

    private boolean hasImprovingRoute(int sender) {
        for (int to = 0; to < graph.warehouses; to++) {
            if (improves(sender, to, graph.costs.routeCost(sender - graph.firstSender, to))) {
                return true;
            }
        }
        return false;
    }

    private boolean improves(int from, int to, double cost) {
        double gain = tree.potential[from] - tree.potential[to] - cost;
        if (gain > 0 && gain > ROUNDING * (scale(from) + scale(to))) {
            tail = from;
            head = to;
            return true;
        }
        return false;
    }

    /** The largest term that a potential was summed from. */
    private double scale(int node) {
        double largest = 0;
        for (int above = node; above != graph.root; above = tree.parent[above]) {
            largest = Math.max(largest, Math.abs(tree.potential[above]));
        }
        return largest;
    }

    /** Sends flow round the cycle of the arc just found. The tree must then be stored and loaded again. */
    void pivot() {
        int leaving = -1;
        boolean leavesAboveTail = false;
        int tailSide = tail;
        int headSide = head;
        while (tailSide != headSide) {
            boolean onTailSide = tree.size[tailSide] < tree.size[headSide];
            int node = onTailSide ? tailSide : headSide;
            boolean shrinks = onTailSide == tree.direction[node] > 0;
            if (shrinks && (leaving < 0 || blocksSooner(node, leaving))) {
                leaving = node;
                leavesAboveTail = onTailSide;
            }
            tailSide = onTailSide ? tree.parent[node] : tailSide;
            headSide = onTailSide ? headSide : tree.parent[node];
        }
        tree.exchange(leaving, leavesAboveTail ? tail : head, leavesAboveTail ? head : tail, leavesAboveTail);
    }

    private boolean blocksSooner(int node, int other) {
        if (tree.flow(node) != tree.flow(other)) {
            return tree.flow(node) < tree.flow(other);
        }
        return graph.rank(tree.tail(node), tree.head(node)) < graph.rank(tree.tail(other), tree.head(other));
    }
}
