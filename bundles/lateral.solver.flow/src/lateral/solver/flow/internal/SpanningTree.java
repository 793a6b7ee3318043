package lateral.solver.flow.internal;

import java.util.Arrays;

/**
 * A simplex basis: every node but the root owns the arc to its parent. Flows follow from the supplies below each arc,
 * and potentials from the costs above each node. A potential is what one more unit at that node would cost.
 */
final class SpanningTree {
    static final int MOST_NODES = 1 << 14;
    /** A flow this small beside the quantities that it was summed from is rounding error. */
    static final double NOISE = 1e-14;

    private static final int NONE = -1;

    final int[] parent;
    /** 1 if a node's arc points to its parent, −1 if it comes from there. */
    final double[] direction;

    final double[] arcCost;
    final double[] potential;
    /** Nodes in each subtree. */
    final int[] size;
    /** Stock less demand at each node, and the two added up. Set them before {@link #load}. */
    final double[] supply;

    final double[] magnitude;
    final InfeasibleArcs infeasible;

    private final FlowGraph graph;
    private final double[] subtreeSupply;
    private final double[] subtreeMagnitude;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;

    SpanningTree(FlowGraph graph) {
        this.graph = graph;
        int nodes = graph.root + 1;
        parent = new int[nodes];
        direction = new double[nodes];
        arcCost = new double[nodes];
        potential = new double[nodes];
        size = new int[nodes];
        supply = new double[nodes];
        magnitude = new double[nodes];
        subtreeSupply = new double[nodes];
        subtreeMagnitude = new double[nodes];
        firstChild = new int[nodes];
        nextSibling = new int[nodes];
        previousSibling = new int[nodes];
        infeasible = new InfeasibleArcs(this, nodes);
    }

    /** A stored basis is one such entry per node, parents before their children. */
    static int entry(int node, int parent, boolean towardsParent) {
        return node << 16 | parent << 1 | (towardsParent ? 1 : 0);
    }

    /** Computes all flows and potentials afresh, which also clears the rounding error of earlier pivots. */
    void load(int[] basis) {
        for (int entry : basis) {
            int node = entry >>> 16;
            int above = (entry & 0xFFFF) >>> 1;
            int upward = entry & 1;
            double cost = upward == 1 ? graph.arcCost(node, above) : graph.arcCost(above, node);
            double sign = 2 * upward - 1;
            parent[node] = above;
            direction[node] = sign;
            arcCost[node] = cost;
            potential[node] = potential[above] + sign * cost;
            subtreeSupply[node] = supply[node];
            subtreeMagnitude[node] = magnitude[node];
            size[node] = 1;
        }
        size[graph.root] = 1;
        infeasible.clear();
        for (int k = basis.length - 1; k >= 0; k--) {
            int node = basis[k] >>> 16;
            int above = parent[node];
            subtreeSupply[above] += subtreeSupply[node];
            subtreeMagnitude[above] += subtreeMagnitude[node];
            size[above] += size[node];
            infeasible.offer(node);
        }
    }

    /** Needs {@link #linkChildren}. The scratch array takes all nodes. */
    void store(int[] basis, int[] scratch) {
        collect(graph.root, scratch);
        for (int k = 0; k < basis.length; k++) {
            int node = scratch[k + 1];
            basis[k] = entry(node, parent[node], direction[node] > 0);
        }
    }

    /** Only pivots need the lists of children, and most loaded bases are still optimal. */
    void linkChildren() {
        Arrays.fill(firstChild, NONE);
        for (int node = 0; node < graph.root; node++) {
            link(node, parent[node]);
        }
    }

    double signedFlow(int node) {
        return direction[node] * subtreeSupply[node];
    }

    boolean isInfeasible(int node) {
        return signedFlow(node) < -NOISE * subtreeMagnitude[node];
    }

    /** The flow on a node's arc, without rounding noise. */
    double flow(int node) {
        double flow = signedFlow(node);
        return flow > NOISE * subtreeMagnitude[node] ? flow : 0;
    }

    int tail(int node) {
        return direction[node] > 0 ? node : parent[node];
    }

    int head(int node) {
        return direction[node] > 0 ? parent[node] : node;
    }

    /** Lists a subtree, parents first, and returns its size. */
    int collect(int top, int[] nodes) {
        nodes[0] = top;
        int count = 1;
        for (int next = 0; next < count; next++) {
            for (int child = firstChild[nodes[next]]; child != NONE; child = nextSibling[child]) {
                nodes[count++] = child;
            }
        }
        return count;
    }

    /**
     * Cuts off the subtree below {@code leaving} and hangs it, by its node {@code inside}, from {@code outside}.
     * Potentials are left to the caller.
     */
    void exchange(int leaving, int inside, int outside, boolean towardsOutside) {
        double movedSupply = subtreeSupply[leaving];
        double movedMagnitude = subtreeMagnitude[leaving];
        int movedSize = size[leaving];
        int losing = parent[leaving];
        int gaining = outside;
        while (losing != gaining) {
            boolean loses = size[losing] < size[gaining];
            int node = loses ? losing : gaining;
            int sign = loses ? -1 : 1;
            subtreeSupply[node] += sign * movedSupply;
            subtreeMagnitude[node] += sign * movedMagnitude;
            size[node] += sign * movedSize;
            infeasible.offer(node);
            losing = loses ? parent[node] : losing;
            gaining = loses ? gaining : parent[node];
        }
        reverseStem(leaving, inside, outside, towardsOutside);
    }

    /** Along the path from the new top of the subtree to the old one, every child becomes its parent's parent. */
    private void reverseStem(int leaving, int inside, int outside, boolean towardsOutside) {
        double wholeSupply = subtreeSupply[leaving];
        double wholeMagnitude = subtreeMagnitude[leaving];
        int wholeSize = size[leaving];
        int above = outside;
        double sign = towardsOutside ? 1 : -1;
        double cost = towardsOutside ? graph.arcCost(inside, outside) : graph.arcCost(outside, inside);
        double supplyAbove = 0;
        double magnitudeAbove = 0;
        int sizeAbove = 0;
        for (int node = inside; above != leaving; ) {
            int oldParent = parent[node];
            double oldSign = direction[node];
            double oldCost = arcCost[node];
            double oldSupply = subtreeSupply[node];
            double oldMagnitude = subtreeMagnitude[node];
            int oldSize = size[node];
            unlink(node);
            link(node, above);
            direction[node] = sign;
            arcCost[node] = cost;
            subtreeSupply[node] = wholeSupply - supplyAbove;
            subtreeMagnitude[node] = wholeMagnitude - magnitudeAbove;
            size[node] = wholeSize - sizeAbove;
            infeasible.offer(node);
            above = node;
            sign = -oldSign;
            cost = oldCost;
            supplyAbove = oldSupply;
            magnitudeAbove = oldMagnitude;
            sizeAbove = oldSize;
            node = oldParent;
        }
    }

    private void link(int node, int above) {
        int next = firstChild[above];
        parent[node] = above;
        previousSibling[node] = NONE;
        nextSibling[node] = next;
        if (next != NONE) {
            previousSibling[next] = node;
        }
        firstChild[above] = node;
    }

    private void unlink(int node) {
        int previous = previousSibling[node];
        int next = nextSibling[node];
        if (previous == NONE) {
            firstChild[parent[node]] = next;
        } else {
            nextSibling[previous] = next;
        }
        if (next != NONE) {
            previousSibling[next] = previous;
        }
    }
}
