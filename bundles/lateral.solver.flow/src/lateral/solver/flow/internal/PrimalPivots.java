package lateral.solver.flow.internal;

/** One step of the primal network simplex: an improving arc enters, and flow goes round its cycle until an arc is empty. */
final class PrimalPivots {
    private final SpanningTree tree;

    PrimalPivots(SpanningTree tree) {
        this.tree = tree;
    }

    /**
     * Of the arcs that empty first, the last one round the cycle leaves. That is Cunningham's rule, which keeps the tree
     * strongly feasible and so rules out cycling.
     */
    void pivot(int tail, int head, double cost, double reducedCost) {
        int[] parent = tree.parent;
        int[] size = tree.size;
        int tailSide = tail;
        int headSide = head;
        int tailBlock = -1;
        int headBlock = -1;
        double tailRoom = Double.POSITIVE_INFINITY;
        double headRoom = Double.POSITIVE_INFINITY;
        while (tailSide != headSide) {
            if (size[tailSide] < size[headSide]) {
                if (tree.direction[tailSide] > 0 && tree.signedFlow(tailSide) < tailRoom) {
                    tailRoom = tree.signedFlow(tailSide);
                    tailBlock = tailSide;
                }
                tailSide = parent[tailSide];
            } else {
                if (tree.direction[headSide] < 0 && tree.signedFlow(headSide) <= headRoom) {
                    headRoom = tree.signedFlow(headSide);
                    headBlock = headSide;
                }
                headSide = parent[headSide];
            }
        }
        if (tailRoom < headRoom) {
            tree.shift(tailBlock, reducedCost);
            tree.exchangeBelow(tailSide, tailBlock, tail, head, true, cost);
        } else {
            tree.shift(headBlock, -reducedCost);
            tree.exchangeBelow(tailSide, headBlock, head, tail, false, cost);
        }
    }
}
