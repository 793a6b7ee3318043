package lateral.solver.levels.period;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import lateral.core.CostSplit;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;

class PeriodRunnerTest {
    private static final Warehouse SHOP = Warehouse.of("Shop", 2, 1, 9).withLeadTime(2);

    private static Network network(Shortages shortages, Warehouse... warehouses) {
        return new Network(
                        List.of(warehouses),
                        Routes.of(warehouses.length, (from, to) -> 3),
                        Demand.independent(Collections.nCopies(warehouses.length, Distributions.poisson(5))),
                        Horizon.REPEATING,
                        Units.WHOLE)
                .withShortages(shortages);
    }

    private static double[] of(double... values) {
        return values;
    }

    @Test
    void anOrderArrivesAfterItsLeadTimeAndALostSaleIsPaidOnce() {
        Network network = network(Shortages.LOST, SHOP.withStock(1).withArrivals(List.of(2.0, 0.0, 0.0, 0.0, 7.0)));
        PeriodRunner runner = new PeriodRunner(network, Progress.NONE);
        Inventory inventory = Inventory.opening(network);
        assertArrayEquals(of(6), inventory.ordersUpTo(of(16), new double[1]));
        runner.run(inventory, of(6), of(5), of(0));
        assertEquals(new CostSplit(12, 0, 18, 0), runner.cost());
        runner.run(inventory, of(0), of(1), of(0));
        assertEquals(new CostSplit(0, 0, 9, 0), runner.cost());
        runner.run(inventory, of(0), of(1), of(0));
        assertEquals(5, inventory.netStock(0));
        assertEquals(7, inventory.arriving(0, 1));
        assertEquals(12, inventory.position(0));
    }

    @Test
    void aBackorderPaysWhileItWaitsButIsOneShortfall() {
        Network network = network(Shortages.BACKORDERED, SHOP);
        PeriodRunner runner = new PeriodRunner(network, Progress.NONE);
        Inventory inventory = Inventory.opening(network);
        runner.run(inventory, of(10), of(3), of(0));
        runner.run(inventory, of(0), of(1), of(0));
        assertEquals(4, runner.missing(0));
        assertEquals(1, runner.shortfall(0));
        assertEquals(36, runner.cost().shortage());
        runner.run(inventory, of(0), of(2), of(0));
        assertEquals(4, inventory.netStock(0));
    }

    @Test
    void withoutALeadTimeAnOrderMeetsThePeriodsOwnDemand() {
        Network network = network(Shortages.BACKORDERED, SHOP.withLeadTime(0));
        Inventory inventory = Inventory.opening(network);
        new PeriodRunner(network, Progress.NONE).run(inventory, of(10), of(3), of(0));
        assertEquals(7, inventory.netStock(0));
    }

    @Test
    void aSenderKeepsItsHoldBackAndACopyOfTheInventoryStays() {
        Network network = network(Shortages.BACKORDERED, SHOP.withStock(8), SHOP);
        PeriodRunner runner = new PeriodRunner(network, Progress.NONE);
        Inventory inventory = Inventory.opening(network);
        Inventory before = inventory.copy();
        runner.run(inventory, of(0, 0), of(3, 4), of(2, 0));
        assertEquals(List.of(new Shipment(0, 1, 3)), runner.shipments());
        assertEquals(new CostSplit(0, 2, 9, 9), runner.cost());
        assertEquals(8, before.netStock(0));
    }

    @Test
    void ofEquallyNearSendersTheBestCoveredSends() {
        Network network =
                network(Shortages.LOST, SHOP.withStock(4), SHOP.withStock(2).withArrivals(List.of(0.0, 9.0)), SHOP);
        PeriodRunner runner = new PeriodRunner(network, Progress.NONE);
        runner.run(Inventory.opening(network), new double[3], of(0, 0, 1), new double[3]);
        assertEquals(List.of(new Shipment(1, 2, 1)), runner.shipments());
    }
}
