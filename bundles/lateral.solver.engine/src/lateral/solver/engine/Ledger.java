package lateral.solver.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import lateral.core.CostSplit;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.SupplyTree;
import lateral.core.Warehouse;
import org.eclipse.jdt.annotation.Nullable;
import org.hipparchus.util.OpenIntToDoubleHashMap;

/**
 * Sums of what happens at each warehouse and on each route, and the costs that follow from them. Orders are paid when they
 * are placed, a shipment by its sender, and nothing while it is in transit.
 */
public final class Ledger {
    /** In a large network nearly every route carries a trace of flow. Costs count them all, but the list is cut. */
    private static final int MOST_FLOWS = 20_000;

    /** What is summed for each warehouse. */
    public enum Entry {
        /** Its position after ordering. */
        LEVEL,
        ORDERED,
        /** The periods with an order, each of which pays the set-up cost. */
        SETUPS,
        /** What it pays of the set-up costs of orders that other products share. */
        SHARED_SETUP,
        DEMAND,
        SENT,
        RECEIVED,
        /** The cost of what it sent. */
        FREIGHT,
        LEFTOVER,
        /** Demand that was not met in its own period. */
        SHORTFALL,
        /** Backorders of earlier periods, which pay again but are no new shortfall. */
        STILL_WAITING,
        /** The periods with a shortfall. */
        STOCKOUTS
    }

    private static final int ENTRIES = Entry.values().length;

    private final Network network;
    private final double[] sums;
    private final boolean hasDepots;
    private @Nullable SupplyTree tree;
    private final OpenIntToDoubleHashMap flows = new OpenIntToDoubleHashMap(0.0);

    public Ledger(Network network) {
        this.network = network;
        hasDepots = network.hasDepots();
        sums = new double[network.size() * ENTRIES];
    }

    public Ledger book(PeriodOutcome period) {
        return book(period, any -> true);
    }

    /** Books only some warehouses, with the shipments that they sent. */
    public Ledger book(PeriodOutcome period, IntPredicate counts) {
        for (int i = 0; i < period.demand.length; i++) {
            if (counts.test(i)) {
                double shortfall = period.shortfall(i);
                enter(Entry.LEVEL, i, period.positions[i]);
                enter(Entry.ORDERED, i, period.orders[i]);
                enter(Entry.SETUPS, i, period.orders[i] > 0 ? 1 : 0);
                enter(Entry.DEMAND, i, period.demand[i]);
                enter(Entry.LEFTOVER, i, period.leftover(i));
                enter(Entry.SHORTFALL, i, shortfall);
                enter(Entry.STILL_WAITING, i, period.missing(i) - shortfall);
                enter(Entry.STOCKOUTS, i, shortfall > 0 ? 1 : 0);
            }
        }
        for (Shipment shipment : period.shipments) {
            if (counts.test(shipment.from())) {
                ship(shipment.from(), shipment.to(), shipment.quantity(), 1);
            }
        }
        return this;
    }

    public void enter(Entry entry, int warehouse, double amount) {
        sums[warehouse * ENTRIES + entry.ordinal()] += amount;
    }

    /** @param weight how often the shipment is made, or how likely it is */
    public void ship(int from, int to, double quantity, double weight) {
        addFlow(from * network.size() + to, weight * quantity);
        enter(Entry.SENT, from, weight * quantity);
        enter(Entry.RECEIVED, to, weight * quantity);
        enter(Entry.FREIGHT, from, weight * Link.route(network, from, to).cost(quantity));
    }

    public Ledger add(Ledger other, double factor) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += factor * other.sums[k];
        }
        other.forEachFlow((route, quantity) -> addFlow(route, factor * quantity));
        return this;
    }

    private interface FlowVisitor {
        void visit(int route, double quantity);
    }

    private void forEachFlow(FlowVisitor visitor) {
        // The library ends even an empty iteration by an exception, which takes longer than all else in a short run.
        if (flows.size() > 0) {
            for (OpenIntToDoubleHashMap.Iterator flow = flows.iterator(); flow.hasNext(); ) {
                flow.advance();
                visitor.visit(flow.key(), flow.value());
            }
        }
    }

    public Ledger scaled(double factor) {
        return new Ledger(network).add(this, factor);
    }

    private void addFlow(int route, double quantity) {
        flows.put(route, flows.get(route) + quantity);
    }

    public double get(Entry entry, int warehouse) {
        return sums[warehouse * ENTRIES + entry.ordinal()];
    }

    /** Of all warehouses. */
    public double total(Entry entry) {
        double total = 0;
        for (int i = 0; i < network.size(); i++) {
            total += get(entry, i);
        }
        return total;
    }

    public double ordered(int warehouse) {
        return get(Entry.ORDERED, warehouse);
    }

    /** What a warehouse must order again, sooner or later: all that it, and those below it, sold, owe or shipped away on balance. */
    public double used(int warehouse) {
        return overEchelon(warehouse, this::usedAlone);
    }

    /** Adds up a figure over a warehouse and all below it. */
    public double overEchelon(int warehouse, IntToDoubleFunction figure) {
        double sum = figure.applyAsDouble(warehouse);
        if (hasDepots) {
            SupplyTree known = tree;
            if (known == null) {
                known = SupplyTree.of(network);
                tree = known;
            }
            for (int below : known.supplied(warehouse)) {
                sum += overEchelon(below, figure);
            }
        }
        return sum;
    }

    private double usedAlone(int warehouse) {
        double lost = network.shortages() == Shortages.LOST ? get(Entry.SHORTFALL, warehouse) : 0;
        return get(Entry.DEMAND, warehouse) - lost + get(Entry.SENT, warehouse) - get(Entry.RECEIVED, warehouse);
    }

    /** @param paidFor the units that pay the ordering cost, such as those {@link #ordered} or those {@link #used} */
    public CostSplit cost(int i, double paidFor) {
        Warehouse warehouse = network.warehouse(i);
        return new CostSplit(
                warehouse.orderingCost() * paidFor
                        + warehouse.terms().setup() * get(Entry.SETUPS, i)
                        + get(Entry.SHARED_SETUP, i),
                warehouse.holdingCost() * get(Entry.LEFTOVER, i),
                warehouse.shortageCost() * (get(Entry.SHORTFALL, i) + get(Entry.STILL_WAITING, i)),
                get(Entry.FREIGHT, i));
    }

    /** Of all warehouses. */
    public CostSplit cost(IntToDoubleFunction paidFor) {
        CostSplit cost = CostSplit.ZERO;
        for (int i = 0; i < network.size(); i++) {
            cost = cost.plus(cost(i, paidFor.applyAsDouble(i)));
        }
        return cost;
    }

    /** The busiest routes first. */
    public List<Shipment> flows() {
        List<Shipment> shipments = new ArrayList<>();
        forEachFlow((route, quantity) -> {
            if (quantity > 0) {
                shipments.add(new Shipment(route / network.size(), route % network.size(), quantity));
            }
        });
        shipments.sort(Comparator.comparingDouble((Shipment shipment) -> -shipment.quantity())
                .thenComparingInt(Shipment::from)
                .thenComparingInt(Shipment::to));
        return shipments.subList(0, Math.min(MOST_FLOWS, shipments.size()));
    }
}
