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

    /** Fills in the basis of the plan that ships nothing. */
    void shipNothing(double[] supply, Basis basis) {
        for (int warehouse = 0; warehouse < warehouses; warehouse++) {
            int slot = isSplit() ? 2 * warehouse : warehouse;
            boolean covered = supply[warehouse] + (isSplit() ? supply[firstSender + warehouse] : 0) >= 0;
            basis.set(slot, warehouse, root, covered, (covered ? costs.leftover : costs.shortage)[warehouse]);
            if (isSplit()) {
                basis.set(slot + 1, firstSender + warehouse, warehouse, true, 0);
            }
        }
    }
}
