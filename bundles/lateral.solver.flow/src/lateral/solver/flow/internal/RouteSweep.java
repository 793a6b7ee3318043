package lateral.solver.flow.internal;

import java.util.Arrays;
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

    private double[] shortages = {};
    private double leastTerm;

    RouteSweep(FlowGraph graph, SpanningTree tree, Sides sides, CandidateList candidates, boolean once) {
        this.graph = graph;
        this.sides = sides;
        this.candidates = candidates;
        potential = tree.potential;
        headTerms = new double[graph.warehouses];
        ownLanes = new @Nullable Lanes[once && graph.isLarge() && !graph.isSplit() ? graph.warehouses : 0];
    }

    private Lanes lanes(int sender) {
        if (ownLanes.length == 0) {
            return graph.costs.outOf(sender - graph.firstSender);
        }
        Lanes lanes = ownLanes[sender];
        if (lanes == null) {
            lanes = new Lanes(
                    graph.costs.routes().costsFrom(sender),
                    sender,
                    graph.costs.leftover[sender],
                    shortagesOfReceivers());
            ownLanes[sender] = lanes;
        }
        return lanes;
    }

    /** No route is useful to a warehouse that does not receive. */
    private double[] shortagesOfReceivers() {
        if (shortages.length == 0) {
            shortages = new double[graph.warehouses];
            Arrays.setAll(shortages, node -> sides.receives[node] ? graph.costs.shortage[node] : -Double.MAX_VALUE);
        }
        return shortages;
    }

    /** Adds so many of a sender's cheapest routes to warehouses that receive. */
    void addNearest(int sender, int wanted) {
        Lanes lanes = lanes(sender);
        int enough = candidates.size() + wanted;
        for (int lane = 0; lane < lanes.ends.length && candidates.size() < enough; lane++) {
            if (sides.receives[lanes.ends[lane]]) {
                candidates.add(sender, lanes.ends[lane], lanes.costs[lane]);
            }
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
