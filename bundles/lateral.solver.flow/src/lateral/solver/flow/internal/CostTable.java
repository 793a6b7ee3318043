package lateral.solver.flow.internal;

import java.util.Arrays;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.UnsolvableException;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The costs that a redistribution is decided on, arranged for the solvers. One table serves many threads.
 *
 * <p>Stock at a warehouse first meets demand, which saves p, and then is left over, which costs h, or h − K if the
 * period repeats. Where K − h is more than p, the two uses change places in the flow network: see {@link
 * #prefersShelf}.
 */
public final class CostTable {
    /** Beyond this ratio of costs, rounding in the potentials can hide a cheaper route. */
    private static final double WIDE_RANGE = 1e6;

    /** What a unit costs that a warehouse has beyond its first need. */
    final double[] leftover;
    /** What a unit costs that is missing from its first need. */
    final double[] shortage;

    private final Network network;
    private final Routes routes;
    /** For each warehouse, the most that sending a unit away can save at the sending end. */
    private final double[] relief;
    // Filled on first use. Threads may race, but build equal lanes, which final fields publish safely.
    private final @Nullable Lanes[] outgoing;
    private final @Nullable Lanes[] incoming;

    private final double largestCost;
    private final double leastCost;
    private final boolean hasUsefulRoute;
    private final boolean keepsCostsLocal;
    private final boolean anyPrefersShelf;
    private final boolean movesLeftovers;
    private final boolean needsShelves;
    private final boolean hasFlatFees;

    public CostTable(Network network) {
        int size = network.size();
        if (3 * size >= SpanningTree.MOST_NODES) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    "The solver takes at most " + SpanningTree.MOST_NODES / 3 + " warehouses.");
        }
        this.network = network;
        routes = network.routes();
        leftover = new double[size];
        shortage = new double[size];
        outgoing = new @Nullable Lanes[size];
        incoming = new @Nullable Lanes[size];
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        boolean swapped = false;
        for (int i = 0; i < size; i++) {
            shortage[i] = Math.max(shortageCost(i), -leftoverCost(i));
            leftover[i] = Math.max(leftoverCost(i), -shortageCost(i));
            swapped |= prefersShelf(i);
            most = Math.max(most, Math.max(leftover[i], shortage[i]));
            least = Math.min(least, Math.min(positive(Math.abs(leftover[i])), positive(shortage[i])));
        }
        boolean useful = false;
        boolean leftoversStay = true;
        boolean shortagesStay = true;
        double leastLeftover = Arrays.stream(leftover).min().orElseThrow();
        double mostShortage = Arrays.stream(shortage).max().orElseThrow();
        for (int from = 0; from < size; from++) {
            // A route that costs more than this changes none of the findings, and skipping it keeps the loop quick.
            double largestShift = Math.max(
                    leftoversStay ? leftover[from] - leastLeftover : 0,
                    shortagesStay ? mostShortage - shortage[from] : 0);
            double worthTesting = useful ? Math.max(least, 1.001 * largestShift) : Routes.CLOSED;
            for (int to = 0; to < size; to++) {
                double cost = routes.cost(from, to);
                if (cost < worthTesting && from != to && cost < leftover[from] + shortage[to]) {
                    useful = true;
                    least = cost > 0 && cost < least ? cost : least;
                    leftoversStay &= cost + leftover[to] >= leftover[from];
                    shortagesStay &= cost + shortage[from] >= shortage[to];
                }
            }
        }
        largestCost = most;
        leastCost = least;
        hasUsefulRoute = useful;
        anyPrefersShelf = swapped;
        movesLeftovers = swapped || !leftoversStay;
        needsShelves = swapped || !leftoversStay && network.horizon() == Horizon.REPEATING;
        keepsCostsLocal = leftoversStay && shortagesStay && !swapped;
        hasFlatFees = useful && hasFlatFees(routes);
        relief = leftover.clone();
        if (needsShelves) {
            // A unit that leaves a full shelf makes room for one from anywhere else.
            Arrays.fill(relief, Arrays.stream(leftover).max().orElseThrow());
        }
    }

    private static boolean hasFlatFees(Routes routes) {
        for (int from = 0; from < routes.size(); from++) {
            double fee = routes.cost(from, from == 0 ? routes.size() - 1 : 0);
            for (int to = 0; to < routes.size(); to++) {
                if (to != from && routes.cost(from, to) != fee) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double positive(double cost) {
        return cost > 0 ? cost : Double.POSITIVE_INFINITY;
    }

    public int size() {
        return leftover.length;
    }

    /** What a unit left at this warehouse costs; negative if carrying it over saves more than it costs to hold. */
    public double leftoverCost(int warehouse) {
        return network.leftoverCost(warehouse);
    }

    public double shortageCost(int warehouse) {
        return network.warehouse(warehouse).shortageCost();
    }

    public double routeCost(int from, int to) {
        return routes.cost(from, to);
    }

    /**
     * Whether a unit carried over is worth more than a sale. The flow network then fills the warehouse's level first
     * and its demand second, which keeps the cost convex. Real customers are served first, so where both happen in one
     * period, the network's cost is a lower bound on that of the plan.
     */
    public boolean prefersShelf(int warehouse) {
        return leftoverCost(warehouse) + shortageCost(warehouse) < 0;
    }

    public boolean anyPrefersShelf() {
        return anyPrefersShelf;
    }

    /** Whether a shipment can pay even if nobody is short. */
    public boolean movesLeftovers() {
        return movesLeftovers;
    }

    /** Whether the limit of repeating periods, that no warehouse ends above its level, can ever bind. */
    public boolean needsShelves() {
        return needsShelves;
    }

    /** Condition (1) for one route. No optimal plan needs a route that fails it. */
    public boolean isUseful(int from, int to) {
        return from != to && routes.cost(from, to) < relief[from] + shortage[to];
    }

    public boolean hasUsefulRoute() {
        return hasUsefulRoute;
    }

    /** Condition (2.2), with equality allowed. */
    public boolean keepsCostsLocal() {
        return keepsCostsLocal;
    }

    /** Whether all routes out of a warehouse cost the same. */
    boolean hasFlatFees() {
        return hasFlatFees;
    }

    Routes routes() {
        return routes;
    }

    double largestCost() {
        return largestCost;
    }

    boolean hasWideRange() {
        return largestCost > WIDE_RANGE * leastCost;
    }

    /** A price for exceeding a shelf that no plan pays, since any two leftover costs differ by less. */
    double overflowCost() {
        return 3 * largestCost;
    }

    /** A change of cost far above rounding error, and too small to matter except in a tie. */
    double perturbation() {
        return Math.min(1e-8 * largestCost, 1e-4 * leastCost);
    }

    Lanes outOf(int from) {
        Lanes lanes = outgoing[from];
        if (lanes == null) {
            lanes = lanesAt(from, true);
            outgoing[from] = lanes;
        }
        return lanes;
    }

    Lanes into(int to) {
        Lanes lanes = incoming[to];
        if (lanes == null) {
            lanes = lanesAt(to, false);
            incoming[to] = lanes;
        }
        return lanes;
    }

    /** The order of equal costs begins after the warehouse itself, so that ties do not all favour the first one. */
    private Lanes lanesAt(int own, boolean outwards) {
        LaneSorter sorter = new LaneSorter(size());
        for (int step = 1; step < size(); step++) {
            int end = own + step < size() ? own + step : own + step - size();
            int from = outwards ? own : end;
            int to = outwards ? end : own;
            sorter.offer(end, routes.cost(from, to), relief[from] + shortage[to]);
        }
        return sorter.sorted();
    }
}
