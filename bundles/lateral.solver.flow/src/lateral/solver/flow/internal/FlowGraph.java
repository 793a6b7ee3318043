package lateral.solver.flow.internal;

import java.util.Arrays;
import lateral.solver.flow.Redistribution.Formulation;

/**
 * The nodes and arcs of a redistribution. Node j receives for warehouse j: what it lacks flows in from the root, and
 * what it has too much of flows out to the root. In problem (7) the same node also sends. In (5*) every warehouse has a
 * second node that holds its stock and only sends, so that nothing received can be passed on.
 *
 * <p>Where leftovers must stay within the levels, they flow to a third node instead, the shelf, which wants the level
 * and gets the rest from the root. That is the usual way to remove an arc's capacity (Ahuja, Magnanti and Orlin,
 * Network Flows, 2.4), and gives the network of Herer, Tzur and Yücesan (2006) with each route in it only once.
 */
final class FlowGraph {
    /** From about this size on, a sweep over all arcs is quicker than searching them at every dual pivot. */
    private static final int LARGE = 150;

    final CostTable costs;
    final int warehouses;
    /** The node that sends for warehouse 0; the others follow it. */
    final int firstSender;
    /** The same for shelves. It is the root if there are none. */
    final int firstShelf;
    /** Also the number of all other nodes. */
    final int root;

    /** For each receiver and shelf, the cost of its arc from the root. */
    final double[] inletCost;
    /** For each receiver and shelf, the cost of its arc to its {@link #outlet}. */
    final double[] outletCost;
    /** The cost of the arc from a warehouse's sender to its own receiver. */
    double keepingCost;

    FlowGraph(CostTable costs, Formulation formulation) {
        this.costs = costs;
        warehouses = costs.size();
        firstSender = formulation == Formulation.GENERAL ? warehouses : 0;
        firstShelf = firstSender + warehouses;
        root = firstShelf + (costs.needsShelves() ? warehouses : 0);
        inletCost = Arrays.copyOf(costs.shortage, root);
        outletCost = Arrays.copyOf(costs.leftover, root);
        Arrays.fill(outletCost, firstShelf, root, costs.overflowCost());
    }

    boolean isSplit() {
        return firstSender > 0;
    }

    boolean isLarge() {
        return warehouses > LARGE;
    }

    boolean hasShelves() {
        return firstShelf < root;
    }

    boolean isSender(int node) {
        return node >= firstSender && node < firstShelf;
    }

    boolean isShelf(int node) {
        return node >= firstShelf && node < root;
    }

    /** Receivers and shelves, which are the nodes with an inlet and an outlet. */
    boolean isSink(int node) {
        return node < warehouses || isShelf(node);
    }

    /** Where the excess of a receiver or a shelf goes. */
    int outlet(int node) {
        return hasShelves() && node < warehouses ? firstShelf + node : root;
    }

    double arcCost(int tail, int head) {
        if (head >= firstShelf && tail != root) {
            return outletCost[tail];
        }
        if (tail == root) {
            return inletCost[head];
        }
        return tail - firstSender == head ? keepingCost : costs.routeCost(tail - firstSender, head);
    }

    /**
     * Changes the costs just enough to decide ties: own stock stays, and a higher priority is short and overstocked
     * last.
     */
    void perturb(double[] priorities) {
        double step = costs.perturbation();
        keepingCost = isSplit() ? -2 * step : 0;
        for (int warehouse = 0; warehouse < warehouses; warehouse++) {
            inletCost[warehouse] = costs.shortage[warehouse] + step * priorities[warehouse];
            outletCost[warehouse] = costs.leftover[warehouse] + step * priorities[warehouse];
        }
    }

    /** A copy of a basis with the present costs, which {@link #perturb} may have changed. Routes keep theirs. */
    Basis repriced(Basis basis) {
        Basis copy = new Basis(root);
        for (int k = 0; k < root; k++) {
            int node = basis.node(k);
            boolean upwards = basis.direction(k) > 0;
            int tail = upwards ? node : basis.parent(k);
            int head = upwards ? basis.parent(k) : node;
            boolean isRoute = isSender(tail) && head < warehouses && tail - firstSender != head;
            copy.set(k, node, basis.parent(k), upwards, isRoute ? basis.cost(k) : arcCost(tail, head));
        }
        return copy;
    }

    /** A fixed order of all arcs, for Bland's rule. */
    int rank(int tail, int head) {
        return tail * (root + 1) + head;
    }
}
