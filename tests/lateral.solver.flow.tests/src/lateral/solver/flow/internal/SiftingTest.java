package lateral.solver.flow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.solver.flow.RandomCase;
import lateral.solver.flow.RandomCase.Kind;
import lateral.solver.flow.Redistribution.Formulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Networks that are large enough for warm starts to sift. Prices are checked against every arc. */
class SiftingTest {
    private static final int SIZE = 200;
    private static final int SEEDS = 6;

    @ParameterizedTest
    @EnumSource
    void warmStartsFromNearAndFarMatchColdStarts(Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            RandomCase drawn = draw(kind, seed, random);
            CostTable costs = new CostTable(drawn.network());
            NetworkSimplex simplex = new NetworkSimplex(costs, Formulations.smallestValid(costs, Progress.NONE));
            double[] stock = drawn.stock();
            Basis basis = simplex.solve(stock, drawn.demand());
            for (int changes = 2; changes < SIZE; changes *= 3) {
                stock = exchanged(stock, changes, random);
                simplex.solve(stock, drawn.demand(), basis);
                assertOptimal(kind, costs, simplex, stock, drawn.demand());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aGuideChangesNoCostEvenIfTiesAreBrokenOtherwise(Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            RandomCase drawn = draw(kind, seed, random);
            CostTable costs = new CostTable(drawn.network());
            Formulation form = Formulations.smallestValid(costs, Progress.NONE);
            NetworkSimplex exact = new NetworkSimplex(costs, form);
            NetworkSimplex byLot = new NetworkSimplex(costs, form);
            assertTrue(exact.takesGuides());
            Basis guide = exact.solve(drawn.stock(), drawn.demand());
            for (int changes = 0; changes < SIZE; changes = 4 * changes + 3) {
                double[] demand = exchanged(drawn.demand(), changes, random);
                exact.solveLike(drawn.stock(), demand, guide);
                assertOptimal(kind, costs, exact, drawn.stock(), demand);
                byLot.breakTiesBy(random.doubles(SIZE).toArray());
                byLot.solveLike(drawn.stock(), demand, guide);
                assertTrue(kind == Kind.WILD_SCALES || Math.abs(byLot.cost() - exact.cost()) < 1e-2, "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSingleSolveNeedsOnlyTheRoutesToShortWarehouses(Kind kind) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomCase drawn = draw(kind, seed, new SplittableRandom(seed));
            CostTable costs = new CostTable(drawn.network());
            Formulation form = Formulations.smallestValid(costs, Progress.NONE);
            NetworkSimplex solved = NetworkSimplex.solvedOnce(costs, form, drawn.stock(), drawn.demand());
            assertOptimal(kind, costs, solved, drawn.stock(), drawn.demand());
        }
    }

    /** In every other case a third of the warehouses hold all the stock, and every third case repeats. */
    private static RandomCase draw(Kind kind, int seed, SplittableRandom random) {
        RandomCase drawn = RandomCase.of(kind, random, SIZE);
        if (seed % 2 == 0) {
            Arrays.setAll(drawn.stock(), i -> i % 3 == 0 ? 3 * drawn.stock()[i] : 0);
        }
        return seed % 3 == 0 && kind != Kind.WILD_SCALES ? drawn.repeating(seed) : drawn;
    }

    private static double[] exchanged(double[] quantities, int changes, SplittableRandom random) {
        double[] changed = quantities.clone();
        IntStream.range(0, changes).forEach(k -> changed[random.nextInt(SIZE)] = quantities[random.nextInt(SIZE)]);
        return changed;
    }

    private static void assertOptimal(
            Kind kind, CostTable costs, NetworkSimplex solved, double[] stock, double[] demand) {
        assertTrue(solved.isProvenOptimal());
        if (kind != Kind.WILD_SCALES) {
            NetworkSimplex cold = new NetworkSimplex(costs, Formulation.GENERAL);
            cold.solve(stock, demand);
            assertEquals(cold.cost(), solved.cost(), 1e-9);
        }
    }
}
