package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.Correlation;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;

class ClosedFormsTest {
    private static final List<Distribution> LAWS = List.of(
            Distributions.normal(5, 5),
            Distributions.gamma(40, 60),
            Distributions.lognormal(30, 0.5),
            Distributions.uniform(10, 50),
            Distributions.triangular(0, 8, 45),
            Distributions.poisson(12),
            Distributions.constant(20));

    private static Network pair(Distribution first, Distribution second) {
        return new Network(
                List.of(Warehouse.of("A", 2, 1, 8), Warehouse.of("B", 2.4, 1.5, 9)),
                Routes.of(2, (from, to) -> from == 0 ? 1.5 : 2),
                Demand.independent(first, second));
    }

    @Test
    void oneWarehouseOrdersUpToItsCriticalFractile() {
        Plan plan = new Planner(Networks.alike(Warehouse.of("W", 1, 1, 7), 0, Distributions.uniform(0, 80))).optimize();
        assertEquals(Method.CRITICAL_FRACTILE, plan.evaluation().method());
        assertEquals(60, plan.levels()[0], 1e-12);
        assertEquals(
                60 + 60 * 60 / 160.0 + 7 * 20 * 20 / 160.0,
                plan.evaluation().cost().total(),
                1e-12);
        assertEquals(0.25, plan.evaluation().warehouses().get(0).stockoutProbability(), 1e-12);
    }

    @Test
    void stockAndCapacityBoundTheLevel() {
        Warehouse warehouse = Warehouse.of("W", 1, 1, 7);
        Distribution law = Distributions.uniform(0, 80);
        assertEquals(
                70,
                new Planner(Networks.alike(warehouse.withStock(70), 0, law))
                        .optimize()
                        .levels()[0]);
        assertEquals(
                50,
                new Planner(Networks.alike(warehouse.withCapacity(50), 0, law))
                        .optimize()
                        .levels()[0]);
    }

    @Test
    void freeStockHasNoBestLevelUnlessDemandEnds() {
        Warehouse free = Warehouse.of("W", 0, 0, 7);
        assertThrows(
                UnsolvableException.class, new Planner(Networks.alike(free, 0, Distributions.poisson(3)))::optimize);
        assertEquals(
                80,
                new Planner(Networks.alike(free, 0, Distributions.uniform(0, 80)))
                        .optimize()
                        .levels()[0]);
    }

    @Test
    void twoWarehousesWithAFreeRouteAreOneNewsvendor() {
        Warehouse warehouse = Warehouse.of("W", 1, 1, 7);
        Plan pooled = new Planner(Networks.alike(warehouse, 0, Distributions.gamma(100, 50))).optimize();
        Plan plan = new Planner(Networks.alike(
                        warehouse, 0, Distributions.gamma(25, 25), Distributions.gamma(75, 25 * Math.sqrt(3))))
                .optimize();
        assertEquals(Method.TWO_WAREHOUSES, plan.evaluation().method());
        assertEquals(
                pooled.evaluation().cost().total(), plan.evaluation().cost().total(), 1e-5);
        assertEquals(pooled.levels()[0], plan.levels()[0] + plan.levels()[1], 1e-2);
    }

    @Test
    void sectionFiveAgreesWithRedistributingSamples() {
        for (int k = 0; k < 2 * LAWS.size(); k++) {
            Network network = pair(LAWS.get(k / 2), LAWS.get((k / 2 + 1 + 2 * (k % 2)) % LAWS.size()));
            network = k % 3 == 0 ? Networks.with(network, Horizon.REPEATING, Units.DIVISIBLE) : network;
            Plan exact = new Planner(network).optimize();
            assertEquals(Status.EXACT, exact.status(), "pair " + k);
            // A correlation of zero changes nothing but the method.
            Network same = network.withDemand(network.demand().withCorrelation(Correlation.of(2, (a, b) -> 0)));
            Comparison sampled = new Planner(same, Settings.defaults(), Progress.NONE).compare(exact.levels());
            double total = exact.evaluation().cost().total();
            assertEquals(
                    total, sampled.given().cost().total(), 3 * sampled.given().halfWidth() + 1e-9, "pair " + k);
            assertTrue(sampled.extraCost() <= 3 * sampled.extraCostHalfWidth() + 2e-6 * total, "pair " + k);
            for (int i = 0; i < 2; i++) {
                Service expected = sampled.given().warehouses().get(i);
                Service actual = exact.evaluation().warehouses().get(i);
                assertEquals(expected.stockoutProbability(), actual.stockoutProbability(), 0.01, "pair " + k);
                assertEquals(expected.cost().total(), actual.cost().total(), 0.01 * total, "pair " + k);
            }
        }
    }

    @Test
    void summationMatchesTheExtensiveForm() {
        Network network = pair(
                Distributions.discrete(new double[] {3, 10, 14}, new double[] {0.2, 0.5, 0.3}),
                Distributions.discrete(new double[] {0, 6.5, 9, 20}, new double[] {0.1, 0.4, 0.4, 0.1}));
        for (Network variant : List.of(
                network,
                Networks.whole(network),
                network.withRoutes(Routes.of(2, (from, to) -> from == 0 ? 1.5 : 99)))) {
            Plan plan = new Planner(variant).optimize();
            assertEquals(Method.TWO_WAREHOUSES, plan.evaluation().method());
            ListedScenariosTest.assertProvenOptimum(new Exported(variant).optimum(), plan, "");
        }
    }

    @Test
    void theCostSurfaceIsLowestAtTheOptimum() {
        Planner planner = new Planner(pair(LAWS.get(1), LAWS.get(3)));
        Plan plan = planner.optimize();
        double[] x = plan.levels();
        double[][] surface = planner.costSurface(new double[] {x[0] - 1, x[0]}, new double[] {x[1], x[1] + 1});
        assertEquals(plan.evaluation().cost().total(), surface[1][0], 1e-9);
        assertTrue(surface[0][0] > surface[1][0] && surface[1][1] > surface[1][0] && surface[0][1] > surface[1][0]);
    }
}
