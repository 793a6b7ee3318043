package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Identical warehouses must fare alike, wherever they stand in the model. */
class FairnessTest {
    private static Network shopsBehindADepot(Distribution demand, Horizon horizon) {
        List<Warehouse> warehouses = new ArrayList<>(Collections.nCopies(4, Warehouse.of("Shop", 2, 1, 9)));
        List<Distribution> demands = new ArrayList<>(Collections.nCopies(4, demand));
        warehouses.add(0, Warehouse.of("Depot", 1.2, 0.2, 9));
        demands.add(0, Distributions.constant(0));
        Routes routes = Routes.of(5, (from, to) -> from == 0 ? 0.3 : Routes.CLOSED);
        return new Network(warehouses, routes, Demand.independent(demands), horizon, Units.DIVISIBLE);
    }

    private static void assertAlike(List<Service> services, ToDoubleFunction<Service> figure, double share) {
        DoubleSummaryStatistics figures = services.stream().mapToDouble(figure).summaryStatistics();
        assertTrue(figures.getMin() > 0);
        assertEquals(figures.getMax(), figures.getMin(), share * figures.getMax());
    }

    @ParameterizedTest
    @EnumSource
    void sampledAndSimulatedShortagesAreShared(Horizon horizon) {
        Planner planner = new Planner(shopsBehindADepot(Distributions.normal(100, 30), horizon));
        double[] levels = {130, 70, 70, 70, 70};
        assertAlike(planner.evaluate(levels).warehouses().subList(1, 5), Service::stockoutProbability, 0.06);
        assertAlike(planner.simulate(levels, 30_000).warehouses().subList(1, 5), Service::shortfall, 0.08);
    }

    @ParameterizedTest
    @EnumSource
    void listedShortagesAreSharedExactly(Horizon horizon) {
        Distribution coin = Distributions.discrete(new double[] {2, 9}, new double[] {1, 1});
        List<Service> shops = new Planner(shopsBehindADepot(coin, horizon))
                .evaluate(new double[] {8, 3, 3, 3, 3})
                .warehouses()
                .subList(1, 5);
        assertAlike(shops, Service::stockoutProbability, 1e-12);
        assertAlike(shops, Service::shortfall, 1e-12);
    }

    @Test
    void sendersShareTheLeftovers() {
        Distribution none = Distributions.constant(0);
        Network network = Networks.alike(Warehouse.of("W", 0, 1, 9), 1, none, none, none, Distributions.constant(6));
        Evaluation evaluation = new Planner(network).evaluate(new double[] {10, 10, 10, 0});
        evaluation.warehouses().subList(0, 3).forEach(sender -> assertEquals(2, sender.sent(), 1e-12));
    }

    @Test
    void freeRoutesDoNotTakeStockFromAWarehouseThatNeedsIt() {
        Distribution five = Distributions.constant(5);
        Network network = Networks.alike(Warehouse.of("W", 0, 1, 9), 0, five, five, five);
        assertEquals(
                List.of(), new Planner(network).evaluate(new double[] {4, 4, 4}).flows());
    }
}
