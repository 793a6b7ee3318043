package lateral.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import lateral.core.Network;
import lateral.core.Warehouse;

/**
 * What one period hands on to the next: stock, waiting customers, and what is on the way and when. It stands before the
 * arrivals of the coming period, and {@link Engine#play} moves it on.
 */
public final class State {
    /** Stock on hand, or below zero the backorders. No warehouse has both. */
    final double[] net;

    private final Network network;
    private final Supply[] supplies;

    /** The longest that each warehouse's orders take. */
    private final int[] leadTimes;
    /** For each period within the lead time, what arrives at each warehouse. A ring, whose length is a power of two. */
    private final double[][] due;
    /** The sums of that ring. */
    private final double[] inTransit;
    /** Whether the network's open orders count, and some are due after their warehouse's lead time. */
    private boolean awaitsLateOrders;

    private int period;

    /** Decides the delays of orders, so that all policies that start from one state meet the same. */
    private long luck;

    private State(
            Network network, Supply[] supplies, int[] leadTimes, double[] net, double[][] due, double[] inTransit) {
        this.network = network;
        this.supplies = supplies;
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
        int slots = Integer.highestOneBit(2 * network.longestLeadTime() + 1);
        Supply[] supplies = network.warehouses().stream().map(Supply::new).toArray(Supply[]::new);
        State state =
                new State(network, supplies, leadTimes, new double[size], new double[slots][size], new double[size]);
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
        State copy = new State(network, supplies, leadTimes, net.clone(), copied, inTransit.clone());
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
            int late = awaitsLateOrders ? network.warehouse(i).arrivals().size() - period : 0;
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
        return ahead <= leadTimes[warehouse] ? slot(ahead)[warehouse] : lateOrder(warehouse, ahead);
    }

    /** Adds to what arrives so many periods after the coming one, which must be within the lead time. */
    public void expect(int warehouse, int ahead, double quantity) {
        if (ahead > leadTimes[warehouse]) {
            throw new IllegalArgumentException("No order of this warehouse takes " + ahead + " periods.");
        }
        slot(ahead)[warehouse] += quantity;
        inTransit[warehouse] += quantity;
    }

    /** What a level counts: net stock, and the orders that come no later than one that is placed now may. */
    public double position(int warehouse) {
        return net[warehouse] + inTransit[warehouse];
    }

    /** The order that raises a position to a level, as far as the capacity and the terms allow. */
    public double orderUpTo(int warehouse, double level) {
        return allowedOrder(warehouse, level - position(warehouse));
    }

    /** What a warehouse can order in the coming period, if it wants a quantity. */
    public double allowedOrder(int warehouse, double wanted) {
        return supplies[warehouse].order(period, position(warehouse), wanted);
    }

    /**
     * Gives the periods that the order will take.
     *
     * @throws IllegalStateException if it breaks a term
     */
    int place(int warehouse, double order) {
        Supply supply = supplies[warehouse];
        if (!supply.allows(period, position(warehouse), order)) {
            throw new IllegalStateException(network.warehouse(warehouse).name() + " may not order " + order + ".");
        }
        int time = supply.time(luck + (long) period * net.length + warehouse);
        expect(warehouse, time, order);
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
