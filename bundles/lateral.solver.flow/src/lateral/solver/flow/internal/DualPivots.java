package lateral.solver.flow.internal;

import java.util.Arrays;

/**
 * One step of the dual network simplex (Ahuja, Magnanti and Orlin, Network Flows, 11.9): an arc with negative flow
 * leaves the tree, and the arc with the least reduced cost across the cut replaces it. Potentials stay feasible
 * throughout.
 */
final class DualPivots {
    private static final double FAR = Double.POSITIVE_INFINITY;
    private static final int NONE = -1;

    /** How many lanes the pivots have looked at since it was last set. */
    long lanesSearched;

    private final FlowGraph graph;
    private final CostTable costs;
    private final SpanningTree tree;
    private final double[] potential;
    private final int[] subtree;
    private final boolean[] sends;
    private final boolean[] receives;
    // By warehouse, what each end adds to an arc's reduced cost; FAR for an end that the search must pass over.
    private final double[] tailTerms;
    private final double[] headTerms;
    private final double[] subtreeTerms;
    private double leastTailTerm;
    private double leastHeadTerm;

    private double leastReducedCost;
    private int enteringTail;
    private int enteringHead;

    DualPivots(FlowGraph graph, SpanningTree tree, Sides sides) {
        this.graph = graph;
        this.tree = tree;
        costs = graph.costs;
        potential = tree.potential;
        subtree = tree.collected;
        sends = sides.sends;
        receives = sides.receives;
        tailTerms = new double[graph.warehouses];
        headTerms = new double[graph.warehouses];
        subtreeTerms = new double[graph.warehouses];
    }

    /** Call after the tree is loaded. */
    void prepare() {
        leastTailTerm = FAR;
        leastHeadTerm = FAR;
        Arrays.fill(tailTerms, FAR);
        Arrays.fill(headTerms, FAR);
        for (int node = 0; node < graph.root; node++) {
            publish(node);
        }
    }

    /**
     * @param byRank whether to break ties by Bland's rule, which is slow but cannot cycle
     * @return false if no arc crosses the cut, which only rounding error can bring about
     */
    boolean pivot(int leaving, boolean byRank) {
        int count = tree.collect(leaving);
        boolean needsInflow = tree.direction[leaving] > 0;
        leastReducedCost = FAR;
        hideSubtreeAndSearchSinkArcs(count, needsInflow);
        if (2 * count <= graph.root) {
            searchFromInside(count, needsInflow);
        } else {
            searchFromOutside(count, needsInflow);
        }
        if (leastReducedCost == FAR) {
            return false;
        }
        if (byRank) {
            preferLowestRank(count, needsInflow);
        }
        double shift = needsInflow ? -leastReducedCost : leastReducedCost;
        for (int k = 0; k < count; k++) {
            potential[subtree[k]] += shift;
            publish(subtree[k]);
        }
        double cost = graph.arcCost(enteringTail, enteringHead);
        if (needsInflow) {
            tree.exchange(leaving, enteringHead, enteringTail, false, cost);
        } else {
            tree.exchange(leaving, enteringTail, enteringHead, true, cost);
        }
        return true;
    }

    private void publish(int node) {
        double value = potential[node];
        if (sends[node]) {
            tailTerms[node - graph.firstSender] = -value;
            leastTailTerm = -value < leastTailTerm ? -value : leastTailTerm;
        }
        if (receives[node]) {
            headTerms[node] = value;
            leastHeadTerm = value < leastHeadTerm ? value : leastHeadTerm;
        }
    }

    private void hideSubtreeAndSearchSinkArcs(int count, boolean needsInflow) {
        for (int k = 0; k < count; k++) {
            int node = subtree[k];
            if (graph.isSender(node)) {
                tailTerms[node - graph.firstSender] = FAR;
            }
            if (node < graph.warehouses) {
                headTerms[node] = FAR;
            }
            if (graph.isSink(node) && needsInflow) {
                consider(graph.inletCost[node] + potential[node], graph.root, node);
            }
            int tail = crossingOutlet(node, needsInflow);
            if (tail != NONE) {
                int head = graph.outlet(tail);
                consider(graph.outletCost[tail] + potential[head] - potential[tail], tail, head);
            }
        }
    }

    /** The tail of the outlet arc that crosses the cut at this node of the subtree, if one does. */
    private int crossingOutlet(int node, boolean needsInflow) {
        if (needsInflow) {
            return graph.isShelf(node) && !tree.isCollected(node - graph.firstShelf) ? node - graph.firstShelf : NONE;
        }
        return graph.isSink(node) && !(graph.hasShelves() && tree.isCollected(graph.outlet(node))) ? node : NONE;
    }

