package lateral.solver.flow.internal;

/**
 * A simplex basis in the parent, thread and size indices of Ahuja, Magnanti and Orlin (Network Flows, 11.3): every node
 * but the root owns the arc to its parent. Flows follow from the supplies below each arc, and potentials from the costs
 * above each node. A potential is what one more unit at that node would cost.
 */
final class SpanningTree {
    static final int MOST_NODES = 1 << 14;
    /** A flow this small beside the quantities that it was summed from is rounding error. */
    static final double NOISE = 1e-14;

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
    /** The subtree that was collected last, in preorder. */
    final int[] collected;

    private final FlowGraph graph;
    private final double[] subtreeSupply;
    private final double[] subtreeMagnitude;
    // All nodes in preorder, as a ring. A subtree is a stretch of it.
    private final int[] next;
    private final int[] previous;
    /** Where each node stands in {@link #collected}. */
    private final int[] position;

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
        next = new int[nodes];
        previous = new int[nodes];
        position = new int[nodes];
        collected = new int[nodes];
        infeasible = new InfeasibleArcs(this, nodes);
    }

    /** Computes all flows and potentials afresh, which also clears the rounding error of earlier pivots. */
    void load(Basis basis) {
        for (int k = 0; k < basis.size(); k++) {
            int node = basis.node(k);
            int above = basis.parent(k);
            double cost = basis.cost(k);
            double sign = basis.direction(k);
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
        for (int k = basis.size() - 1; k >= 0; k--) {
            int node = basis.node(k);
            int above = parent[node];
            subtreeSupply[above] += subtreeSupply[node];
            subtreeMagnitude[above] += subtreeMagnitude[node];
            size[above] += size[node];
            infeasible.offer(node);
        }
    }

    /** Needs {@link #thread}. */
    void store(Basis basis) {
        int node = graph.root;
        for (int k = 0; k < basis.size(); k++) {
            node = next[node];
            basis.set(k, node, parent[node], direction[node] > 0, arcCost[node]);
        }
    }

    /** Readies a loaded basis for pivots. That is a step of its own because most loaded bases are still optimal. */
    void thread(Basis basis) {
        int last = graph.root;
        for (int k = 0; k < basis.size(); k++) {
            link(last, basis.node(k));
            last = basis.node(k);
        }
        link(last, graph.root);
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

    /** Lists a subtree in {@link #collected}, and returns its size. */
    int collect(int top) {
        int count = size[top];
        for (int k = 0, node = top; k < count; k++, node = next[node]) {
            collected[k] = node;
            position[node] = k;
        }
        return count;
    }

    boolean isCollected(int node) {
        return position[node] < size[collected[0]] && collected[position[node]] == node;
    }

    /**
     * Cuts off the subtree that was just collected and hangs it, by its node {@code inside}, from {@code outside}.
     * Potentials are left to the caller. The sums of magnitudes go stale, which only blurs the tolerance until the next
     * load.
     */
    void exchange(int inside, int outside, boolean towardsOutside) {
        int leaving = collected[0];
        double movedSupply = subtreeSupply[leaving];
        int movedSize = size[leaving];
        int losing = parent[leaving];
        int gaining = outside;
        while (losing != gaining) {
            if (size[losing] < size[gaining]) {
                subtreeSupply[losing] -= movedSupply;
                size[losing] -= movedSize;
                infeasible.offer(losing);
                losing = parent[losing];
            } else {
                subtreeSupply[gaining] += movedSupply;
                size[gaining] += movedSize;
                infeasible.offer(gaining);
                gaining = parent[gaining];
            }
        }
        rethread(inside, outside);
        reverseStem(inside, outside, towardsOutside);
    }

    /**
     * Each node on the stem, from the new top to the old, brings its old subtree less the part that has gone before.
     */
    private void rethread(int inside, int outside) {
        int leaving = collected[0];
        link(previous[leaving], next[collected[size[leaving] - 1]]);
        int following = next[outside];
        int doneFrom = position[inside];
        int doneTo = doneFrom + size[inside];
        link(outside, inside);
        int last = collected[doneTo - 1];
        for (int node = inside; node != leaving; ) {
            node = parent[node];
            int end = position[node] + size[node];
            link(last, node);
            last = collected[doneFrom - 1];
            if (end > doneTo) {
                link(last, collected[doneTo]);
                last = collected[end - 1];
            }
            doneFrom = position[node];
            doneTo = end;
        }
        link(last, following);
    }

    /** Along the stem, every child becomes its parent's parent. */
    private void reverseStem(int inside, int outside, boolean towardsOutside) {
        int leaving = collected[0];
        double wholeSupply = subtreeSupply[leaving];
        int wholeSize = size[leaving];
        int above = outside;
        double sign = towardsOutside ? 1 : -1;
        double cost = towardsOutside ? graph.arcCost(inside, outside) : graph.arcCost(outside, inside);
        double supplyAbove = 0;
        int sizeAbove = 0;
        for (int node = inside; above != leaving; ) {
            int oldParent = parent[node];
            double oldSign = direction[node];
            double oldSupply = subtreeSupply[node];
            double oldCost = arcCost[node];
            int oldSize = size[node];
            arcCost[node] = cost;
            parent[node] = above;
            direction[node] = sign;
            subtreeSupply[node] = wholeSupply - supplyAbove;
            size[node] = wholeSize - sizeAbove;
            infeasible.offer(node);
            above = node;
            sign = -oldSign;
            cost = oldCost;
            supplyAbove = oldSupply;
            sizeAbove = oldSize;
            node = oldParent;
        }
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
