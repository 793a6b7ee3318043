package lateral.core;

import java.util.Optional;

/**
 * One stocking point. Costs are per unit and period.
 *
 * @param orderingCost K, paid on what is ordered
 * @param holdingCost h, paid on what is left after redistribution
 * @param shortageCost p, paid on what is still missing after redistribution
 * @param stock x̄, on hand before ordering
 * @param capacity the highest level allowed, infinite if there is none
 */
public record Warehouse(
        String name,
        double orderingCost,
        double holdingCost,
        double shortageCost,
        double stock,
        double capacity,
        Optional<Location> location) {

    public Warehouse {
        for (double value : new double[] {orderingCost, holdingCost, shortageCost, stock}) {
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("Costs and stock of " + name + " must be finite and not negative.");
            }
        }
        if (!(capacity >= stock)) {
            throw new IllegalArgumentException("The stock of " + name + " is above its capacity.");
        }
    }

    /** An empty warehouse of unlimited capacity. */
    public static Warehouse of(String name, double orderingCost, double holdingCost, double shortageCost) {
        return new Warehouse(
                name, orderingCost, holdingCost, shortageCost, 0, Double.POSITIVE_INFINITY, Optional.empty());
    }

    public Warehouse withStock(double newStock) {
        return new Warehouse(name, orderingCost, holdingCost, shortageCost, newStock, capacity, location);
    }

    public Warehouse withCapacity(double newCapacity) {
        return new Warehouse(name, orderingCost, holdingCost, shortageCost, stock, newCapacity, location);
    }
}
