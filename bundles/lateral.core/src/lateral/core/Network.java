package lateral.core;

import java.util.List;
import java.util.function.ToDoubleFunction;
import lateral.core.demand.Demand;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A whole planning problem. Routes, demand and every array of quantities follow the order of the warehouses.
 *
 * @param routes the paper's, which ship at once when demand is known
 * @param fillRate the least share of the whole network's demand that must be met at once; 0 if there is no target
 * @param transitRoutes those whose transfers are decided with the orders
 */
public record Network(
        List<Warehouse> warehouses,
        Routes routes,
        Demand demand,
        Horizon horizon,
        Units units,
        Shortages shortages,
        double fillRate,
        TransferTerms transferTerms,
        List<TransitRoute> transitRoutes,
        Purchasing purchasing) {

    public Network {
        warehouses = List.copyOf(warehouses);
        if (warehouses.isEmpty()) {
            throw new IllegalArgumentException("A network needs at least one warehouse.");
        }
        if (routes.size() != warehouses.size() || demand.size() != warehouses.size()) {
            throw new IllegalArgumentException("Routes and demand must cover every warehouse, and no others.");
        }
        if (!transferTerms.fits(warehouses.size())) {
            throw new IllegalArgumentException("Charges and limits must cover every warehouse, and no others.");
        }
        if (!(fillRate >= 0 && fillRate <= 1)) {
            throw new IllegalArgumentException("A fill rate must lie between 0 and 1.");
        }
        if (horizon == Horizon.SINGLE
                && (shortages == Shortages.BACKORDERED
                        || warehouses.stream().anyMatch(warehouse -> warehouse.longestLeadTime() > 0))) {
            throw new IllegalArgumentException("Lead times and backorders need a repeating horizon.");
        }
        if (shortages == Shortages.LOST && warehouses.stream().anyMatch(warehouse -> warehouse.stock() < 0)) {
            throw new IllegalArgumentException(
                    "A negative stock stands for waiting customers, and so needs backorders.");
        }
        transitRoutes = List.copyOf(transitRoutes);
        for (TransitRoute route : transitRoutes) {
            if (Math.max(route.from(), route.to()) >= warehouses.size() || routes.isOpen(route.from(), route.to())) {
                throw new IllegalArgumentException(
                        "A route with a transit time must join two warehouses that no other route joins.");
            }
        }
        boolean supplied =
                warehouses.stream().anyMatch(warehouse -> warehouse.source().isPresent());
        if (horizon == Horizon.SINGLE && (supplied || !transitRoutes.isEmpty())) {
            throw new IllegalArgumentException("Sources and transit times need a repeating horizon.");
        }
        if (supplied) {
            SupplyTree.sources(warehouses);
        }
    }

    /** No route has a transit time, and there is neither a supplier nor a budget. */
    public Network(
            List<Warehouse> warehouses,
            Routes routes,
            Demand demand,
            Horizon horizon,
            Units units,
            Shortages shortages,
            double fillRate,
            TransferTerms transferTerms) {
        this(
                warehouses,
                routes,
                demand,
                horizon,
                units,
                shortages,
                fillRate,
                transferTerms,
                List.of(),
                Purchasing.NONE);
    }

    /** Lost sales, no target for the network, and no charges, limits or packs. */
    public Network(List<Warehouse> warehouses, Routes routes, Demand demand, Horizon horizon, Units units) {
        this(warehouses, routes, demand, horizon, units, Shortages.LOST, 0, TransferTerms.NONE);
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

    public int longestLeadTime() {
        return warehouses.stream().mapToInt(Warehouse::longestLeadTime).max().orElse(0);
    }

    /** Whether any warehouse has order days, lots, a set-up cost, a display, delays or an order fixed by hand. */
    public boolean hasOrderTerms() {
        return warehouses.stream().anyMatch(Warehouse::hasTerms);
    }

    /** Whether any warehouse supplies another. */
    public boolean hasDepots() {
        for (Warehouse warehouse : warehouses) {
            if (warehouse.source().isPresent()) {
                return true;
            }
        }
        return false;
    }

    /** Whether one warehouse's stock can go to another before demand is known: from a depot, or on a route with a transit time. */
    public boolean sendsAhead() {
        return hasDepots() || !transitRoutes.isEmpty();
    }

    /** Whether stock must last beyond its period, because orders take time, have terms or may come from another's stock. */
    public boolean stocksAhead() {
        return longestLeadTime() > 0
                || horizon == Horizon.REPEATING && (hasOrderTerms() || purchasing.hasSupplierTerms())
                || sendsAhead();
    }

    /** Whether such stock or waiting customers make one period depend on those before it. */
    public boolean linksPeriods() {
        return stocksAhead() || shortages == Shortages.BACKORDERED;
    }

    /** Whether the network or any warehouse owes a fill rate. */
    public boolean hasTargets() {
        return fillRate > 0 || warehouses.stream().anyMatch(warehouse -> warehouse.fillRate() > 0);
    }

    public Network withWarehouses(List<Warehouse> newWarehouses) {
        return new Network(
                newWarehouses,
                routes,
                demand,
                horizon,
                units,
                shortages,
                fillRate,
                transferTerms,
                transitRoutes,
                purchasing);
    }

    public Network withRoutes(Routes newRoutes) {
        return new Network(
                warehouses,
                newRoutes,
                demand,
                horizon,
                units,
                shortages,
                fillRate,
                transferTerms,
                transitRoutes,
                purchasing);
    }

    public Network withDemand(Demand newDemand) {
        return new Network(
                warehouses,
                routes,
                newDemand,
                horizon,
                units,
                shortages,
                fillRate,
                transferTerms,
                transitRoutes,
                purchasing);
    }

    public Network withUnits(Units newUnits) {
        return new Network(
                warehouses,
                routes,
                demand,
                horizon,
                newUnits,
                shortages,
                fillRate,
                transferTerms,
                transitRoutes,
                purchasing);
    }

    public Network withShortages(Shortages newShortages) {
        return new Network(
                warehouses,
                routes,
                demand,
                horizon,
                units,
                newShortages,
                fillRate,
                transferTerms,
                transitRoutes,
                purchasing);
    }

    public Network withFillRate(double newFillRate) {
        return new Network(
                warehouses,
                routes,
                demand,
                horizon,
                units,
                shortages,
                newFillRate,
                transferTerms,
                transitRoutes,
                purchasing);
    }

    public Network withTransferTerms(TransferTerms newTransferTerms) {
        return new Network(
                warehouses,
                routes,
                demand,
                horizon,
                units,
                shortages,
                fillRate,
                newTransferTerms,
                transitRoutes,
                purchasing);
    }

    public Network withPurchasing(Purchasing newPurchasing) {
        return new Network(
                warehouses,
                routes,
                demand,
                horizon,
                units,
                shortages,
                fillRate,
                transferTerms,
                transitRoutes,
                newPurchasing);
    }

    public Network withTransitRoutes(List<TransitRoute> newRoutes) {
        return new Network(
                warehouses, routes, demand, horizon, units, shortages, fillRate, transferTerms, newRoutes, purchasing);
    }

    /** The routes with a transit time join the others, for questions in which every transfer is decided beforehand. */
    public Network withAllRoutesInstant() {
        if (transitRoutes.isEmpty()) {
            return this;
        }
        int size = size();
        @Nullable TransitRoute[] slow = new @Nullable TransitRoute[size * size];
        transitRoutes.forEach(route -> slow[route.from() * size + route.to()] = route);
        return withTransitRoutes(List.of())
                .withRoutes(Routes.of(size, joined(slow, TransitRoute::cost, routes::cost)))
                .withTransferTerms(TransferTerms.of(
                                size,
                                joined(slow, TransitRoute::charge, transferTerms::charge),
                                joined(slow, TransitRoute::limit, transferTerms::limit))
                        .withPack(transferTerms.pack()));
    }

    private Routes.Tariff joined(
            @Nullable TransitRoute[] slow, ToDoubleFunction<TransitRoute> term, Routes.Tariff instant) {
        return (from, to) -> {
            TransitRoute route = slow[from * size() + to];
            return route == null ? instant.cost(from, to) : term.applyAsDouble(route);
        };
    }

    /** Whether there is a route of either kind. */
    public boolean hasRoutes() {
        return routes.openCount() > 0 || !transitRoutes.isEmpty();
    }

    /** With every route of either kind closed. Depots still supply. */
    public Network withoutRoutes() {
        return withRoutes(Routes.none(size())).withTransitRoutes(List.of());
    }
}
