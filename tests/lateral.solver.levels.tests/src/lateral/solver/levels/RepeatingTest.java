package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Networks.Kind;
import lateral.solver.levels.Simulation.Period;
import org.junit.jupiter.api.Test;

/** Repeating periods with uneven prices, where leftovers are worth more at some warehouses than at others. */
class RepeatingTest {
    private static Network repeating(Routes.Tariff tariff, Demand demand, Warehouse... warehouses) {
        return new Network(
                List.of(warehouses), Routes.of(warehouses.length, tariff), demand, Horizon.REPEATING, Units.DIVISIBLE);
    }

    /** The second round through the history, which starts with the leftovers of the first instead of empty shelves. */
    private static double replayedCost(Network network, double[] levels) {
        int periods = network.demand().history().orElseThrow().periods().size();
        List<Period> trace = new Planner(network).simulate(levels, 2 * periods).trace();
        return trace.stream()
                        .skip(periods)
                        .mapToDouble(period -> period.cost().total())
                        .sum()
                / periods;
    }

    @Test
    void aReplayCostsWhatOptimizeSaid() {
        for (int seed = 0; seed < 80; seed++) {
            Network network = Networks.random(Kind.UNEVEN_PRICES, seed, 2 + seed % 7, 5 + seed % 30);
            Plan plan = new Planner(network).optimize();
            double cost = plan.evaluation().cost().total();
            assertEquals(Status.EXACT, plan.status(), "seed " + seed);
            assertEquals(cost, replayedCost(network, plan.levels()), 1e-7 * cost, "seed " + seed);
        }
    }

    @Test
    void whateverThePricesAReplayCostsWhatWasSaidAndNoLessThanTheBound() {
        for (int seed = 0; seed < 80; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Network network = Networks.with(
                    Networks.random(Kind.CONDITIONS_BROKEN, seed, 2 + seed % 5, 12),
                    Horizon.REPEATING,
                    Units.DIVISIBLE);
            Plan plan = new Planner(network).optimize();
            double[] other = random.doubles(network.size(), 0, 25).toArray();
            Evaluation evaluation = new Planner(network).evaluate(other);
            assertEquals(plan.evaluation().cost().total(), replayedCost(network, plan.levels()), 1e-5, "seed " + seed);
            assertEquals(evaluation.cost().total(), replayedCost(network, other), 1e-5, "seed " + seed);
            assertEquals(new Exported(network).optimum(), plan.lowerBound(), 1e-3, "seed " + seed);
        }
    }

    @Test
    void aCheaperNeighbourCannotFillAWarehouseBeyondItsLevel() {
        Planner planner = new Planner(repeating(
                (from, to) -> 0.25,
                Demand.independent(Distributions.gamma(100, 40), Distributions.gamma(20, 8)),
                Warehouse.of("Big", 10, 0.1, 18),
                Warehouse.of("Small", 10.3, 0.1, 18)));
        Evaluation computed = planner.optimize().evaluation();
        Simulation simulated = planner.simulate(computed.levels(), 100_000);
        assertEquals(computed.cost().total(), simulated.cost().total(), 2 * simulated.halfWidth());
        assertEquals(
                computed.cost().holding(),
                simulated.cost().holding(),
                0.01 * computed.cost().holding());
    }

    @Test
    void aCheapDepotWithoutAShortageCostSuppliesItsShop() {
        Network network = repeating(
                (from, to) -> from == 0 ? 0.5 : Routes.CLOSED,
                Networks.history(new double[] {0, 0}, new double[] {10, 30}),
                Warehouse.of("Depot", 9, 0.05, 0),
                Warehouse.of("Shop", 10, 0.1, 18));
        Plan plan = new Planner(network).optimize();
        assertEquals(Status.EXACT, plan.status());
        assertEquals(20 * 9.5 + 10 * 0.05, plan.evaluation().cost().total(), 1e-4);
    }

    @Test
    void aCheapPriceIsRelayedFromPeriodToPeriod() {
        Network network = repeating(
                (from, to) -> to == from + 1 ? 1 : Routes.CLOSED,
                Networks.history(new double[] {0}, new double[] {0}, new double[] {10}),
                Warehouse.of("Works", 1, 0.5, 0),
                Warehouse.of("Hub", 20, 0.5, 0),
                Warehouse.of("Shop", 20, 0.5, 30));
        Plan plan = new Planner(network).optimize();
        assertEquals(10 * (1 + 1 + 0.5 + 1), plan.evaluation().cost().total(), 1e-4);
        assertEquals(Status.EXACT, plan.status());
    }

    @Test
    void customersAreServedEvenWhereASaleLosesMoney() {
        Warehouse losing = Warehouse.of("W", 10, 1, 5);
        Network network =
                repeating((from, to) -> 1, Networks.history(new double[] {4, 6}, new double[] {3, 1}), losing, losing);
        Evaluation evaluation = new Planner(network).evaluate(new double[] {8, 8});
        assertTrue(IntStream.range(0, 2)
                .allMatch(i -> evaluation.warehouses().get(i).fillRate() == 1));
        assertEquals(7 * 10 + 9 * 1, evaluation.cost().total(), 1e-9);
    }
}
