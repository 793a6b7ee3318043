package lateral.solver.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.solver.flow.Redistribution.Formulation;
import org.junit.jupiter.api.Test;

class RedistributorTest {
    private static Redistributor alike(int size, double holding, double shortage, Routes.Tariff tariff) {
        return new Redistributor(RandomCase.network(
                Collections.nCopies(size, Warehouse.of("W", 0, holding, shortage)), Routes.of(size, tariff)));
    }

    @Test
    void aWarehousePassesOnItsOwnStockButNoMore() {
        Redistribution plan = alike(3, 1, 9, (from, to) -> to == from + 1 ? 1 : Routes.CLOSED)
                .solve(new double[] {10, 4, 0}, new double[] {0, 4, 10});
        assertEquals(List.of(new Shipment(0, 1, 4), new Shipment(1, 2, 4)), plan.shipments());
        assertEquals(Formulation.GENERAL, plan.formulation());
    }

    @Test
    void oneUnitCoversThreeThirds() {
        Redistribution plan = alike(4, 1, 1e12, (from, to) -> 0.9)
                .solve(new double[] {1, 0, 0, 0}, new double[] {0, 1.0 / 3, 1.0 / 3, 1.0 / 3});
        assertEquals(0, plan.cost().shortage());
        assertEquals(0.9, plan.cost().total(), 1e-15);
    }

    @Test
    void aHugeCostStandsInForNoRoute() {
        double[][] costs = {{0, 0, 0.001, 0.002}, {0, 0, 0.0011, 1e12}};
        Redistribution plan = alike(4, 0, 1e13, (from, to) -> from < 2 && to >= 2 ? costs[from][to] : 1e12)
                .solve(new double[] {5, 5, 0, 0}, new double[] {0, 0, 5, 5});
        assertEquals(0.0155, plan.cost().total(), 1e-15);
    }

    @Test
    void aHugeStockDoesNotDrownASmallDemand() {
        Redistribution plan = alike(2, 0, 5, (from, to) -> 1).solve(new double[] {1e12, 0}, new double[] {0, 1e-6});
        assertEquals(List.of(new Shipment(0, 1, 1e-6)), plan.shipments());
    }

    @Test
    void aUnitThatCanBeCarriedOverIsNotShippedAtALoss() {
        Network single =
                RandomCase.network(Collections.nCopies(2, Warehouse.of("W", 4, 1, 6)), Routes.of(2, (from, to) -> 5));
        Network repeating =
                new Network(single.warehouses(), single.routes(), single.demand(), Horizon.REPEATING, Units.DIVISIBLE);
        double[] stock = {3, 0};
        double[] demand = {0, 3};
        assertEquals(15, new Redistributor(single).solve(stock, demand).cost().transshipment());
        assertEquals(3, new Redistributor(repeating).solve(stock, demand).cost().holding());
    }

    @Test
    void negativeQuantitiesAreRefused() {
        Redistributor redistributor = alike(1, 1, 1, (from, to) -> 1);
        assertThrows(IllegalArgumentException.class, () -> redistributor.solve(new double[] {-1}, new double[] {1}));
    }
}
