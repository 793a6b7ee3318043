package lateral.solver.levels.internal.work;

import java.util.Arrays;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Warehouse;
import lateral.solver.levels.internal.convex.Vectors;

/**
 * What even perfect foresight must pay: every unit of demand is at best met in the cheapest way, or missed. That is a
 * lower bound on the cost of any levels.
 */
public final class UnavoidableCost {
    /** A plan's influence counts as at least this share of the cost, since rounding error would hide anything less. */
    private static final double LEAST_AVOIDABLE_SHARE = 1e-5;

    private final Network network;
    private final double[] perUnit;
    private final double stockValue;

    public UnavoidableCost(Network network) {
        this.network = network;
        boolean repeats = network.horizon() == Horizon.REPEATING;
        double[] prices = network.warehouses().stream()
                .mapToDouble(Warehouse::orderingCost)
                .toArray();
        stockValue = repeats
                ? 0
                : network.warehouses().stream()
                        .mapToDouble(warehouse -> warehouse.orderingCost() * warehouse.position())
                        .sum();
        if (repeats) {
            lowerByRelays(prices);
        }
        perUnit = network.warehouses().stream()
                .mapToDouble(Warehouse::shortageCost)
                .toArray();
        for (int from = 0; from < prices.length; from++) {
            for (int to = 0; to < prices.length; to++) {
                perUnit[to] =
                        Math.min(perUnit[to], prices[from] + network.routes().cost(from, to));
            }
        }
    }

    /**
     * Over several periods, leftovers can bring a cheap price from warehouse to warehouse. Dijkstra's method finds it.
     */
    private void lowerByRelays(double[] prices) {
        boolean[] settled = new boolean[prices.length];
        for (int round = 0; round < prices.length; round++) {
            int from = -1;
            for (int i = 0; i < prices.length; i++) {
                from = !settled[i] && (from < 0 || prices[i] < prices[from]) ? i : from;
            }
            settled[from] = true;
            for (int to = 0; to < prices.length; to++) {
                double relayed = prices[from]
                        + network.routes().cost(from, to)
                        + network.warehouse(to).holdingCost();
                prices[to] = Math.min(prices[to], relayed);
            }
        }
    }

    /** The least that a unit of a warehouse's demand can cost. */
    public double perUnit(int warehouse) {
        return perUnit[warehouse];
    }

    /** Per period, for the network's own demand. */
    public double expected() {
        double[] means = new double[perUnit.length];
        Arrays.setAll(means, i -> network.demand().distribution(i).mean());
        return of(means);
    }

    /** Per period, for demand with these means. */
    public double of(double[] meanDemand) {
        return Math.max(0, Vectors.dot(perUnit, meanDemand) - stockValue);
    }

    /**
     * What a relative tolerance is taken of: the cost, but no more than so many times the part that a plan can
     * influence. Otherwise a high price of the goods would hide all that the levels decide.
     */
    public static double scale(double cost, double unavoidable, double times) {
        double size = Math.abs(cost);
        return Math.min(size, times * Math.max(cost - unavoidable, LEAST_AVOIDABLE_SHARE * size));
    }
}
