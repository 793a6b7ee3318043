package lateral.solver.levels.internal.terms;

import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.solver.engine.Link;

/**
 * A warehouse's costs with the price of the goods taken out, since all that is sold is bought again.
 *
 * @param shortage for a lost sale, what it costs beyond the price that it saves
 */
public record StockCosts(double holding, double shortage, boolean lost) {

    /** Customers who wait for next to nothing would stretch a grid without end. */
    private static final double LEAST_WAITING_SHARE = 0.01;

    public static StockCosts of(Network network, int i) {
        Warehouse warehouse = network.warehouse(i);
        boolean lost = network.shortages() == Shortages.LOST;
        return new StockCosts(
                warehouse.holdingCost(),
                Math.max(0, warehouse.shortageCost() - (lost ? warehouse.orderingCost() : 0)),
                lost);
    }

    /**
     * About the size of a warehouse's orders. Waiting customers take a part of each, which then needs no room.
     *
     * @throws UnsolvableException if a larger order is always better
     */
    public double lot(Warehouse warehouse, double meanDemand) {
        double waiting = Math.max(shortage, LEAST_WAITING_SHARE * holding);
        boolean waits = !lost && holding > 0;
        double usual =
                Link.supply(warehouse).lot(meanDemand, waits ? holding * waiting / (holding + waiting) : holding);
        double lot = waits ? usual : Math.min(warehouse.capacity(), usual);
        if (Double.isInfinite(lot)) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.NO_FINITE_OPTIMUM,
                    "A larger order at " + warehouse.name()
                            + " always lowers the cost, since it saves set-ups and holding is free. Give it a capacity or a holding cost.");
        }
        return lot;
    }
}
