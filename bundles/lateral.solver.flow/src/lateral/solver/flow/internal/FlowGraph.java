package lateral.solver.flow.internal;

import lateral.solver.flow.Redistribution.Formulation;

/**
 * The nodes and arcs of a redistribution. Node j receives for warehouse j, and is joined to the root both ways: leftovers
 * flow to the root, and what is missing flows from it. In problem (7) the same node also sends. In (5*) every warehouse
 * has a second node that holds its stock and only sends, so that nothing received can be passed on.
 */
final class FlowGraph {
    final CostTable costs;
    final int warehouses;
    /** The node that sends for warehouse 0; the others follow it. */
    final int firstSender;
    /** Also the number of all other nodes. */
    final int root;

    FlowGraph(CostTable costs, Formulation formulation) {
        this.costs = costs;
        warehouses = costs.size();
        firstSender = formulation == Formulation.GENERAL ? warehouses : 0;
        root = firstSender + warehouses;
    }

    boolean isSplit() {
        return firstSender > 0;
    }

    double arcCost(int tail, int head) {
        if (head == root) {
            return costs.leftover[tail];
        }
        return tail == root ? costs.shortage[head] : costs.routeCost(tail - firstSender, head);
    }

    /** A fixed order of all arcs, for Bland's rule. */
    int rank(int tail, int head) {
        return tail * (root + 1) + head;
    }

    /**
     * A basis whose potentials are feasible whatever the stock and demand: all warehouses have leftovers, or all are
     * short. For (7) that takes condition (2.2).
     */
    int[] startingBasis(boolean leftovers) {
        int[] basis = new int[root];
        for (int warehouse = 0; warehouse < warehouses; warehouse++) {
            basis[warehouse] = SpanningTree.entry(warehouse, root, leftovers);
            if (isSplit()) {
                int sender = firstSender + warehouse;
                basis[sender] = SpanningTree.entry(sender, bestDestination(warehouse, leftovers), true);
            }
        }
        return basis;
    }

    private int bestDestination(int from, boolean leftovers) {
        int best = from;
        double least = leftovers ? costs.leftover[from] : -costs.shortage[from];
        for (int to = 0; to < warehouses; to++) {
            double cost = costs.routeCost(from, to) + (leftovers ? costs.leftover[to] : -costs.shortage[to]);
            if (cost < least && costs.isUseful(from, to)) {
                least = cost;
                best = to;
            }
        }
        return best;
    }
}
