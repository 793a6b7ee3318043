package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TargetsTest {
    private static final Warehouse SHOP = Warehouse.of("Shop", 2, 1, 0);
    private static final int SEEDS = 6;

    @ParameterizedTest
    @EnumSource(Kind.class)
    void costsWhatTheProgrammeWithTheTargetsAsRowsCosts(Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Network network = owing(Networks.random(kind, seed, 4, 12), seed);
            double optimum = new Exported(network).optimum();
            Plan plan = new Planner(network).optimize();
            String where = kind + " " + seed;
            assertMet(plan.evaluation(), 1e-8, where);
            assertEquals(optimum, plan.evaluation().cost().total(), (seed % 3 == 0 ? 1e-6 : 1e-4) * optimum, where);
            assertTrue(plan.lowerBound() <= optimum * (1 + 1e-7), where);
            assertTrue(plan.status() == Status.BOUNDED || plan.gap() <= 1e-6, where);
        }
    }

    @Test
    void wholeLevelsMeetTheTargetsNearTheIntegerOptimum() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Network network = owing(Networks.whole(Networks.random(Kind.CONDITIONS_HOLD, seed, 3, 10)), seed);
            double optimum = new Exported(network).optimum();
            Plan plan = new Planner(network).optimize();
            assertMet(plan.evaluation(), 1e-8, "seed " + seed);
            plan.evaluation().warehouses().forEach(shop -> assertEquals(Math.rint(shop.level()), shop.level()));
            assertEquals(optimum, plan.evaluation().cost().total(), 2e-3 * optimum, "seed " + seed);
            assertTrue(plan.lowerBound() <= optimum * (1 + 1e-7));
        }
    }

    @Test
    void aReplayOfTheHistoryMeetsTheTargetsAtTheCostThatWasPromised() {
        Network network = owing(Networks.random(Kind.REPEATING, 1, 4, 30), 1);
        Planner planner = new Planner(network);
        Evaluation promised = planner.optimize().evaluation();
        Simulation replay = planner.simulate(promised.levels(), 60_000);
        assertEquals(
                promised.cost().total(),
                replay.cost().total(),
                1e-3 * promised.cost().total());
        assertEquals(
                replay.cost().total(),
                replay.trace().stream()
                        .mapToDouble(period -> period.cost().total())
                        .average()
                        .orElseThrow(),
                1e-8);
        for (int i = 0; i < network.size(); i++) {
            assertTrue(
                    replay.warehouses().get(i).fillRate() > network.warehouse(i).fillRate() - 1e-3);
        }
    }

    @Test
    void theImpliedShortageCostGivesTheSameLevelWithoutATarget() {
        Distribution law = Distributions.normal(100, 20);
        Planner planner = new Planner(Networks.alike(SHOP.withFillRate(0.98), 0, law));
        Plan plan = planner.optimize();
        assertEquals(Status.EXACT, plan.status());
        assertEquals(0.02 * law.mean(), law.expectedShortfall(plan.levels()[0]), 1e-6);
        assertEquals(0, plan.evaluation().cost().shortage());
        assertArrayEquals(
                plan.levels(),
                new Planner(planner.withImpliedShortageCosts()).optimize().levels(),
                0.01);
    }

    @Test
    void onePointCostsWhatANearbyTargetShows() {
        Network network = withoutShortageCosts(Networks.random(Kind.CONDITIONS_HOLD, 3, 5, 400));
        Evaluation at = new Planner(network.withFillRate(0.95)).optimize().evaluation();
        double rise = cost(network.withFillRate(0.951)) - cost(network.withFillRate(0.949));
        assertEquals(rise * 5, at.targets().get(0).pointCost(), 0.03 * rise * 5);
        assertTrue(cost(network.withFillRate(0.96)) - at.cost().total()
                >= at.targets().get(0).pointCost());
    }

    @Test
    void aTargetThatIsMetAnywayChangesNothing() {
        Network network = Networks.random(Kind.CONDITIONS_HOLD, 2, 4, 40);
        Evaluation easy = new Planner(network.withFillRate(0.3)).optimize().evaluation();
        assertEquals(cost(network), easy.cost().total(), 1e-5 * cost(network));
        assertEquals(0, easy.targets().get(0).shortageCost());
    }

    @Test
    void aSlowMoverGetsTheLeastWholeLevelThatIsEnough() {
        Distribution law = Distributions.poisson(0.7);
        Network network =
                Networks.with(Networks.alike(SHOP.withFillRate(0.95), 0, law), Horizon.REPEATING, Units.WHOLE);
        double level = new Planner(network).optimize().levels()[0];
        assertTrue(law.expectedShortfall(level) <= 0.05 * 0.7 && law.expectedShortfall(level - 1) > 0.05 * 0.7);
    }

    @Test
    void sampledDemandMeetsItsTargetOnFreshScenarios() {
        Distribution law = Distributions.normal(100, 20);
        Plan plan = new Planner(Networks.alike(SHOP, 0, law, law, law, law).withFillRate(0.99)).optimize();
        // Free routes make one warehouse of the four.
        double level = plan.evaluation().warehouses().stream()
                .mapToDouble(Service::level)
                .sum();
        assertEquals(4, Distributions.normal(400, 40).expectedShortfall(level), 0.04);
        assertEquals(Status.ESTIMATED, plan.status());
        assertMet(plan.evaluation(), 2e-4, "sampled");
    }

    @Test
    void aTargetThatCapacityRulesOutSaysWhatCanBeReached() {
        Network network =
                Networks.alike(SHOP.withCapacity(6), 1, Distributions.constant(10), Distributions.constant(5));
        assertTrue(refusal(network.withFillRate(0.9)).contains("the network reaches 80% of the 90% asked for"));
        assertMet(new Planner(network.withFillRate(0.8)).optimize().evaluation(), 1e-8, "at the limit");
        Network owing = network.withWarehouses(List.of(SHOP.withCapacity(6).withFillRate(0.9), SHOP));
        assertMet(new Planner(owing).optimize().evaluation(), 1e-8, "with help");
        assertTrue(refusal(owing.withRoutes(Routes.none(2))).contains("Shop reaches 60% of the 90% asked for"));
    }

    @Test
    void allDemandCanBeMetOnlyIfItHasALimit() {
        assertTrue(refusal(Networks.alike(SHOP.withFillRate(1), 0, Distributions.poisson(3)))
                .contains("no upper limit"));
        Network history = withoutShortageCosts(Networks.random(Kind.CONDITIONS_HOLD, 4, 3, 20))
                .withFillRate(1);
        assertEquals(new Exported(history).optimum(), cost(history), 1e-4 * cost(history));
    }

    @Test
    void aHoldoutDoesNotFitTheLaterPeriods() {
        double[] rising = {5, 6, 7, 8, 9, 10, 20, 22};
        Network network = Networks.alike(SHOP, 1, Distributions.constant(0), Distributions.constant(0))
                .withDemand(Networks.history(rising, rising))
                .withFillRate(0.95);
        Holdout holdout = new Planner(network).holdout(0.25);
        assertMet(holdout.fitted().evaluation(), 1e-8, "fitted");
        assertTrue(holdout.later().targets().get(0).reached() < 0.5);
    }

    @Test
    void waitingCustomersDoNotMisleadTheSearchForSeveralPrices() {
        Distribution law = Distributions.gamma(50, 20);
        Warehouse shop = Warehouse.of("Shop", 0, 1, 0).withLeadTime(2);
        Network network = Networks.with(Networks.alike(SHOP, 1, law, law), Horizon.REPEATING, Units.DIVISIBLE)
                .withWarehouses(List.of(shop, shop.withFillRate(0.98)))
                .withShortages(Shortages.BACKORDERED)
                .withFillRate(0.95);
        Evaluation found = new Planner(network, Settings.defaults().withTolerance(0.005), Progress.NONE)
                .optimize()
                .evaluation();
        found.targets().forEach(owed -> assertEquals(owed.target(), owed.reached(), 0.003));
    }

    @Test
    void manyTargetsAreSolvedToASmallGap() {
        Network network = each(
                Networks.random(Kind.CONDITIONS_HOLD, 5, 24, 60),
                shop -> shop.withShortageCost(0).withFillRate(0.95));
        Plan plan = new Planner(network).optimize();
        assertMet(plan.evaluation(), 1e-8, "24 targets");
        assertTrue(plan.gap() < 1e-3, "gap " + plan.gap());
    }

    @Test
    void threadsChangeNothing() {
        Network network = owing(Networks.random(Kind.CONDITIONS_BROKEN, 1, 6, 80), 1);
        assertEquals(
                new Planner(network, Settings.defaults().withThreads(1), Progress.NONE).optimize(),
                new Planner(network, Settings.defaults().withThreads(3), Progress.NONE).optimize());
    }

    @Test
    void aStoppedRunSaysSoAndClaimsNoMoreThanTheOptimum() {
        Network network = owing(Networks.random(Kind.CONDITIONS_HOLD, 1, 4, 30), 1);
        double optimum = cost(network);
        for (int polls : new int[] {0, 20, 60, 400}) {
            AtomicInteger left = new AtomicInteger(polls);
            Plan plan = new Planner(network, Settings.defaults().withThreads(1), () -> left.decrementAndGet() < 0)
                    .optimize();
            assertEquals(Status.STOPPED, plan.status());
            assertTrue(plan.lowerBound() <= optimum);
            assertNotEquals(0, plan.evaluation().targets().size());
        }
    }

    /** By turns a target for the network, one for each warehouse, or both; and every other time no shortage costs. */
    private static Network owing(Network network, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network plain = seed % 2 == 0
                ? withoutShortageCosts(network)
                : each(network, shop -> shop.withShortageCost(shop.shortageCost() / 3));
        Network roomy = each(plain, shop -> shop.withCapacity(shop.capacity() + 18));
        Network own = seed % 3 == 0 ? roomy : each(roomy, shop -> shop.withFillRate(random.nextDouble(0.8, 0.99)));
        return seed % 3 == 1 ? own : own.withFillRate(random.nextDouble(0.88, 0.99));
    }

    private static Network withoutShortageCosts(Network network) {
        return each(network, shop -> shop.withShortageCost(0));
    }

    private static Network each(Network network, UnaryOperator<Warehouse> change) {
        return network.withWarehouses(network.warehouses().stream().map(change).toList());
    }

    private static double cost(Network network) {
        return new Planner(network).optimize().evaluation().cost().total();
    }

    private static String refusal(Network network) {
        return assertThrows(UnsolvableException.class, () -> new Planner(network).optimize())
                .getMessage();
    }

    private static void assertMet(Evaluation evaluation, double error, String where) {
        assertNotEquals(List.of(), evaluation.targets());
        evaluation.targets().forEach(owed -> assertTrue(owed.reached() >= owed.target() - error, where + ": " + owed));
    }
}
