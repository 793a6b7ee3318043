package lateral.solver.flow.internal;

/** One step of the primal network simplex: an improving arc enters, and flow goes round its cycle until an arc is empty. */
final class PrimalPivots {
    private final SpanningTree tree;
    private final int root;
    /** For each node, the last pivot whose tail lay below it. */
    private final long[] aboveTailIn;

    private long pivots;

    PrimalPivots(SpanningTree tree) {
        this.tree = tree;
        root = tree.parent.length - 1;
        aboveTailIn = new long[root + 1];
    }

    /**
     * Of the arcs that empty first, the last one round the cycle leaves. That is Cunningham's rule, which keeps the tree
     * strongly feasible and so rules out cycling.
     */
    void pivot(int tail, int head, double cost, double reducedCost) {
        int[] parent = tree.parent;

        // Climbing from both ends in turn takes fewer steps, but each is a branch that the processor cannot foresee.
        long number = ++pivots;
        for (int node = tail; node != root; node = parent[node]) {
            aboveTailIn[node] = number;
        }
        aboveTailIn[root] = number;
        int apex = head;
        int headBlock = -1;
        double headRoom = Double.POSITIVE_INFINITY;
        for (; aboveTailIn[apex] != number; apex = parent[apex]) {
            if (tree.direction[apex] < 0 && tree.signedFlow(apex) <= headRoom) {
                headRoom = tree.signedFlow(apex);
                headBlock = apex;
            }
        }
        int tailBlock = -1;
        double tailRoom = Double.POSITIVE_INFINITY;
        for (int node = tail; node != apex; node = parent[node]) {
            if (tree.direction[node] > 0 && tree.signedFlow(node) < tailRoom) {
                tailRoom = tree.signedFlow(node);
                tailBlock = node;
            }
        }
        if (tailRoom < headRoom) {
            tree.shift(tailBlock, reducedCost);
            tree.exchangeBelow(apex, tailBlock, tail, head, true, cost);
        } else {
            tree.shift(headBlock, -reducedCost);
            tree.exchangeBelow(apex, headBlock, head, tail, false, cost);
        }
    }
}
