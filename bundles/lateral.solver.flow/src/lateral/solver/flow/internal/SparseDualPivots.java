package lateral.solver.flow.internal;

import java.util.Arrays;

/**
 * One step of the dual network simplex on the arcs of a candidate list alone. It is far quicker than {@link DualPivots} in
 * a large network, but lets the potentials become infeasible for other arcs.
 */
final class SparseDualPivots {
    private static final double FAR = Double.POSITIVE_INFINITY;

    /** For each node, its arcs in one direction. */
    private static final class Star {
        final int[] starts;
        char[] ends = new char[0];
        double[] costs = new double[0];

        Star(int nodes) {
            starts = new int[nodes + 1];
        }

        void fill(CandidateList arcs, boolean outwards) {
            if (ends.length < arcs.size()) {
                ends = new char[2 * arcs.size()];
                costs = new double[ends.length];
            }
            Arrays.fill(starts, 0);
            for (int arc = 0; arc < arcs.size(); arc++) {
                starts[outwards ? arcs.tail(arc) : arcs.head(arc)]++;
            }
            for (int node = 1; node < starts.length; node++) {
                starts[node] += starts[node - 1];
            }
            for (int arc = 0; arc < arcs.size(); arc++) {
                int slot = --starts[outwards ? arcs.tail(arc) : arcs.head(arc)];
                ends[slot] = (char) (outwards ? arcs.head(arc) : arcs.tail(arc));
                costs[slot] = arcs.cost(arc);
            }
        }
    }

    private final SpanningTree tree;
    private final double[] potential;
    private final Star outgoing;
    private final Star incoming;
    /** FAR on the side of the cut that is searched, so that arcs within it lose without a branch. */
    private final double[] barrier;

    private double leastReducedCost;
    private double enteringCost;
    private int nearEnd;
    private int farEnd;

    SparseDualPivots(SpanningTree tree) {
        this.tree = tree;
        potential = tree.potential;
        outgoing = new Star(potential.length);
        incoming = new Star(potential.length);
        barrier = new double[potential.length];
    }

    void prepare(CandidateList arcs) {
        outgoing.fill(arcs, true);
        incoming.fill(arcs, false);
    }

    /** Returns false if no candidate crosses the cut. */
    boolean pivot(int leaving) {
        boolean needsInflow = tree.direction[leaving] > 0;
        boolean fromInside = tree.isSmallerSide(leaving);
        int count = tree.collectSmallerSide(leaving);
        int[] side = tree.collected;
        for (int k = 0; k < count; k++) {
            barrier[side[k]] = FAR;
        }
        double sign = needsInflow == fromInside ? -1 : 1;
        search(sign > 0 ? outgoing : incoming, sign, count);
        double shift = leastReducedCost == FAR ? 0 : sign * leastReducedCost;
        for (int k = 0; k < count; k++) {
            barrier[side[k]] = 0;
            potential[side[k]] += shift;
        }
        if (leastReducedCost == FAR) {
            return false;
        }
        tree.exchange(
                leaving, fromInside ? nearEnd : farEnd, fromInside ? farEnd : nearEnd, !needsInflow, enteringCost);
        return true;
    }

    /** @param sign 1 if the arcs lead out of the collected nodes, −1 if into them */
    private void search(Star star, double sign, int count) {
        int[] side = tree.collected;
        double least = FAR;
        for (int k = 0; k < count; k++) {
            int node = side[k];
            double own = potential[node];
            for (int arc = star.starts[node]; arc < star.starts[node + 1]; arc++) {
                int other = star.ends[arc];
                double reduced = star.costs[arc] + barrier[other] + sign * (potential[other] - own);
                if (reduced < least) {
                    least = reduced;
                    nearEnd = node;
                    farEnd = other;
                    enteringCost = star.costs[arc];
                }
            }
        }
        leastReducedCost = least;
    }
}
