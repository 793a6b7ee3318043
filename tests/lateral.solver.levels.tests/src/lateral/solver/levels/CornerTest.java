package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Warehouse;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Networks large enough for the simplex over all scenarios. A proof by cuts would show in the number of passes. */
class CornerTest {
    private static void assertCorner(Plan plan, String which) {
        assertEquals(Status.EXACT, plan.status(), which);
        // Quasi-Newton steps come before the simplex, and a larger network takes more of them.
        int most = Math.max(15, 10 + plan.levels().length / 3);
        assertTrue(plan.passes() <= most, which + " took " + plan.passes() + " passes");
    }

    @ParameterizedTest
    @EnumSource
    void theOptimumIsThatOfTheExportedProgramme(Kind kind) {
        for (int seed = 0; seed < 4; seed++) {
            Network network = Networks.random(kind, seed, 9 + seed, 5 - seed);
            ListedScenariosTest.assertProvenOptimum(
                    new Exported(network).optimum(), new Planner(network).optimize(), "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CONDITIONS_HOLD", "EQUAL_COSTS", "STOCK_AND_CAPACITY"})
    void soIsAnAllocation(Kind kind) {
        for (int seed = 0; seed < 3; seed++) {
            Network network = Networks.random(kind, seed, 10, 4);
            double supply = 3 + 30 * seed;
            double stock =
                    network.warehouses().stream().mapToDouble(Warehouse::stock).sum();
            Plan plan = new Planner(network).allocate(supply);
            assertCorner(plan, "seed " + seed);
            ListedScenariosTest.assertProvenOptimum(
                    new Exported(network).withTotal(stock + supply).optimum(), plan, "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "CONDITIONS_BROKEN", mode = EnumSource.Mode.EXCLUDE)
    void aShortHistoryOfManyWarehousesNeedsFewPasses(Kind kind) {
        for (int seed = 0; seed < 2; seed++) {
            assertCorner(new Planner(Networks.random(kind, seed, 80, 12)).optimize(), "seed " + seed);
        }
    }

    @Test
    void aHistoryOfMostlyZerosDoesNotStall() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] columns = new double[40][];
        Arrays.setAll(
                columns,
                i -> random.ints(100, -8, 3)
                        .mapToDouble(units -> Math.max(0, units))
                        .toArray());
        Network network = Networks.random(Kind.CONDITIONS_HOLD, 0, 40, 1).withDemand(Networks.history(columns));
        assertCorner(new Planner(network).optimize(), "the optimum");
    }

    /** Most of its scenarios rest during most steps. A kink that was missed would spoil the proof. */
    @ParameterizedTest
    @EnumSource(names = "CONDITIONS_BROKEN", mode = EnumSource.Mode.EXCLUDE)
    void aLongHistoryEndsAtAProvenCorner(Kind kind) {
        Plan plan = new Planner(Networks.random(kind, 3, 14, 1500)).optimize();
        assertCorner(plan, "the optimum");
        assertEquals(0, plan.gap(), 1e-9);
    }

    @Test
    void cutsTakeOverWhereTheSimplexWouldNotFitInMemory() {
        Network network = Networks.random(Kind.CONDITIONS_HOLD, 1, 30, 100);
        Plan roomy = new Planner(network).optimize();
        Plan tight = new Planner(network, Settings.defaults().withMemory(300_000), Progress.NONE).optimize();
        assertTrue(tight.passes() > roomy.passes(), tight.passes() + " passes");
        ListedScenariosTest.assertProvenOptimum(roomy.evaluation().cost().total(), tight, "by cuts");
    }

    @Test
    void threadsDoNotChangeTheCorner() {
        Network network = Networks.random(Kind.CONDITIONS_HOLD, 1, 20, 500);
        Plan alone = new Planner(network, Settings.defaults().withThreads(1), Progress.NONE).optimize();
        Plan shared = new Planner(network, Settings.defaults().withThreads(3), Progress.NONE).optimize();
        assertArrayEquals(alone.levels(), shared.levels());
        assertEquals(alone.lowerBound(), shared.lowerBound());
    }

    /** With free routes and free storage, a fraction moves on whenever one level is made whole. */
    private static Network withFreeRoutes(long seed, int size, int periods) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Warehouse> warehouses = IntStream.range(0, size)
                .mapToObj(i ->
                        Warehouse.of("W" + i, i % 2 * 0.1, i == 0 ? 0 : 1 + random.nextInt(2), random.nextInt(6, 18)))
                .toList();
        double[][] columns = new double[size][];
        Arrays.setAll(columns, i -> random.doubles(periods, 0, 1.5).toArray());
        Routes routes = Routes.of(size, (from, to) -> random.nextInt(4) == 0 ? 0 : random.nextInt(60) / 10.0);
        return Networks.whole(new Network(warehouses, routes, Networks.history(columns)));
    }

    /** Tries all ways to place at most so many units at the warehouses from the next one on. */
    private static double leastOfAllWholeLevels(Planner planner, double[] levels, int next, int units) {
        if (next == levels.length) {
            return planner.evaluate(levels).cost().total();
        }
        double least = Double.POSITIVE_INFINITY;
        for (int level = 0; level <= units; level++) {
            levels[next] = level;
            least = Math.min(least, leastOfAllWholeLevels(planner, levels, next + 1, units - level));
        }
        return least;
    }

    @Test
    void splitsBySumsFindTheBestOfAllWholeLevels() {
        for (int seed = 0; seed < 6; seed++) {
            Network network = withFreeRoutes(seed, 5, 4);
            Planner planner = new Planner(network, Settings.defaults().withThreads(1), Progress.NONE);
            ListedScenariosTest.assertProvenOptimum(
                    leastOfAllWholeLevels(planner, new double[5], 0, 6), planner.optimize(), "seed " + seed);
        }
    }

    @Test
    void andKeepTheTreeSmall() {
        for (int seed = 0; seed < 20; seed++) {
            Plan plan = new Planner(withFreeRoutes(seed, 12, 8)).optimize();
            assertEquals(Status.EXACT, plan.status(), "seed " + seed);
            assertTrue(plan.passes() < 20_000, "seed " + seed + " took " + plan.passes() + " passes");
        }
    }
}
