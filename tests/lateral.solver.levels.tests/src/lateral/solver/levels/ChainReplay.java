package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import lateral.core.Network;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.TransitRoute;
import lateral.core.Warehouse;
import lateral.solver.engine.Engine;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;

/**
 * Keeps plain books of a chain beside the engine. It takes only the decisions from it, refuses any that cannot be carried out, and
 * works out every stock and cost itself.
 */
final class ChainReplay {

    private static final double ROUNDING = 1e-6;

    private final Network network;
    private final double[] net;
    private final List<TreeMap<Integer, Double>> due = new ArrayList<>();
    private int today;

    /** Of the last period, by warehouse. */
    final double[] shortfall;

    ChainReplay(Network network) {
        this.network = network;
        net = network.warehouses().stream().mapToDouble(Warehouse::stock).toArray();
        shortfall = new double[net.length];
        for (Warehouse site : network.warehouses()) {
            TreeMap<Integer, Double> open = new TreeMap<>();
            site.arrivals().forEach(quantity -> open.put(open.size(), quantity));
            due.add(open);
        }
    }

    /** Plays a period on both, and gives its cost. Sources must come before those whom they supply, and no order may be delayed. */
    double play(Engine engine, State state, StockPolicy policy, double[] demand) {
        PeriodOutcome outcome = engine.play(state, policy, demand);
        for (int i = 0; i < net.length; i++) {
            net[i] += Objects.requireNonNullElse(due.get(i).remove(today), 0.0);
        }
        double cost = transfer(outcome.shipments());
        for (int i = 0; i < net.length; i++) {
            cost += order(i, outcome.order(i));
        }
        for (int i = 0; i < net.length; i++) {
            net[i] -= demand[i];
        }
        for (Shipment load : outcome.shipments()) {
            if (network.routes().isOpen(load.from(), load.to())) {
                cost += network.transferTerms().charge(load.from(), load.to())
                        + network.routes().cost(load.from(), load.to()) * load.quantity();
                net[load.from()] -= load.quantity();
                net[load.to()] += load.quantity();
            }
        }
        for (int i = 0; i < net.length; i++) {
            Warehouse site = network.warehouse(i);
            cost += Math.max(site.holdingCost() * net[i], -site.shortageCost() * net[i]);
            shortfall[i] = Math.min(demand[i], Math.max(0, -net[i]));
            net[i] = network.shortages() == Shortages.LOST ? Math.max(0, net[i]) : net[i];
            assertEquals(net[i], state.netStock(i), 100 * ROUNDING, "the stock at " + i + " after period " + today);
        }
        today++;
        return cost;
    }

    private double transfer(List<Shipment> loads) {
        double cost = 0;
        for (Shipment load : loads) {
            if (!network.routes().isOpen(load.from(), load.to())) {
                TransitRoute route = network.transitRoutes().stream()
                        .filter(any -> any.from() == load.from() && any.to() == load.to())
                        .findAny()
                        .orElseThrow();
                assertTrue(load.quantity() <= route.limit() + ROUNDING, load + " is over the limit");
                assertMultiple(load.quantity(), network.transferTerms().pack());
                take(load.from(), load.quantity());
                expect(load.to(), route.time(), load.quantity());
                cost += route.charge() + route.cost() * load.quantity();
            }
        }
        return cost;
    }

    private double order(int i, double quantity) {
        if (quantity == 0) {
            return 0;
        }
        Warehouse site = network.warehouse(i);
        assertTrue(
                site.terms().days().allows(today) && quantity >= site.terms().minimum() - ROUNDING,
                quantity + " at " + i);
        assertMultiple(quantity, site.terms().multiple());
        site.source()
                .ifPresent(name -> take(
                        network.warehouses().stream()
                                .map(Warehouse::name)
                                .toList()
                                .indexOf(name),
                        quantity));
        expect(i, site.leadTime(), quantity);
        return site.terms().setup() + site.orderingCost() * quantity;
    }

    private void take(int i, double quantity) {
        assertTrue(quantity <= Math.max(0, net[i]) + ROUNDING, i + " sends " + quantity + " of " + net[i]);
        net[i] -= quantity;
    }

    private void expect(int i, int time, double quantity) {
        if (time == 0) {
            net[i] += quantity;
        } else {
            due.get(i).merge(today + time, quantity, Double::sum);
        }
    }

    private static void assertMultiple(double quantity, double multiple) {
        assertTrue(
                multiple == 0 || Math.abs(Math.IEEEremainder(quantity, multiple)) < ROUNDING,
                quantity + " breaks a case");
    }
}
