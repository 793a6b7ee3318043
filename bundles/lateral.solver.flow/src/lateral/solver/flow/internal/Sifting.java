package lateral.solver.flow.internal;

/**
 * Solves on a few promising arcs, and takes in others only when a sweep over all of them shows that they would help. That
 * is known as sifting, and for transportation problems as the shortlist method (Gottschlich and Schuhmacher 2014).
 */
final class Sifting {
    /** Each sender starts with this many arcs, and a few more in a large network. Fewer took more sweeps and pivots. */
    private static final int NEIGHBOURS = 20;

    private static final int WAREHOUSES_PER_NEIGHBOUR = 25;
    /** Of a sender's improving arcs, this many are taken. Between 3 and 10 it hardly matters. */
    private static final int IMPROVING_ARCS = 8;
    /** Of its nearly tight arcs, this many are. The limit only matters where costs tie. */
    private static final int TIGHT_ARCS = 32;
    /** In (7) a warehouse may have changed sides since the start was optimal, and then none of its arcs is tight. */
    private static final int WARM_NEIGHBOURS = 4;
    /** From good potentials a solve takes fewer pivots than there are nodes. With this many per node it is stalling. */
    private static final int WARM_PIVOTS = 2;

    private final FlowGraph graph;
    private final SpanningTree tree;
    private final Sides sides;
    private final CandidateList candidates;
    private final RouteSweep sweep;
    private final GreedyStart start;
    private final PrimalPivots primalPivots;
    private final SparseDualPivots dualPivots;
    /** Whether every arc is a candidate, as in a small network, so that a sweep could find no more. */
    private boolean listedAll;

    /** @param once whether this is the only solve with these costs */
    Sifting(FlowGraph graph, SpanningTree tree, Sides sides, PrimalPivots primalPivots, boolean once) {
        this.graph = graph;
        this.tree = tree;
        this.sides = sides;
        this.primalPivots = primalPivots;
        candidates = new CandidateList(graph, tree);
        sweep = new RouteSweep(graph, tree, sides, candidates, once);
        start = new GreedyStart(graph, tree, sweep);
        dualPivots = new SparseDualPivots(tree);
    }

    /**
     * The primal simplex, from a greedy plan. It starts with each sender's nearest receivers, since optimal plans are mostly
     * local. Returns false if it runs out of pivots.
     */
    boolean fromCold(Basis basis, long mostPivots) {
        listNearest(NEIGHBOURS + graph.warehouses / WAREHOUSES_PER_NEIGHBOUR);
        start.fill(basis);
        tree.load(basis);
        tree.thread(basis);
        return improve(mostPivots);
    }

    /**
     * From a threaded tree whose potentials are close to optimal. The dual simplex mends its flows on the arcs that are
     * nearly tight, and the primal one then mends the potentials. Returns false if either stalls.
     *
     * @param reach an arc is nearly tight within what its sender's route of this rank costs more than its cheapest
     */
    boolean fromGoodPotentials(int reach) {
        listNearest(graph.isSplit() ? 0 : WARM_NEIGHBOURS);
        sweep.prepare();
        for (int sender = graph.firstSender; sender < graph.firstShelf; sender++) {
            if (sides.sends[sender] && !isIdle(sender)) {
                sweep.add(
                        sender,
                        graph.costs.outOf(sender - graph.firstSender).spread(reach) + candidates.rounding,
                        TIGHT_ARCS);
            }
        }
        dualPivots.prepare(candidates);
        int mostPivots = WARM_PIVOTS * graph.root;
        for (int pivots = 0; pivots < mostPivots; pivots++) {
            int leaving = tree.infeasible.steepest();
            if (leaving == InfeasibleArcs.NONE) {
                return improve(mostPivots);
            }
            if (!dualPivots.pivot(leaving)) {
                break;
            }
        }
        return false;
    }

    /**
     * A sender without stock changes no flow, but pricing it along with the others would take half the pivots where most
     * stock lies in a few depots. So in a large network it waits until they are done.
     */
    private boolean isIdle(int sender) {
        return graph.isSplit() && graph.isLarge() && tree.supply[sender] == 0;
    }

    private void listNearest(int neighbours) {
        sides.update(tree);
        candidates.clear();
        listedAll = true;
        for (int warehouse = 0; warehouse < graph.warehouses; warehouse++) {
            int sender = graph.firstSender + warehouse;
            if (graph.isSplit() && !isIdle(sender)) {
                candidates.add(sender, warehouse, graph.keepingCost);
            }
            if (sides.sends[sender]) {
                candidates.add(warehouse, graph.outlet(warehouse), graph.outletCost[warehouse]);
                listedAll &=
                        !isIdle(sender) && candidates.addFirst(sender, sweep.lanes(sender), sides.receives, neighbours);
            }
            if (sides.receives[warehouse]) {
                candidates.add(graph.root, warehouse, graph.inletCost[warehouse]);
            }
        }
        for (int shelf = graph.firstShelf; shelf < graph.root; shelf++) {
            candidates.add(graph.root, shelf, graph.inletCost[shelf]);
            candidates.add(shelf, graph.root, graph.outletCost[shelf]);
        }
    }

    private boolean improve(long mostPivots) {
        candidates.startPricing();
        long pivots = 0;
        do {
            for (double reducedCost = candidates.pick(); reducedCost < 0; reducedCost = candidates.pick()) {
                if (++pivots > mostPivots) {
                    return false;
                }
                primalPivots.pivot(candidates.tail, candidates.head, candidates.cost, reducedCost);
            }
        } while (!listedAll && widen());
        return true;
    }

    /** Sweeps all arcs, and returns whether any would help. */
    private boolean widen() {
        int before = candidates.size();
        sweep.prepare();
        for (int sender = graph.firstSender; sender < graph.firstShelf; sender++) {
            if (sides.sends[sender] && !isIdle(sender)) {
                sweep.add(sender, -2 * candidates.rounding, IMPROVING_ARCS);
            }
        }
        if (candidates.size() == before) {
            priceIdleSenders();
        }
        return candidates.priceFrom(before);
    }

    private void priceIdleSenders() {
        for (int sender = graph.firstSender; sender < graph.firstShelf; sender++) {
            if (isIdle(sender)) {
                int own = sender - graph.firstSender;
                if (graph.keepingCost + tree.potential[own] - tree.potential[sender] < -2 * candidates.rounding) {
                    candidates.add(sender, own, graph.keepingCost);
                }
                sweep.add(sender, -2 * candidates.rounding, 0);
            }
        }
    }
}
