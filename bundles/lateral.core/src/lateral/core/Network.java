package lateral.core;

import java.util.List;
import lateral.core.demand.Demand;

/** A whole planning problem. Routes, demand and every array of quantities follow the order of the warehouses. */
public record Network(List<Warehouse> warehouses, Routes routes, Demand demand, Horizon horizon, Units units) {

    public Network {
        warehouses = List.copyOf(warehouses);
        if (warehouses.isEmpty()) {
            throw new IllegalArgumentException("A network needs at least one warehouse.");
        }
        if (routes.size() != warehouses.size() || demand.size() != warehouses.size()) {
            throw new IllegalArgumentException("Routes and demand must cover every warehouse, and no others.");
        }
    }

    /** A single period with divisible units, as in the paper. */
    public Network(List<Warehouse> warehouses, Routes routes, Demand demand) {
        this(warehouses, routes, demand, Horizon.SINGLE, Units.DIVISIBLE);
    }

    public int size() {
        return warehouses.size();
    }

    public Warehouse warehouse(int index) {
        return warehouses.get(index);
    }

    /**
     * What one unit left over costs when decisions are made: h, or h − K if the period repeats, since that unit need
     * not be ordered again. It can be negative.
     */
    public double leftoverCost(int index) {
        Warehouse warehouse = warehouse(index);
        return warehouse.holdingCost() - (horizon == Horizon.REPEATING ? warehouse.orderingCost() : 0);
    }

    public Network withRoutes(Routes newRoutes) {
        return new Network(warehouses, newRoutes, demand, horizon, units);
    }

    public Network withDemand(Demand newDemand) {
        return new Network(warehouses, routes, newDemand, horizon, units);
    }
}
