package lateral.solver.flow.internal;

import java.util.Arrays;

/** Reads shipments, leftovers and shortages off the flows of a solved tree. */
final class PlanReader {
    private final FlowGraph graph;
    private final SpanningTree tree;
    /** For each warehouse, what its receiver got less its first need. */
    private final double[] excess;

    PlanReader(FlowGraph graph, SpanningTree tree) {
        this.graph = graph;
        this.tree = tree;
        excess = new double[graph.warehouses];
    }

    void describe(FlowSink sink) {
        Arrays.fill(excess, 0);
        for (int node = 0; node < graph.root; node++) {
            double flow = tree.flow(node);
            int tail = tree.tail(node);
            int head = tree.head(node);
            if (tail < graph.warehouses && head >= graph.firstShelf) {
                excess[tail] += flow;
            } else if (tail == graph.root && head < graph.warehouses) {
                excess[head] -= flow;
            } else if (flow > 0 && head < graph.warehouses && tail - graph.firstSender != head) {
                sink.shipped(tail - graph.firstSender, head, flow);
            }
        }
        for (int warehouse = 0; warehouse < excess.length; warehouse++) {
            double left = graph.costs.prefersShelf(warehouse) ? afterServingCustomers(warehouse) : excess[warehouse];
            if (left > 0) {
                sink.leftOver(warehouse, left);
            } else if (left < 0) {
                sink.missing(warehouse, -left);
            }
        }
    }

    /** The network filled the level first, but customers take what they find. */
    private double afterServingCustomers(int warehouse) {
        double level = -tree.supply[warehouse];
        double demand = -tree.supply[graph.firstShelf + warehouse];
        double left = level + excess[warehouse] - demand;
        return Math.abs(left) > 4 * SpanningTree.NOISE * (level + demand) ? left : 0;
    }
}
