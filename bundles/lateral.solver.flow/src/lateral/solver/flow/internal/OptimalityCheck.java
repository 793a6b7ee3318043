package lateral.solver.flow.internal;

import lateral.core.Routes;

/**
 * Checks the potentials against every arc, each to the precision of its own ends. The searches of the simplex are
 * quicker, but skip what (7) leaves out, and can miss a small saving beside a huge cost.
 */
final class OptimalityCheck {
    private static final double ROUNDING = 1e-12;

    /** The improving arc that was found. */
    int tail;

    int head;
    double reducedCost;

    private final FlowGraph graph;
    private final SpanningTree tree;

    OptimalityCheck(FlowGraph graph, SpanningTree tree) {
        this.graph = graph;
        this.tree = tree;
    }

    /** Looks for an arc with a negative reduced cost. */
    boolean findImprovingArc() {
        for (int node = 0; node < graph.root; node++) {
            if (graph.isSender(node) && hasImprovingRoute(node)) {
                return true;
            }
            if (graph.isSink(node) && improves(node, graph.outlet(node), graph.outletCost[node])) {
                return true;
            }
        }
        for (int node = 0; node < graph.root; node++) {
            if (graph.isSink(node) && improves(graph.root, node, graph.inletCost[node])) {
                return true;
            }
        }
        return false;
    }

    private boolean hasImprovingRoute(int sender) {
        int from = sender - graph.firstSender;
        if (improves(sender, from, graph.keepingCost)) {
            return true;
        }
        Routes routes = graph.costs.routes();
        double[] potential = tree.potential;
        double price = potential[sender];
        for (int to = 0; to < graph.warehouses; to++) {
            // With shelves, prices need not be feasible for routes that no plan needs.
            if (price - potential[to] > routes.cost(from, to)
                    && to != from
                    && (!graph.hasShelves() || graph.costs.isUseful(from, to))
                    && improves(sender, to, routes.cost(from, to))) {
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
            reducedCost = -gain;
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
}
