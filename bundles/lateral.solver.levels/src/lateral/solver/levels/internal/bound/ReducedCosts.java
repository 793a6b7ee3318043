package lateral.solver.levels.internal.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.SupplyTree;

/**
 * A network's costs with the price of the goods taken out. In the long run a warehouse orders its demand, less its lost
 * sales, plus what it ships on balance. Each unit costs at least k, the least price at which it could be delivered there.
 * So any policy pays {@link #unavoidable}, and then at least these costs, none of which is negative.
 */
public final class ReducedCosts {
    final Network network;
    private final double[] price;

    public ReducedCosts(Network network) {
        this.network = network;
        SupplyTree tree = SupplyTree.of(network);
        Routes routes = network.withAllRoutesInstant().routes();
        price = IntStream.range(0, network.size()).mapToDouble(tree::price).toArray();
        // Dijkstra's method, from the supplier.
        boolean[] settled = new boolean[price.length];
        for (int round = 0; round < price.length; round++) {
            int from = -1;
            for (int i = 0; i < price.length; i++) {
                from = !settled[i] && (from < 0 || price[i] < price[from]) ? i : from;
            }
            settled[from] = true;
            for (int to = 0; to < price.length; to++) {
                double supplied =
                        tree.source(to) == from ? network.warehouse(to).orderingCost() : Routes.CLOSED;
                price[to] = Math.min(price[to], price[from] + Math.min(supplied, routes.cost(from, to)));
            }
        }
    }

    /** The mean demand, each unit bought or missed, whichever is cheaper. */
    public double unavoidable() {
        double[] costs = new double[price.length];
        Arrays.setAll(
                costs,
                i -> network.demand().distribution(i).mean()
                        * (waits(i)
                                ? price[i]
                                : Math.min(price[i], network.warehouse(i).shortageCost())));
        return Arrays.stream(costs).sum();
    }

    /** A backorder that costs nothing may wait for ever, and is as good as lost. */
    boolean waits(int warehouse) {
        return network.shortages() == Shortages.BACKORDERED
                && network.warehouse(warehouse).shortageCost() > 0;
    }

    /** What a position cannot exceed. Shipments that fill backorders can lift it above the capacity, which only limits orders. */
    double mostPosition(int warehouse) {
        boolean lifted = network.shortages() == Shortages.BACKORDERED
                && IntStream.range(0, price.length)
                        .anyMatch(from -> network.routes().isOpen(from, warehouse));
        return lifted ? Double.POSITIVE_INFINITY : network.warehouse(warehouse).capacity();
    }

    double holding(int warehouse) {
        return network.warehouse(warehouse).holdingCost();
    }

    double shortage(int warehouse) {
        return Math.max(0, network.warehouse(warehouse).shortageCost() - (waits(warehouse) ? 0 : price[warehouse]));
    }

    /** What a window pays for a unit missing at its end. A lost sale lies in as many windows as one has periods. */
    double shortage(int warehouse, int periods) {
        return shortage(warehouse) / (waits(warehouse) ? 1 : periods);
    }

    double route(int from, int to) {
        return network.routes().isOpen(from, to)
                ? Math.max(0, network.routes().cost(from, to) + price[from] - price[to])
                : Routes.CLOSED;
    }
}
