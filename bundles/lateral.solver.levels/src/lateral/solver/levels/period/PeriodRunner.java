package lateral.solver.levels.period;

import java.util.ArrayList;
import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.Warehouse;

/**
 * Runs a period: arrivals, order, demand, transshipment, costs. The figures that it gives are those of the last period
 * run. An instance is scratch space for one thread, and {@link #copy} makes another cheaply.
 */
public final class PeriodRunner {
    /** A stock this small, as a share of the quantities that it was summed from, is rounding error. */
    private static final double ROUNDING = 1e-12;

    final Network network;
    final Transshipment transshipment;
    final int[] leadTimes;
    /** Net stock after the arrivals. */
    final double[] opening;
    /** Net stock at the end, where a lost sale still counts as below zero. */
    final double[] closing;

    private final boolean backordered;
    private final double[] ordered;
    private final double[] demanded;

    /** The network's demand only helps to choose between shipments, so it need not be the demand that comes. */
    public PeriodRunner(Network network, Progress progress) {
        this(network, new Transshipment(new ShippingCosts(network, progress)));
    }

    private PeriodRunner(Network network, Transshipment transshipment) {
        this.network = network;
        this.transshipment = transshipment;
        backordered = network.shortages() == Shortages.BACKORDERED;
        leadTimes = network.warehouses().stream().mapToInt(Warehouse::leadTime).toArray();
        opening = new double[network.size()];
        closing = new double[network.size()];
        ordered = new double[network.size()];
        demanded = new double[network.size()];
    }

    /** The network as one period sees it, where a backorder is a lost sale that costs its wait and must still be bought. */
    public static Network asLostSales(Network network) {
        return network.shortages() == Shortages.LOST
                ? network
                : network.withShortages(Shortages.LOST)
                        .withWarehouses(network.warehouses().stream()
                                .map(warehouse ->
                                        warehouse.withShortageCost(warehouse.shortageCost() + warehouse.orderingCost()))
                                .toList());
    }

    public PeriodRunner copy() {
        return new PeriodRunner(network, new Transshipment(transshipment.costs));
    }

    /** Whether any route can be worth using. If not, the warehouses do not affect each other. */
    public boolean mayShip() {
        return transshipment.costs.table.hasUsefulRoute();
    }

    /**
     * Moves the inventory on by one period.
     *
     * @param orders placed in this period; with no lead time they arrive before its demand
     * @param holdBack for each warehouse, how much of what its own customers leave it guards as if they wanted that too
     */
    public void run(Inventory inventory, double[] orders, double[] demand, double[] holdBack) {
        for (int i = 0; i < opening.length; i++) {
            inventory.expect(i, leadTimes[i], orders[i]);
            ordered[i] = orders[i];
            demanded[i] = demand[i];
        }
        inventory.receive();
        for (int i = 0; i < opening.length; i++) {
            opening[i] = inventory.net[i];
            closing[i] = opening[i] - demand[i];
        }
        transshipment.ship(inventory, demand, holdBack, closing);
        for (int i = 0; i < opening.length; i++) {
            if (Math.abs(closing[i]) <= ROUNDING * (Math.abs(opening[i]) + demand[i])) {
                closing[i] = 0;
            }
            inventory.net[i] = backordered ? closing[i] : leftover(i);
        }
    }

    /** On hand at the end, which pays the holding cost. */
    public double leftover(int warehouse) {
        return closing[warehouse] > 0 ? closing[warehouse] : 0;
    }

    /** What pays the shortage cost: the lost sales, or all backorders that still wait. */
    public double missing(int warehouse) {
        return closing[warehouse] < 0 ? -closing[warehouse] : 0;
    }

    /** The part of this period's demand that was not met in it. Older backorders are served first. */
    public double shortfall(int warehouse) {
        double missing = missing(warehouse);
        return missing < demanded[warehouse] ? missing : demanded[warehouse];
    }

    /** The list is overwritten by the next period. */
    public List<Shipment> shipments() {
        return transshipment.shipments;
    }

    /** Each warehouse's share of the cost. Orders are paid when they are placed, and shipments by the sender. */
    public List<CostSplit> costs() {
        double[] freight = new double[opening.length];
        for (Shipment shipment : shipments()) {
            freight[shipment.from()] += freight(shipment);
        }
        List<CostSplit> costs = new ArrayList<>();
        for (int i = 0; i < freight.length; i++) {
            Warehouse warehouse = network.warehouse(i);
            costs.add(new CostSplit(
                    warehouse.orderingCost() * ordered[i],
                    warehouse.holdingCost() * leftover(i),
                    warehouse.shortageCost() * missing(i),
                    freight[i]));
        }
        return costs;
    }

    public CostSplit cost() {
        return costs().stream().reduce(CostSplit.ZERO, CostSplit::plus);
    }

    private double freight(Shipment shipment) {
        return shipment.quantity() * network.routes().cost(shipment.from(), shipment.to());
    }
}
