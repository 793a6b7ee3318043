package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.TransferTerms;
import lateral.core.Warehouse;

/**
 * Follows a plan from the opening state on, the long way, with books of its own. It takes nothing from the solver but the
 * plan's decisions, which are its levels or rules and its shipments, and it refuses a shipment that cannot be made.
 */
final class PlainReplay {
    private static final double ROUNDING = 1e-7;

    /** What one period came to. */
    record Day(double[] orders, double[] used, double[] notAtOnce, double costWithoutOrders) {}

    private final Network network;
    private final List<Service> plan;

    private final double[] onHand;
    private final double[] waiting;
    private final List<TreeMap<Integer, Double>> dueByPeriod = new ArrayList<>();
    private int today;

    PlainReplay(Network network, Evaluation plan) {
        this.network = network;
        this.plan = plan.warehouses();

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

    /** @param leadTimes what an order of this period takes, for each warehouse */
    Day play(double[] demand, List<Shipment> shipments, int[] leadTimes) {
        int size = network.size();
        double[] orders = new double[size];
        for (int i = 0; i < size; i++) {
            orders[i] = order(i);
            dueByPeriod.get(i).merge(today + leadTimes[i], orders[i], Double::sum);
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
        OrderTerms terms = site.terms();
        double position = onHand[i] - waiting[i];
        for (double quantity : dueByPeriod
                .get(i)
                .headMap(today + site.leadTime() + terms.delays().size() - 1, true)
                .values()) {
            position += quantity;
        }
        double level = plan.get(i).level();
        ReorderRule rule = plan.get(i).rule().orElse(new ReorderRule(level, level, OptionalDouble.empty()));
        boolean orderDay = today >= terms.days().first()
                && terms.days().places().contains(today % terms.days().cycle());
        if (!orderDay || position > rule.reorderPoint() + ROUNDING || position >= level - ROUNDING) {
            return 0;
        }
        double order = Math.max(
                terms.minimum(), Math.min(level - position, rule.largestOrder().orElse(Double.MAX_VALUE)));
        double room = Math.max(0, site.capacity() - position);
        double cases = terms.multiple();
        order = cases == 0
                ? Math.min(order, room + ROUNDING / 1000)
                : cases * Math.min(Math.ceil(order / cases - ROUNDING), Math.floor(room / cases + ROUNDING));
        return order < terms.minimum() - ROUNDING ? 0 : order;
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