    private void searchFromInside(int count, boolean needsInflow) {
        for (int k = 0; k < count; k++) {
            int node = subtree[k];
            if (needsInflow && receives[node]) {
                searchInto(node, tailTerms, leastTailTerm);
            } else if (!needsInflow && sends[node]) {
                searchOutOf(node, headTerms, leastHeadTerm);
            }
        }
    }

    /** When the subtree is the larger side of the cut. */
    private void searchFromOutside(int count, boolean needsInflow) {
        Arrays.fill(subtreeTerms, FAR);
        double least = FAR;
        for (int k = 0; k < count; k++) {
            int node = subtree[k];
            if (needsInflow ? receives[node] : sends[node]) {
                double term = needsInflow ? potential[node] : -potential[node];
                subtreeTerms[needsInflow ? node : node - graph.firstSender] = term;
                least = term < least ? term : least;
            }
        }
        for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
            if (needsInflow && tailTerms[warehouse] < FAR) {
                searchOutOf(graph.firstSender + warehouse, subtreeTerms, least);
            } else if (!needsInflow && headTerms[warehouse] < FAR) {
                searchInto(warehouse, subtreeTerms, least);
            }
        }
    }

    private void searchInto(int head, double[] terms, double leastTerm) {
        if (graph.isSplit()) {
            consider(graph.keepingCost + potential[head] + terms[head], graph.firstSender + head, head);
        }
        int from = search(costs.into(head), potential[head], terms, leastTerm);
        if (from >= 0) {
            enteringTail = graph.firstSender + from;
            enteringHead = head;
        }
    }

    private void searchOutOf(int tail, double[] terms, double leastTerm) {
        int warehouse = tail - graph.firstSender;
        if (graph.isSplit()) {
            consider(graph.keepingCost + terms[warehouse] - potential[tail], tail, warehouse);
        }
        int to = search(costs.outOf(warehouse), -potential[tail], terms, leastTerm);
        if (to >= 0) {
            enteringTail = tail;
            enteringHead = to;
        }
    }

    /** Returns the far end of a lane that beats the best arc so far, or −1. */
    private int search(Lanes lanes, double ownTerm, double[] terms, double leastTerm) {
        char[] ends = lanes.ends;
        double[] laneCosts = lanes.costs;
        double[] floors = lanes.floors;
        double toBeat = leastReducedCost - ownTerm;
        int found = -1;
        int block = 0;
        for (; block < floors.length && floors[block] + leastTerm < toBeat; block++) {
            int stop = Math.min(ends.length, (block + 1) * Lanes.BLOCK);
            for (int lane = block * Lanes.BLOCK; lane < stop; lane++) {
                double value = laneCosts[lane] + terms[ends[lane]];
                if (value < toBeat) {
                    toBeat = value;
                    found = ends[lane];
                }
            }
        }
        lanesSearched += (block + 1) * Lanes.BLOCK;
        if (found >= 0) {
            leastReducedCost = toBeat + ownTerm;
        }
        return found;
    }

    private void consider(double reducedCost, int tail, int head) {
        if (reducedCost < leastReducedCost) {
            leastReducedCost = reducedCost;
            enteringTail = tail;
            enteringHead = head;
        }
    }

    private void preferLowestRank(int count, boolean needsInflow) {
        for (int k = 0; k < count; k++) {
            int node = subtree[k];
            if (graph.isSink(node) && needsInflow) {
                preferIfTied(graph.root, node);
            }
            int tail = crossingOutlet(node, needsInflow);
            if (tail != NONE) {
                preferIfTied(tail, graph.outlet(tail));
            }
            for (int other = 0; other < graph.warehouses; other++) {
                if (needsInflow && receives[node] && tailTerms[other] < FAR) {
                    preferIfTied(graph.firstSender + other, node);
                } else if (!needsInflow && sends[node] && headTerms[other] < FAR) {
                    preferIfTied(node, other);
                }
            }
        }
    }

    private void preferIfTied(int tail, int head) {
        double reducedCost = graph.arcCost(tail, head) + potential[head] - potential[tail];
        double rounding = SpanningTree.NOISE * (Math.abs(potential[head]) + Math.abs(potential[tail]));
        if (reducedCost <= leastReducedCost + rounding
                && graph.rank(tail, head) < graph.rank(enteringTail, enteringHead)) {
            enteringTail = tail;
            enteringHead = head;
        }
    }
}
