package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AllocationTest {
    private static final Distribution LAW = Distributions.normal(100, 20);

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "REPEATING")
    void shortAndAmpleSuppliesAreSplitAsTheExtensiveFormSplitsThem(Kind kind) {
        for (int seed = 0; seed < 30; seed++) {
            Network network = Networks.random(kind, seed, 2 + seed % 5, 2 + seed % 7);
            network = seed % 4 == 3 ? network.withRoutes(Routes.none(network.size())) : network;
            network = seed % 3 == 2 && network.size() < 5 ? Networks.whole(network) : network;
            double stock =
                    network.warehouses().stream().mapToDouble(Warehouse::stock).sum();
            double room = network.warehouses().stream()
                            .mapToDouble(Warehouse::capacity)
                            .sum()
                    - stock;
            double supply = Math.min(room, seed * seed % 97);
            Plan plan = new Planner(network).allocate(supply);
            double optimum = new Exported(network).withTotal(stock + supply).optimum();
            ListedScenariosTest.assertProvenOptimum(optimum, plan, "seed " + seed);
            assertEquals(stock + supply, Arrays.stream(plan.levels()).sum(), 1e-9, "seed " + seed);
            assertEquals(supply < room, plan.marginalCost().isPresent(), "seed " + seed);
            if (supply < room) {
                double more =
                        new Exported(network).withTotal(stock + supply + 1).optimum();
                assertEquals(more - optimum, plan.marginalCost().getAsDouble(), 2e-3, "seed " + seed);
            }
        }
    }

    @Test
    void withSampledDemandAScarceUnitSavesAShortageAndASpareOneIsHeld() {
        Planner planner = new Planner(Networks.alike(Warehouse.of("W", 2, 1, 9), 1, LAW, LAW, LAW));
        assertEquals(2 - 9, planner.allocate(60).marginalCost().getAsDouble(), 0.01);
        assertEquals(2 + 1, planner.allocate(900).marginalCost().getAsDouble(), 0.01);
        for (double level : planner.allocate(300).levels()) {
            assertEquals(100, level, 1.5);
        }
    }

    @Test
    void aVastSupplyGoesWhereItIsCheapestToHold() {
        Network alike = Networks.alike(Warehouse.of("W", 2, 1, 9), 1, LAW, LAW, LAW);
        List<Warehouse> warehouses = List.of(alike.warehouse(0), alike.warehouse(1), Warehouse.of("Barn", 2, 0.9, 9));
        Plan plan = new Planner(new Network(warehouses, alike.routes(), alike.demand())).allocate(1e7);
        assertEquals(2.9e7, plan.evaluation().cost().total(), 1e4);
    }

    @Test
    void aSupplyThatCannotFitIsRefused() {
        Planner planner = new Planner(
                Networks.alike(Warehouse.of("W", 2, 1, 9).withStock(5).withCapacity(50), 1, LAW, LAW));
        String message = assertThrows(UnsolvableException.class, () -> planner.allocate(91))
                .getMessage();
        assertTrue(message.contains("91") && message.contains("room for 90"), message);
    }

    @Test
    void wholeLevelsCannotTakeAFraction() {
        Planner planner = new Planner(Networks.whole(Networks.alike(Warehouse.of("W", 2, 1, 9), 1, LAW, LAW)));
        assertThrows(UnsolvableException.class, () -> planner.allocate(10.5));
    }
}
