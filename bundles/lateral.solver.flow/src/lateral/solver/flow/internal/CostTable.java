package lateral.solver.flow.internal;

import java.util.Arrays;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.UnsolvableException;
import org.eclipse.jdt.annotation.Nullable;

/** The costs that a redistribution is decided on, arranged for the solvers. One table serves many threads. */
public final class CostTable {
    /** Beyond this ratio of costs, rounding in the potentials can hide a cheaper route. */
    private static final double WIDE_RANGE = 1e6;

    final double[] leftover;
    final double[] shortage;

    private final Routes routes;
    // Filled on first use. Threads may race, but build equal lanes, which final fields publish safely.
    private final @Nullable Lanes[] outgoing;
    private final @Nullable Lanes[] incoming;

    private final double largestCost;
    private final boolean hasUsefulRoute;
    private final boolean hasWideRange;
    private final boolean keepsCostsLocal;

    public CostTable(Network network) {
        int size = network.size();
        if (2 * size >= SpanningTree.MOST_NODES) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    "The solver takes fewer than " + SpanningTree.MOST_NODES / 2 + " warehouses.");
        }
        routes = network.routes();
        leftover = new double[size];
        shortage = new double[size];
        outgoing = new @Nullable Lanes[size];
        incoming = new @Nullable Lanes[size];
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i < size; i++) {
            shortage[i] = network.warehouse(i).shortageCost();
            // A leftover worth more than a sale would reward refusing demand, which no warehouse does.
            leftover[i] = Math.max(network.leftoverCost(i), -shortage[i]);
            most = Math.max(most, Math.max(leftover[i], shortage[i]));
            least = Math.min(least, Math.min(positive(Math.abs(leftover[i])), positive(shortage[i])));
        }
        boolean useful = false;
        boolean local = true;
        double leastLeftover = Arrays.stream(leftover).min().orElseThrow();
        double mostShortage = Arrays.stream(shortage).max().orElseThrow();
        for (int from = 0; from < size; from++) {
            // Dearer routes can tell nothing new, and passing over them keeps this loop quick.
            double suspect = local ? Math.max(leftover[from] - leastLeftover, mostShortage - shortage[from]) : 0;
            double telling = useful ? Math.max(least, 1.001 * suspect) : Routes.CLOSED;
            for (int to = 0; to < size; to++) {
                double cost = routes.cost(from, to);
                if (cost < telling && isUseful(from, to)) {
                    useful = true;
                    least = cost > 0 && cost < least ? cost : least;
                    local &= cost + leftover[to] >= leftover[from] && cost + shortage[from] >= shortage[to];
                }
            }
        }
        largestCost = most;
        hasUsefulRoute = useful;
        keepsCostsLocal = local;
        hasWideRange = most > WIDE_RANGE * least;
    }

    private static double positive(double cost) {
        return cost > 0 ? cost : Double.POSITIVE_INFINITY;
    }

    public int size() {
        return leftover.length;
    }

    /** What a unit left at this warehouse costs; negative if carrying it over saves more than it costs to hold. */
    public double leftoverCost(int warehouse) {
        return leftover[warehouse];
    }

    public double shortageCost(int warehouse) {
        return shortage[warehouse];
    }

    public double routeCost(int from, int to) {
        return routes.cost(from, to);
    }

    /** Condition (1) for one route. No optimal plan needs a route that fails it. */
    public boolean isUseful(int from, int to) {
        return from != to && routes.cost(from, to) < leftover[from] + shortage[to];
    }

    public boolean hasUsefulRoute() {
        return hasUsefulRoute;
    }

    /** Condition (2.2), with equality allowed. */
    public boolean keepsCostsLocal() {
        return keepsCostsLocal;
    }

    double largestCost() {
        return largestCost;
    }

    boolean hasWideRange() {
        return hasWideRange;
    }

    Lanes outOf(int from) {
        Lanes lanes = outgoing[from];
        if (lanes == null) {
            lanes = new Lanes(routes.costsFrom(from), from, leftover[from], shortage);
            outgoing[from] = lanes;
        }
        return lanes;
    }

    Lanes into(int to) {
        Lanes lanes = incoming[to];
        if (lanes == null) {
            double[] column = new double[size()];
            for (int from = 0; from < column.length; from++) {
                column[from] = routes.cost(from, to);
            }
            lanes = new Lanes(column, to, shortage[to], leftover);
            incoming[to] = lanes;
        }
        return lanes;
    }
}
