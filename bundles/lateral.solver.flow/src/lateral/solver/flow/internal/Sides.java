package lateral.solver.flow.internal;

/**
 * Which nodes may send and which may receive. For problem (7) those are the warehouses with a surplus and those that
 * are short. By Theorem 3 no other arc is needed, and where no detour pays, potentials that are optimal for these arcs
 * are feasible for all others too.
 */
final class Sides {
    final boolean[] sends;
    final boolean[] receives;

    private final FlowGraph graph;

    Sides(FlowGraph graph) {
        this.graph = graph;
        sends = new boolean[graph.root];
        receives = new boolean[graph.root];
        for (int node = 0; node < graph.root; node++) {
            sends[node] = graph.isSender(node);
            receives[node] = node < graph.warehouses;
        }
    }

    void update(SpanningTree tree) {
        if (graph.isSplit()) {
            return;
        }
        double total = 0;
        for (int node = 0; node < graph.root; node++) {
            total += tree.magnitude[node];
        }
        // A node in balance takes both parts, because no flow will hold its potential in place.
        double balance = 4 * SpanningTree.NOISE * total;
        for (int node = 0; node < graph.root; node++) {
            sends[node] = tree.supply[node] >= -balance;
            receives[node] = tree.supply[node] <= balance;
        }
    }
}
