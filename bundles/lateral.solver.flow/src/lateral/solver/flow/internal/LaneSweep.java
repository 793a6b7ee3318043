package lateral.solver.flow.internal;

/** Sweeps a small network: each sender's routes by rising cost, until even the best receiver could not make up for it. */
final class LaneSweep implements RouteSweep {
    private static final double FAR = Double.POSITIVE_INFINITY;

    private final FlowGraph graph;
    private final Sides sides;
    private final CandidateList candidates;
    private final double[] potential;
    private final double[] headTerms;
    private double leastTerm;

    LaneSweep(FlowGraph graph, SpanningTree tree, Sides sides, CandidateList candidates) {
        this.graph = graph;
        this.sides = sides;
        this.candidates = candidates;
        potential = tree.potential;
        headTerms = new double[graph.warehouses];
    }

    @Override
    public Lanes nearest(int warehouse) {
        return graph.costs.outOf(warehouse);
    }

    @Override
    public void prepare() {
        leastTerm = FAR;
        for (int node = 0; node < headTerms.length; node++) {
            headTerms[node] = sides.receives[node] ? potential[node] : FAR;
            leastTerm = headTerms[node] < leastTerm ? headTerms[node] : leastTerm;
        }
    }

    /** Takes the first as they come, and then each that beats all before. Where costs tie, all would pick the same best. */
    @Override
    public void add(int sender, double limit, int wanted) {
        Lanes lanes = nearest(sender - graph.firstSender);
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
