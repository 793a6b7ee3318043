package lateral.solver.engine;

import java.util.List;
import lateral.core.Network;
import lateral.core.Shortages;

/**
 * The costs that decide shipments, which need not be those that are paid. Fill-rate targets add prices to shortages, and
 * may need a few lists of them, which take turns.
 *
 * @param networks the same warehouses under each list
 * @param shares of the periods in which each list decides; they add up to one
 */
public record Shipping(List<Network> networks, double[] shares) {
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    /** By one network's own costs. Its demand only helps to break ties, so it need not be the demand that comes. */
    public static Shipping by(Network network) {
        return new Shipping(List.of(network), new double[] {1});
    }

    /** The network as one period sees it, where a backorder is a lost sale that costs its wait and must still be bought. */
    public static Network asLostSales(Network network) {
        return network.shortages() == Shortages.LOST
                ? network
                : network.withWarehouses(network.warehouses().stream()
                                .map(warehouse -> warehouse
                                        .withStock(Math.max(0, warehouse.stock()))
                                        .withShortageCost(warehouse.shortageCost() + warehouse.orderingCost()))
                                .toList())
                        .withShortages(Shortages.LOST);
    }

    public Network in(long period) {
        return networks.get(turnIn(period));
    }

    /** Multiples of the golden ratio give each list its share of any stretch of periods, and of any day of the week. */
    int turnIn(long period) {
        int list = 0;
        for (double turn = shares.length == 1 ? 0 : period * GOLDEN_RATIO % 1;
                list < shares.length - 1 && turn >= shares[list];
                list++) {
            turn -= shares[list];
        }
        return list;
    }
}
