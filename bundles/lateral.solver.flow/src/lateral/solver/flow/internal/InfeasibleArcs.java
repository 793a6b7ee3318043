package lateral.solver.flow.internal;

/** The tree arcs whose flow may be negative, each named by the node that owns it. */
final class InfeasibleArcs {
    static final int NONE = -1;
    /** Partial pricing: comparing more arcs than this would take longer than the pivot. */
    private static final int CANDIDATES = 32;

    private final SpanningTree tree;
    private final int[] nodes;
    private final boolean[] listed;
    private int count;
    private int cursor;

    InfeasibleArcs(SpanningTree tree, int capacity) {
        this.tree = tree;
        nodes = new int[capacity];
        listed = new boolean[capacity];
    }

    void clear() {
        while (count > 0) {
            listed[nodes[--count]] = false;
        }
        cursor = 0;
    }

    void offer(int node) {
        if (tree.isInfeasible(node) && !listed[node]) {
            listed[node] = true;
            nodes[count++] = node;
        }
    }

    int size() {
        return count;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** The dual steepest edge among the next few. In a network, a row's squared norm is the size of its subtree. */
    int steepest() {
        int best = NONE;
        double bestScore = -1;
        for (int seen = 0; seen < Math.min(CANDIDATES, count); ) {
            cursor = cursor < count ? cursor : 0;
            int node = nodes[cursor];
            if (tree.isInfeasible(node)) {
                double flow = tree.signedFlow(node);
                double size = tree.size[node];
                double score = flow * flow / size;
                if (score > bestScore) {
                    bestScore = score;
                    best = node;
                }
                cursor++;
                seen++;
            } else {
                listed[node] = false;
                nodes[cursor] = nodes[--count];
            }
        }
        return best;
    }

    /** Bland's choice. */
    int lowestRanked(FlowGraph graph) {
        int best = NONE;
        int bestRank = Integer.MAX_VALUE;
        for (int k = 0; k < count; k++) {
            int node = nodes[k];
            int rank = graph.rank(tree.tail(node), tree.head(node));
            if (rank < bestRank && tree.isInfeasible(node)) {
                bestRank = rank;
                best = node;
            }
        }
        return best;
    }
}
