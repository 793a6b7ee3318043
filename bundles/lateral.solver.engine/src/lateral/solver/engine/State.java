package lateral.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.core.TransitRoute;
import lateral.core.Warehouse;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one period hands on to the next: stock, waiting customers, and what is on the way and when. It stands before the
 * arrivals of the coming period, and {@link Engine#play} moves it on.
 */
public final class State {
    /** Many quantities that were sent may exceed a stock by this share, through rounding error. */
    private static final double SLACK = 1e-6;

    /** Stock on hand, or below zero the backorders. No warehouse has both. */
    final double[] net;

    private final Network network;
    private final Supply[] supplies;

    /** Null without depots. */
    private final @Nullable SupplyTree tree;

    /** The longest that each warehouse's orders take. */
    private final int[] leadTimes;
    /** For each period within the lead and transit times, what arrives at each warehouse. A ring, whose length is a power of two. */
    private final double[][] due;
    /** The sums of that ring, as far as each warehouse's lead time. */
    private final double[] inTransit;
    /** Whether the network's open orders count, and some are due after their warehouse's lead time. */
    private boolean awaitsLateOrders;

    private int period;

    /** Decides the delays of orders, so that all policies that start from one state meet the same. */
    private long luck;

    private State(
            Network network,
            Supply[] supplies,
            @Nullable SupplyTree tree,
            int[] leadTimes,
            double[] net,
            double[][] due,
            double[] inTransit) {
        this.network = network;
        this.supplies = supplies;
        this.tree = tree;
        this.leadTimes = leadTimes;
        this.net = net;
        this.due = due;
        this.inTransit = inTransit;
    }

    /** No stock and nothing on order, before the period with a number. */
    public static State empty(Network network, int period) {
        int size = network.size();
        int[] leadTimes = new int[size];
        Arrays.setAll(leadTimes, i -> network.warehouse(i).longestLeadTime());
        int longest = network.transitRoutes().stream()
                .mapToInt(TransitRoute::time)
                .reduce(network.longestLeadTime(), Math::max);
        int slots = Integer.highestOneBit(2 * longest + 1);
        Supply[] supplies = network.warehouses().stream().map(Supply::new).toArray(Supply[]::new);
        State state = new State(
                network,
                supplies,
                network.hasDepots() ? SupplyTree.of(network) : null,
                leadTimes,
                new double[size],
                new double[slots][size],
                new double[size]);
        state.period = period;
        return state;
    }

    /** The stock, the waiting customers and the open orders that the network states, before period 0. */
    public static State opening(Network network) {
        State state = empty(network, 0);
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = network.warehouse(i);
            state.net[i] = warehouse.stock() - network.demand().backorders(i);
            for (int ahead = 0; ahead <= warehouse.longestLeadTime(); ahead++) {
                state.expect(i, ahead, warehouse.due(ahead));
            }
            state.awaitsLateOrders |= warehouse.arrivals().size() > warehouse.longestLeadTime() + 1;
        }
        return state;
    }

    public State copy() {
        double[][] copied = new double[due.length][];
        Arrays.setAll(copied, slot -> due[slot].clone());
        State copy = new State(network, supplies, tree, leadTimes, net.clone(), copied, inTransit.clone());
        copy.awaitsLateOrders = awaitsLateOrders;
        copy.period = period;
        copy.luck = luck;
        return copy;
    }

    /** A copy whose orders meet other delays. */
    public State drawing(long seed) {
        State copy = copy();
        copy.luck = new SplittableRandom(seed).nextLong();
        return copy;
    }

    /** The same warehouses' network, with this as its opening state. */
    public Network asOpeningOf(Network other) {
        List<Warehouse> warehouses = new ArrayList<>();
        for (int i = 0; i < net.length; i++) {
            int late = Math.max(
                    comingLater(i) > 0 ? due.length : 0,
                    awaitsLateOrders ? network.warehouse(i).arrivals().size() - period : 0);
            List<Double> arrivals = new ArrayList<>();
            // Stock counts as an arrival, since shipments may have raised it above the capacity.
            arrivals.add(Math.max(0, net[i]) + arriving(i, 0));
            for (int ahead = 1; ahead <= leadTimes[i] || ahead < late; ahead++) {
                arrivals.add(arriving(i, ahead));
            }
            warehouses.add(other.warehouse(i).withStock(Math.min(0, net[i])).withArrivals(arrivals));
        }
        return other.withWarehouses(warehouses);
    }

    /** The number of the coming period. */
    public int period() {
        return period;
    }

    /** Stock on hand less backorders. */
    public double netStock(int warehouse) {
        return net[warehouse];
    }

    public void setNetStock(int warehouse, double quantity) {
        net[warehouse] = quantity;
    }

    /** What arrives so many periods after the coming one. */
    public double arriving(int warehouse, int ahead) {
        return (ahead < due.length ? slot(ahead)[warehouse] : 0)
                + (ahead > leadTimes[warehouse] ? lateOrder(warehouse, ahead) : 0);
    }

    /** Adds to what arrives so many periods after the coming one, which must be within the lead time. */
    public void expect(int warehouse, int ahead, double quantity) {
        if (ahead > leadTimes[warehouse]) {
            throw new IllegalArgumentException("No order of this warehouse takes " + ahead + " periods.");
        }
        slot(ahead)[warehouse] += quantity;
        inTransit[warehouse] += quantity;
    }

    /** What a level counts: net stock, and the orders that come no later than one that is placed now may. A depot's counts all below it too. */
    public double position(int warehouse) {
        double position = ownPosition(warehouse);
        SupplyTree chain = tree;
        if (chain != null) {
            for (int below : chain.supplied(warehouse)) {
                position += position(below);
            }
        }
        return position;
    }

    /** What a capacity limits. */
    public double ownPosition(int warehouse) {
        return net[warehouse] + inTransit[warehouse];
    }

    /** The transfers that arrive too late for its position. */
    double comingLater(int warehouse) {
        double later = 0;
        for (int ahead = leadTimes[warehouse] + 1; ahead < due.length; ahead++) {
            later += slot(ahead)[warehouse];
        }
        return later;
    }

    /** What a warehouse can send before the coming period's demand: its stock and that period's arrivals, less what its customers wait for. */
    public double sendable(int warehouse) {
        return sendable(warehouse, 0);
    }

    /** The same if more arrives at once. */
    public double sendable(int warehouse, double more) {
        return Math.max(0, net[warehouse] + slot(0)[warehouse] + more);
    }

    boolean isFixed(int warehouse) {
        return supplies[warehouse].isFixed(period);
    }

    void transfer(TransitRoute route, double quantity) {
        take(route.from(), quantity);
        slot(route.time())[route.to()] += quantity;
        inTransit[route.to()] += route.time() <= leadTimes[route.to()] ? quantity : 0;
    }

    /** From the arrivals first, so that no stock ever looks like waiting customers. */
    private void take(int warehouse, double quantity) {
        double arrived = Math.min(quantity, slot(0)[warehouse]);
        slot(0)[warehouse] -= arrived;
        inTransit[warehouse] -= arrived;
        double rest = quantity - arrived;
        if (rest > net[warehouse]
                && rest > Math.max(0, net[warehouse]) + SLACK * (1 + Math.abs(position(warehouse)) + quantity)) {
            throw new IllegalStateException(
                    network.warehouse(warehouse).name() + " does not have " + quantity + " to send.");
        }
        net[warehouse] -= Math.min(rest, Math.max(0, net[warehouse]));
    }

    /** The order that raises a position to a level, as far as the capacity and the terms allow. */
    public double orderUpTo(int warehouse, double level) {
        return allowedOrder(warehouse, level - position(warehouse));
    }

    /** What a warehouse can order in the coming period, if it wants a quantity. */
    public double allowedOrder(int warehouse, double wanted) {
        return supplies[warehouse].order(period, ownPosition(warehouse), wanted);
    }

    /**
     * Gives the periods that the order will take.
     *
     * @throws IllegalStateException if it breaks a term
     */
    int place(int warehouse, double order) {
        Supply supply = supplies[warehouse];
        if (!supply.allows(period, ownPosition(warehouse), order)) {
            throw new IllegalStateException(network.warehouse(warehouse).name() + " may not order " + order + ".");
        }
        int time = supply.time(luck + (long) period * net.length + warehouse);
        expect(warehouse, time, order);
        SupplyTree chain = tree;
        if (chain != null && order > 0 && chain.source(warehouse) != SupplyTree.OUTSIDE) {
            take(chain.source(warehouse), order);
        }
        return time;
    }

    /** Takes in the coming period's arrivals, which serve backorders first. That period has then begun. */
    void receive() {
        double[] arrivals = slot(0);
        for (int i = 0; i < net.length; i++) {
            net[i] += arrivals[i];
            inTransit[i] -= arrivals[i];
            arrivals[i] = 0;
        }
        period++;
        for (int i = 0; !network.transitRoutes().isEmpty() && i < net.length; i++) {
            inTransit[i] += slot(leadTimes[i])[i];
        }
        for (int i = 0; awaitsLateOrders && i < net.length; i++) {
            expect(i, leadTimes[i], lateOrder(i, leadTimes[i]));
        }
    }

    private double lateOrder(int warehouse, int ahead) {
        return awaitsLateOrders ? network.warehouse(warehouse).due(period + ahead) : 0;
    }

    private double[] slot(int ahead) {
        return due[(period + ahead) & (due.length - 1)];
    }
}
