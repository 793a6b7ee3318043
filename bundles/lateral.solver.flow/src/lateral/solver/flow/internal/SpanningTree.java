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

    private static final int SMALL_SUBTREE = 128;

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
    /** Where each subtree ends. */
    private final int[] last;
    /** Where each node stands in {@link #collected}. */
    private final int[] position;

    SpanningTree(FlowGraph graph) {
        this.graph = graph;
        int nodes = graph.root + 1;
        parent = new int[nodes];
        parent[graph.root] = graph.root;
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
        last = new int[nodes];
        position = new int[nodes];
        collected = new int[nodes];
        infeasible = new InfeasibleArcs(this, nodes);
    }

    /** Computes all flows and potentials afresh, which also clears the rounding error of earlier pivots. */
    void load(Basis basis) {
        potential[graph.root] = 0;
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
        int before = graph.root;
        for (int k = 0; k < basis.size(); k++) {
            int node = basis.node(k);
            link(before, node);
            last[node] = basis.node(k + size[node] - 1);
            before = node;
        }
        link(before, graph.root);
        last[graph.root] = before;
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

    /** Whether a subtree is quicker to go through than the rest of the tree. In a small tree that is not worth asking. */
    boolean isSmallerSide(int top) {
        return size[top] <= SMALL_SUBTREE || 2 * size[top] <= graph.root;
    }

    /** Lists a subtree or the rest in {@link #collected}, and returns how many nodes that is. */
    int collectSmallerSide(int top) {
        boolean inside = isSmallerSide(top);
        int count = inside ? size[top] : graph.root + 1 - size[top];
        // From both ends at once, because each step must wait for the one before.
        int forwards = inside ? top : next[last[top]];
        int backwards = inside ? last[top] : previous[top];
        for (int low = 0, high = count - 1; low <= high; low++, high--) {
            collected[low] = forwards;
            collected[high] = backwards;
            forwards = next[forwards];
            backwards = previous[backwards];
        }
        return count;
    }

    /** Raises the potentials of a subtree against all others. The root's may leave zero, until the next load. */
    void shift(int top, double change) {
        boolean inside = isSmallerSide(top);
        int count = inside ? size[top] : graph.root + 1 - size[top];
        double step = inside ? change : -change;
        int forwards = inside ? top : next[last[top]];
        int backwards = inside ? last[top] : previous[top];
        for (; count > 1; count -= 2) {
            potential[forwards] += step;
            potential[backwards] += step;
            forwards = next[forwards];
            backwards = previous[backwards];
        }
        potential[forwards] += count * step;
    }

    /**
     * Cuts off the subtree of {@code leaving} and hangs it, by its node {@code inside}, from {@code outside}.
     * Potentials are left to the caller. The sums of magnitudes go stale, which only blurs the tolerance until the next
     * load.
     */
    void exchange(int leaving, int inside, int outside, boolean towardsOutside, double cost) {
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
        rehang(leaving, inside, outside, towardsOutside, cost);
    }

    /** The same where flows stay feasible, and the node at which the paths from both ends meet is known. */
    void exchangeBelow(int apex, int leaving, int inside, int outside, boolean towardsOutside, double cost) {
        carry(parent[leaving], apex, -subtreeSupply[leaving], -size[leaving]);
        carry(outside, apex, subtreeSupply[leaving], size[leaving]);
        rehang(leaving, inside, outside, towardsOutside, cost);
    }

    private void carry(int lowest, int apex, double addedSupply, int addedSize) {
        for (int node = lowest; node != apex; node = parent[node]) {
            subtreeSupply[node] += addedSupply;
            size[node] += addedSize;
        }
    }

    private void rehang(int leaving, int inside, int outside, boolean towardsOutside, double cost) {
        int end = rethread(leaving, inside, outside);
        reverseStem(leaving, inside, outside, towardsOutside, cost, end);
        if (Math.abs(potential[graph.root]) > graph.costs.largestCost()) {
            recentre();
        }
    }

    /** Potentials that drift far from zero would lose the digits that decide ties. */
    private void recentre() {
        double drift = potential[graph.root];
        for (int node = 0; node < potential.length; node++) {
            potential[node] -= drift;
        }
    }

    /**
     * Each node on the stem, from the new top to the old, brings its old subtree less the part that has gone before. Returns where the moved subtree now ends.
     */
    private int rethread(int leaving, int inside, int outside) {
        link(previous[leaving], next[last[leaving]]);
        moveEnd(parent[leaving], last[leaving], previous[leaving]);
        int following = next[outside];
        int beforeDone = previous[inside];
        int afterDone = next[last[inside]];
        link(outside, inside);
        int end = last[inside];
        for (int node = inside; node != leaving; node = parent[node]) {
            int above = parent[node];
            int beforeAbove = previous[above];
            link(end, above);
            end = beforeDone;
            if (last[above] != last[node]) {
                link(end, afterDone);
                end = last[above];
                afterDone = next[end];
            }
            beforeDone = beforeAbove;
        }
        link(end, following);
        moveEnd(outside, outside, end);
        return end;
    }

    /** For a node and those above it. */
    private void moveEnd(int lowest, int oldEnd, int newEnd) {
        for (int node = lowest; last[node] == oldEnd; node = parent[node]) {
            last[node] = newEnd;
        }
    }

    /** Along the stem, every child becomes its parent's parent. */
    private void reverseStem(
            int leaving, int inside, int outside, boolean towardsOutside, double enteringCost, int end) {
        double wholeSupply = subtreeSupply[leaving];
        int wholeSize = size[leaving];
        int above = outside;
        double sign = towardsOutside ? 1 : -1;
        double cost = enteringCost;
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
            last[node] = end;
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
