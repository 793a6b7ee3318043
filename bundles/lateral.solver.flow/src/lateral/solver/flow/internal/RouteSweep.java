package lateral.solver.flow.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Sweeps each sender's routes by rising cost, until even the best receiver could not make up for it. */
final class RouteSweep {
    private static final double FAR = Double.POSITIVE_INFINITY;

    private final FlowGraph graph;
    private final Sides sides;
    private final CandidateList candidates;
    private final double[] potential;
    private final double[] headTerms;
    /** For a single solve of (7), lanes to the warehouses that are short, which are half as many to sort and to search. */
    private final @Nullable Lanes[] ownLanes;

    private final LaneSorter sorter;
    private int[] receivers = {};
    private double leastTerm;

    RouteSweep(FlowGraph graph, SpanningTree tree, Sides sides, CandidateList candidates, boolean once) {
        this.graph = graph;
        this.sides = sides;
        this.candidates = candidates;
        potential = tree.potential;
        headTerms = new double[graph.warehouses];
        ownLanes = new @Nullable Lanes[once && graph.isLarge() && !graph.isSplit() ? graph.warehouses : 0];
        sorter = new LaneSorter(ownLanes.length);
    }

    Lanes lanes(int sender) {
        if (ownLanes.length == 0) {
            return graph.costs.outOf(sender - graph.firstSender);
        }
        Lanes lanes = ownLanes[sender];
        if (lanes == null) {
            lanes = lanesToReceivers(sender);
            ownLanes[sender] = lanes;
        }
        return lanes;
    }

    /** In the same order as {@link CostTable#outOf}. */
    private Lanes lanesToReceivers(int sender) {
        if (receivers.length == 0) {
            receivers = IntStream.range(0, graph.warehouses)
                    .filter(node -> sides.receives[node])
                    .toArray();
        }
        int found = Arrays.binarySearch(receivers, sender);
        offer(sender, found < 0 ? -found - 1 : found + 1, receivers.length);
        offer(sender, 0, found < 0 ? -found - 1 : found);
        return sorter.sorted();
    }

    private void offer(int sender, int first, int end) {
        CostTable costs = graph.costs;
        for (int k = first; k < end; k++) {
            int to = receivers[k];
            sorter.offer(to, costs.routeCost(sender, to), costs.leftover[sender] + costs.shortage[to]);
        }
    }

    /** Call whenever the potentials or the sides have changed. */
    void prepare() {
        leastTerm = FAR;
        for (int node = 0; node < headTerms.length; node++) {
            headTerms[node] = sides.receives[node] ? potential[node] : FAR;
            leastTerm = headTerms[node] < leastTerm ? headTerms[node] : leastTerm;
        }
    }

    /** Of a sender's routes with a reduced cost below the limit, adds the first that are wanted as they come, and then each that beats all before. Where costs tie, all would pick the same best. */
    void add(int sender, double limit, int wanted) {
        Lanes lanes = lanes(sender);
        double toBeat = potential[sender] + limit;
        int anyway = candidates.size() + wanted;
        for (int lane = lanes.next(0, headTerms, leastTerm, toBeat);
                lane >= 0;
                lane = lanes.next(lane + 1, headTerms, leastTerm, toBeat)) {
            toBeat = candidates.size() < anyway ? toBeat : lanes.costs[lane] + headTerms[lanes.ends[lane]];
            candidates.add(sender, lanes.ends[lane], lanes.costs[lane]);
        }
    }
}
