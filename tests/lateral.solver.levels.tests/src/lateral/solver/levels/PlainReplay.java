package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.TransferTerms;
import lateral.core.Warehouse;

/**
 * Follows a plan from the opening state on, the long way, with books of its own. It takes nothing from the solver but the
 * plan's decisions, which are its levels and its shipments, and it refuses a shipment that cannot be made.
 */
final class PlainReplay {
    private static final double ROUNDING = 1e-7;

    /** What one period came to. */
    record Day(double[] orders, double[] used, double[] notAtOnce, double costWithoutOrders) {}

    private final Network network;
    private final double[] levels;

    private final double[] onHand;
    private final double[] waiting;
    private final List<TreeMap<Integer, Double>> dueByPeriod = new ArrayList<>();
    private int today;

    PlainReplay(Network network, Evaluation plan) {
        this.network = network;
        levels = plan.levels();

        onHand = network.warehouses().stream()
                .mapToDouble(site -> Math.max(0, site.stock()))
                .toArray();
        waiting = network.warehouses().stream()
                .mapToDouble(site -> Math.max(0, -site.stock()))
                .toArray();
        for (Warehouse site : network.warehouses()) {
            TreeMap<Integer, Double> due = new TreeMap<>();
            site.arrivals().forEach(quantity -> due.put(due.size(), quantity));
            dueByPeriod.add(due);
        }
    }

    Day play(double[] demand, List<Shipment> shipments) {
        int size = network.size();
        double[] orders = new double[size];
        for (int i = 0; i < size; i++) {
            orders[i] = order(i);
            onHand[i] += Objects.requireNonNullElse(dueByPeriod.get(i).remove(today), 0.0);
            serve(i);
            waiting[i] += demand[i];
        }
        double[] used = demand.clone();
        double cost = ship(shipments, used);
        double[] notAtOnce = new double[size];
        for (int i = 0; i < size; i++) {
            serve(i);
            Warehouse site = network.warehouse(i);
            cost += site.holdingCost() * onHand[i] + site.shortageCost() * waiting[i];
            notAtOnce[i] = Math.min(waiting[i], demand[i]);
            if (network.shortages() == Shortages.LOST) {
                used[i] -= waiting[i];
                waiting[i] = 0;
            }
        }
        today++;
        return new Day(orders, used, notAtOnce, cost);
    }

    private double order(int i) {
        Warehouse site = network.warehouse(i);
        TreeMap<Integer, Double> due = dueByPeriod.get(i);
        double position = onHand[i] - waiting[i];
        for (double quantity : due.headMap(today + site.leadTime(), true).values()) {
            position += quantity;
        }
        double order = Math.max(0, Math.min(levels[i], site.capacity()) - position);
        due.merge(today + site.leadTime(), order, Double::sum);
        return order;
    }

    private void serve(int i) {
        double served = Math.min(onHand[i], waiting[i]);
        onHand[i] -= served;
        waiting[i] -= served;
    }

    private double ship(List<Shipment> shipments, double[] used) {
        TransferTerms terms = network.transferTerms();
        double[] own = onHand.clone();
        Set<List<Integer>> trips = new HashSet<>();
        double cost = 0;
        for (Shipment load : shipments) {
            int from = load.from();
            int to = load.to();
            own[from] -= load.quantity();
            assertTrue(own[from] >= -ROUNDING, load + " is more than its sender has");

            assertTrue(
                    network.routes().isOpen(from, to) && load.quantity() <= terms.limit(from, to) + ROUNDING,
                    load + " is not allowed");
            assertTrue(
                    terms.pack() == 0 || Math.abs(Math.IEEEremainder(load.quantity(), terms.pack())) < ROUNDING,
                    load + " breaks a pack");
            assertTrue(trips.add(List.of(from, to)), load + " is a second trip");
            cost += terms.charge(from, to) + load.quantity() * network.routes().cost(from, to);
            onHand[from] -= load.quantity();
            onHand[to] += load.quantity();
            used[from] += load.quantity();
            used[to] -= load.quantity();
        }
        return cost;
    }
}
