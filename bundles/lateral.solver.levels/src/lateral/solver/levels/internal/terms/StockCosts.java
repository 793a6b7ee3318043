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
     * The smallest order that the terms allow, or Harris's economic order quantity if that is larger.
     *
     * @throws UnsolvableException if a larger order is always better
     */
    public double lot(Warehouse warehouse, double meanDemand) {
        double setups = 2 * warehouse.terms().setup() * meanDemand;
        double waitingRoom = lost || holding == 0 ? 0 : 1 / Math.max(shortage, LEAST_WAITING_SHARE * holding);
        double economic = setups == 0 ? 0 : Math.sqrt(setups * (1 / holding + waitingRoom));
        double lot = Math.max(
                Link.supply(warehouse).smallest(),
                lost || holding == 0 ? Math.min(warehouse.capacity(), economic) : economic);
        if (Double.isInfinite(lot)) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.NO_FINITE_OPTIMUM,
                    "A larger order at " + warehouse.name()
                            + " always lowers the cost, since it saves set-ups and holding is free. Give it a capacity or a holding cost.");
        }
        return lot;
    }
}
