package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Simulation.Period;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static Network three(double orderingCost, Horizon horizon) {
        Network network = Networks.alike(
                Warehouse.of("W", orderingCost, 1, 9),
                1.5,
                Distributions.poisson(4),
                Distributions.poisson(2),
                Distributions.discrete(new double[] {0, 5, 12}, new double[] {0.5, 0.3, 0.2}));
        return Networks.with(network, horizon, Units.DIVISIBLE);
    }

    @Test
    void withoutOrderingCostTheSinglePeriodOptimumStaysOptimal() {
        Plan single = new Planner(three(0, Horizon.SINGLE)).optimize();
        Planner repeating = new Planner(three(0, Horizon.REPEATING));
        assertEquals(0, repeating.compare(single.levels()).extraCost(), 1e-4);
        double simulated = repeating.simulate(single.levels(), 20_000).cost().total();
        for (int change = 0; change < 6; change++) {
            double[] other = single.levels();
            other[change / 2] += change % 2 == 0 ? 2 : -2;
            assertTrue(repeating.simulate(other, 20_000).cost().total() > simulated);
        }
    }

    @Test
    void simulationAgreesWithTheLongRunCost() {
        Planner planner = new Planner(three(3, Horizon.REPEATING));
        Evaluation computed = planner.optimize().evaluation();
        Simulation simulated = planner.simulate(computed.levels(), 100_000);
        assertTrue(simulated.halfWidth() < 0.01 * simulated.cost().total());
        assertEquals(computed.cost().total(), simulated.cost().total(), 1.5 * simulated.halfWidth());
        assertEquals(computed.cost().holding(), simulated.cost().holding(), 0.1);
        assertEquals(
                computed.warehouses().get(2).fillRate(),
                simulated.warehouses().get(2).fillRate(),
                0.005);
    }

    @Test
    void aHistoryIsReplayedInOrderAndLeftoversAreCarriedOver() {
        Network network = Networks.alike(Warehouse.of("W", 2, 1, 9).withStock(15), 0, Distributions.constant(0))
                .withDemand(Networks.history(new double[] {3, 14, 4}));
        List<Period> trace = new Planner(network).simulate(new double[] {10}, 4).trace();
        assertEquals(
                List.of("day 0", "day 1", "day 2", "day 0"),
                trace.stream().map(Period::label).toList());
        assertEquals(
                List.of(0.0, 0.0, 10.0, 4.0),
                trace.stream().map(Period::ordered).toList());
        assertEquals(
                List.of(12.0, 18.0, 26.0, 15.0),
                trace.stream().map(p -> p.cost().total()).toList());
    }
}
