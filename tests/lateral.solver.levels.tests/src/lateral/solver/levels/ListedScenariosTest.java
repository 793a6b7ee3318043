package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListedScenariosTest {
    static void assertProvenOptimum(double expected, Plan plan, String message) {
        assertEquals(Status.EXACT, plan.status(), message);
        assertEquals(expected, plan.evaluation().cost().total(), 1e-6 * expected + 1e-8, message);
        assertTrue(plan.lowerBound() <= expected * (1 + 1e-9) + 1e-8, message);
    }

    @ParameterizedTest
    @EnumSource
    void theOptimumIsThatOfTheExtensiveForm(Kind kind) {
        for (int seed = 0; seed < 60; seed++) {
            Network network = Networks.random(kind, seed, 1 + seed % 7, 1 + seed % 11);
            assertProvenOptimum(new Exported(network).optimum(), new Planner(network).optimize(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource
    void largerNetworksAreProvenFromAnyStart(Kind kind) {
        for (int seed = 0; seed < 4; seed++) {
            Network network = Networks.random(kind, seed, 25, seed % 3 == 0 ? 300 : 20);
            Plan plan = new Planner(network).optimize();
            Plan fromNothing = new Planner(network).optimize(new double[25]);
            assertEquals(Status.EXACT, plan.status(), "seed " + seed);
            assertEquals(Status.EXACT, fromNothing.status(), "seed " + seed);
            assertTrue(plan.lowerBound() <= fromNothing.evaluation().cost().total() * (1 + 1e-12));
            assertTrue(fromNothing.lowerBound() <= plan.evaluation().cost().total() * (1 + 1e-12));
        }
    }

    @Test
    void discreteLawsAreCombinedWithAHistory() {
        Distribution coin = Distributions.discrete(new double[] {2, 9}, new double[] {0.3, 0.7});
        Network network = Networks.alike(Warehouse.of("W", 1, 1, 6), 0.5, coin, coin, coin, coin);
        network = network.withDemand(network.demand()
                .withHistory(Networks.history(new double[] {1, 5, 8}, new double[] {7, 2, 2})
                        .history()
                        .orElseThrow()));
        Plan plan = new Planner(network).optimize();
        assertEquals(3 * 2 * 2, plan.evaluation().scenarios());
        assertProvenOptimum(new Exported(network).optimum(), plan, "");
    }

    @Test
    void threadsDoNotChangeTheAnswer() {
        Network network = Networks.random(Kind.CONDITIONS_BROKEN, 5, 12, 500);
        Plan alone = new Planner(network, Settings.defaults().withThreads(1), Progress.NONE).optimize();
        assertEquals(alone, new Planner(network, Settings.defaults().withThreads(5), Progress.NONE).optimize());
    }

    @Test
    void evaluationAddsUpByHand() {
        Network network = new Network(
                List.of(Warehouse.of("A", 2, 1, 9).withStock(4), Warehouse.of("B", 2, 1, 8)),
                Routes.of(2, (from, to) -> 3),
                Networks.history(new double[] {6, 12}, new double[] {8, 5}));
        Evaluation evaluation = new Planner(network).evaluate(new double[] {10, 5});
        assertEquals(2 * (6 + 5), evaluation.cost().ordering());
        assertEquals(0.5 * 1, evaluation.cost().holding());
        assertEquals(0.5 * 2 * 9, evaluation.cost().shortage());
        assertEquals(0.5 * 3 * 3, evaluation.cost().transshipment());
        assertEquals(1 - 1.0 / 9, evaluation.warehouses().get(0).fillRate(), 1e-15);
        assertEquals(0.5, evaluation.warehouses().get(0).stockoutProbability());
        assertEquals(0, evaluation.warehouses().get(1).stockoutProbability());
    }

    @Test
    void comparisonShowsWhatOtherLevelsCostExtra() {
        Planner planner = new Planner(Networks.random(Kind.CONDITIONS_HOLD, 3, 4, 50));
        double[] levels = {1, 2, 3, 4};
        double extra = planner.evaluate(levels).cost().total()
                - planner.optimize().evaluation().cost().total();
        assertTrue(extra > 0);
        assertEquals(extra, planner.compare(levels).extraCost(), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e9, 1e12})
    void aHugeShortageCostMeansCoveringEveryPeriod(double shortageCost) {
        Network usual = Networks.random(Kind.CONDITIONS_HOLD, 7, 6, 40);
        Plan expected = new Planner(withShortageCost(usual, 1e3)).optimize();
        assertEquals(0, expected.evaluation().cost().shortage(), 1e-3);
        Plan plan = new Planner(withShortageCost(usual, shortageCost)).optimize();
        assertEquals(Status.EXACT, plan.status());
        assertEquals(expected.lowerBound(), plan.evaluation().cost().total(), 2e-6 * expected.lowerBound());
    }

    private static Network withShortageCost(Network network, double cost) {
        return new Network(
                network.warehouses().stream()
                        .map(w -> Warehouse.of(w.name(), w.orderingCost(), w.holdingCost(), cost))
                        .toList(),
                network.routes(),
                network.demand());
    }

    @Test
    void certainDemandCostsNothingBeyondOrdering() {
        Network network = Networks.alike(
                Warehouse.of("W", 0, 1, 5),
                1,
                Distributions.constant(7),
                Distributions.constant(0),
                Distributions.constant(0.1));
        Plan plan = new Planner(network).optimize();
        assertEquals(Status.EXACT, plan.status());
        assertEquals(0, plan.evaluation().cost().total());
    }

    @Test
    void holdoutFitsOnTheEarlierPeriodsOnly() {
        Network network = Networks.alike(
                        Warehouse.of("W", 0, 1, 9), 2, Distributions.constant(0), Distributions.constant(0))
                .withDemand(Networks.history(new double[] {5, 5, 5, 8}, new double[] {3, 3, 3, 1}));
        Holdout holdout = new Planner(network).holdout(0.25);
        assertEquals(1, holdout.laterPeriods());
        assertEquals(0, holdout.fitted().evaluation().cost().total());
        assertEquals(2 * 2 + 9, holdout.later().cost().total());
        assertEquals(3 * 9 + 2, holdout.laterAlone().cost().total());
        assertThrows(UnsolvableException.class, () -> new Planner(network).holdout(0.05));
    }
}
