package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sampled answers against closed forms, where a plain average would mislead. */
class HonestEstimatesTest {
    private static final double[] MEANS = {1.2, 0.7, 1.9, 1.4, 0.9, 1.6, 1.1};

    private static Planner planner(Network network, long seed, Progress progress) {
        return new Planner(network, Settings.defaults().withSeed(seed), progress);
    }

    @ParameterizedTest
    @ValueSource(doubles = {4e3, 4e6})
    void aHighPriceDoesNotHideTheSaving(double price) {
        PoissonPool parts = new PoissonPool(Warehouse.of("W", price, 3, price + 600), 80, Horizon.REPEATING, MEANS);
        double optimum =
                IntStream.range(15, 50).mapToDouble(parts::leastCost).min().orElseThrow();
        double alone =
                new Planner(parts.network()).optimizeWithoutTransshipment().lowerBound();
        for (int seed = 1; seed <= 2; seed++) {
            Evaluation found =
                    planner(parts.network(), seed, Progress.NONE).optimize().evaluation();
            assertEquals(alone - optimum, alone - found.cost().total(), 0.03 * (alone - optimum));

            assertTrue(found.halfWidth() < 0.03 * (alone - optimum));
        }
    }

    /** At a true coverage of 95%, fewer than 34 of 40 would come about three times in a thousand. */
    private static void assertCoverage(double truth, IntFunction<Evaluation> bySeed) {
        long covered = IntStream.range(0, 40)
                .mapToObj(bySeed)
                .filter(found -> Math.abs(found.cost().total() - truth) <= found.halfWidth())
                .count();
        assertTrue(covered >= 34, covered + " of 40 intervals cover the truth");
    }

    @ParameterizedTest
    @ValueSource(doubles = {4e3, 4e6})
    void atAHighPriceTheIntervalsCoverTheTruth(double price) {
        PoissonPool parts = new PoissonPool(Warehouse.of("W", price, 3, price + 600), 80, Horizon.REPEATING, MEANS);
        double[] levels = planner(parts.network(), 1, Progress.NONE).optimize().levels();
        assertCoverage(
                parts.cost(levels),
                seed -> new Planner(
                                parts.network(),
                                Settings.defaults().withSeed(seed).withTolerance(0.01),
                                Progress.NONE)
                        .evaluate(levels));
    }

    @ParameterizedTest
    @EnumSource
    void anAllocationValuesTheNextUnitAndNotTheLast(Units units) {
        PoissonPool parts = new PoissonPool(Warehouse.of("W", 10, 1, 400), 15, Horizon.SINGLE, MEANS);
        Plan plan = new Planner(Networks.with(parts.network(), Horizon.SINGLE, units)).allocate(11);
        assertEquals(Status.ESTIMATED, plan.status());
        assertEquals(
                parts.leastCost(12) - parts.leastCost(11), plan.marginalCost().orElseThrow(), 1);
    }

    @Test
    void aGlutGoesWhereItIsCheapestToKeep() {
        Distribution law = Distributions.normal(100, 30);
        Network network = new Network(
                List.of(Warehouse.of("Depot", 2, 0.2, 9), Warehouse.of("A", 2, 1, 9), Warehouse.of("B", 2, 1, 9)),
                Routes.of(3, (from, to) -> from == 0 ? 0.3 : Routes.CLOSED),
                Demand.independent(Distributions.constant(0), law, law));
        Plan plan = new Planner(network).allocate(1e14);
        assertEquals(1e14, plan.levels()[0], 1e3);
        assertEquals(2.2, plan.marginalCost().orElseThrow(), 0.01);
    }

    @Test
    void aSupplyTooLargeToCountIsRefused() {
        Planner planner = new Planner(new PoissonPool(Warehouse.of("W", 1, 1, 9), 1, Horizon.SINGLE, MEANS).network());
        assertEquals(
                UnsolvableException.Reason.TOO_LARGE,
                assertThrows(UnsolvableException.class, () -> planner.allocate(1e300))
                        .reason());
    }

    @Test
    void demandThatNoSampleSeesStillCosts() {
        Distribution rare = Distributions.gamma(2, 1e7);
        Network network = Networks.alike(Warehouse.of("W", 1, 1, 15), 0.5, rare, rare, rare);
        Plan plan = new Planner(network).optimize();
        assertEquals(3 * 2 * 15, plan.evaluation().cost().total(), 1e-3);
        assertEquals(0, plan.evaluation().warehouses().get(0).fillRate(), 1e-6);
        assertEquals(0, new Planner(network).optimizeWithoutTransshipment().levels()[0]);
        assertEquals(
                3 * 2 * 15,
                planner(network, 1, () -> true).evaluate(new double[3]).cost().total(),
                1e-3);
    }

    @Test
    void aRunStoppedAtOnceIsNoWorseThanDoingWithoutTransshipment() {
        double[] means = {0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8};
        Network pairs = new PoissonPool(Warehouse.of("W", 50, 1, 30_000), 8, Horizon.REPEATING, means)
                .network()
                .withRoutes(Routes.of(8, (from, to) -> from / 2 == to / 2 ? 8 : Routes.CLOSED));
        Plan stopped = planner(pairs, 1, () -> true).optimize();
        assertEquals(Status.STOPPED, stopped.status());
        assertArrayEquals(new Planner(pairs).optimizeWithoutTransshipment().levels(), stopped.levels());
    }

    @Test
    void shortagesBeyondAllStockAreNoEvidenceOfThoseWithinIt() {
        Distribution law = Distributions.gamma(1, 20);
        Network network = Networks.alike(Warehouse.of("W", 0, 0, 1000), 0, law, law, law);
        double truth = 1000 * Distributions.gamma(3, 20 * Math.sqrt(3)).expectedShortfall(300);
        long covered = IntStream.range(0, 10)
                .mapToObj(seed -> planner(network, seed, () -> true).evaluate(new double[] {100, 100, 100}))
                .filter(found -> Math.abs(found.cost().total() - truth) <= found.halfWidth())
                .count();
        assertTrue(covered >= 9, covered + " of 10 intervals cover the truth");
    }

    @Test
    void intervalsAllowForRareShortagesInRunsThatAreStoppedAndThoseThatAreNot() {
        PoissonPool pair = new PoissonPool(Warehouse.of("W", 50, 1, 30_000), 8, Horizon.REPEATING, 0.8, 0.8);
        Network all = new PoissonPool(pair.costs(), 8, Horizon.REPEATING, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8).network();
        Network pairs = all.withRoutes(Routes.of(6, (from, to) -> from / 2 == to / 2 ? 8 : Routes.CLOSED));
        double[] levels = new double[6];
        Arrays.fill(levels, 5);
        double truth = 3 * pair.cost(new double[] {5, 5});
        assertCoverage(truth, seed -> {
            boolean stopped = seed > 1;
            Evaluation found = planner(pairs, seed, () -> stopped).evaluate(levels);
            assertEquals(stopped ? Status.STOPPED : Status.ESTIMATED, found.status());
            return found;
        });
    }
}
