package lateral.solver.levels.period;

import java.util.Arrays;
import java.util.List;
import lateral.core.Network;
import lateral.core.Warehouse;

/**
 * What one period hands on to the next: stock, backorders and the orders in transit. It stands before the arrivals of
 * the coming period, and {@link PeriodRunner#run} moves it on.
 */
public final class Inventory {
    /** Stock on hand, or below zero the backorders. No warehouse has both. */
    final double[] net;

    /** For each coming period, what arrives at each warehouse. A ring, whose length is a power of two. */
    private final double[][] due;

    private final double[] onOrder;
    private int period;

    private Inventory(double[] net, double[][] due, double[] onOrder, int period) {
        this.net = net;
        this.due = due;
        this.onOrder = onOrder;
        this.period = period;
    }

    /** No stock, and nothing on order. */
    public static Inventory empty(Network network) {
        int periods = network.warehouses().stream()
                .mapToInt(warehouse ->
                        Math.max(warehouse.leadTime() + 1, warehouse.arrivals().size()))
                .max()
                .orElseThrow();
        int size = network.size();
        return new Inventory(
                new double[size], new double[Integer.highestOneBit(2 * periods - 1)][size], new double[size], 0);
    }

    /** The stock and the arrivals that the network's warehouses state. */
    public static Inventory opening(Network network) {
        Inventory inventory = empty(network);
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = network.warehouse(i);
            inventory.setNetStock(i, warehouse.stock());
            List<Double> arrivals = warehouse.arrivals();
            for (int ahead = 0; ahead < arrivals.size(); ahead++) {
                inventory.expect(i, ahead, arrivals.get(ahead));
            }
        }
        return inventory;
    }

    public Inventory copy() {
        double[][] copied = new double[due.length][];
        Arrays.setAll(copied, slot -> due[slot].clone());
        return new Inventory(net.clone(), copied, onOrder.clone(), period);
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
        return ahead < due.length ? slot(ahead)[warehouse] : 0;
    }

    /** Adds to what arrives so many periods after the coming one, which must be within the lead time or the arrivals. */
    public void expect(int warehouse, int ahead, double quantity) {
        if (ahead >= due.length) {
            throw new IllegalArgumentException("No order of this network takes " + ahead + " periods.");
        }
        slot(ahead)[warehouse] += quantity;
        onOrder[warehouse] += quantity;
    }

    /** Stock on hand and on order, less backorders: what a level counts. */
    public double position(int warehouse) {
        return net[warehouse] + onOrder[warehouse];
    }

    /** Fills in the orders that raise each position to its level, and returns them. */
    public double[] ordersUpTo(double[] levels, double[] orders) {
        for (int i = 0; i < orders.length; i++) {
            double missing = levels[i] - position(i);
            orders[i] = missing > 0 ? missing : 0;
        }
        return orders;
    }

    /** Takes in the coming period's arrivals, which serve backorders first. That period has then begun. */
    void receive() {
        double[] arrivals = slot(0);
        for (int i = 0; i < net.length; i++) {
            net[i] += arrivals[i];
            onOrder[i] -= arrivals[i];
            arrivals[i] = 0;
        }
        period++;
    }

    /** How many periods have begun. */
    int period() {
        return period;
    }

    private double[] slot(int ahead) {
        return due[(period + ahead) & (due.length - 1)];
    }
}
