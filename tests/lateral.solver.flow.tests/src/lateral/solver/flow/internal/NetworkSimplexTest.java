package lateral.solver.flow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import lateral.core.Progress;
import lateral.solver.flow.RandomCase;
import lateral.solver.flow.RandomCase.Kind;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.flow.ReferenceProgramme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkSimplexTest {
    @ParameterizedTest
    @EnumSource
    void warmStartsInTheSmallestFormMatchColdStartsInTheGeneralOne(Kind kind) {
        for (int seed = 0; seed < 400; seed++) {
            RandomCase drawn = RandomCase.of(kind, seed, seed % 2 == 0 ? 4 : 30);
            CostTable costs = new CostTable(drawn.network());
            NetworkSimplex warm = new NetworkSimplex(costs, Formulations.smallestValid(costs, Progress.NONE));
            NetworkSimplex cold = new NetworkSimplex(costs, Formulation.GENERAL);
            SplittableRandom random = new SplittableRandom(seed);
            double[] stock = drawn.stock().clone();
            Basis basis = warm.solve(stock, drawn.demand());
            for (int change = 0; change < 10; change++) {
                stock[random.nextInt(stock.length)] = drawn.demand()[random.nextInt(stock.length)];
                warm.solve(stock, drawn.demand(), basis);
                cold.solve(stock, drawn.demand());
                assertTrue(warm.isProvenOptimal() && cold.isProvenOptimal(), "seed " + seed);
                if (kind != Kind.WILD_SCALES) {
                    assertEquals(cold.cost(), warm.cost(), 1e-9, "seed " + seed);
                    assertEquals(warm.cost(), dualValue(new DualPrices(costs, warm), stock, drawn.demand()), 1e-8);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WILD_SCALES")
    void blandsRuleReachesTheSameCost(Kind kind) {
        for (int seed = 0; seed < 200; seed++) {
            RandomCase drawn = RandomCase.of(kind, seed, 20);
            CostTable costs = new CostTable(drawn.network());
            NetworkSimplex impatient = new NetworkSimplex(costs, Formulations.smallestValid(costs, Progress.NONE), 0);
            impatient.solve(drawn.stock(), drawn.demand(), impatient.solve(drawn.demand(), drawn.stock()));
            assertEquals(drawn.solve().cost().total(), impatient.cost(), 1e-9, "seed " + seed);
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WILD_SCALES")
    void movedPricesStayFeasible(Kind kind) {
        for (int seed = 0; seed < 200; seed++) {
            RandomCase drawn = RandomCase.of(kind, seed, 10);
            CostTable costs = new CostTable(drawn.network());
            NetworkSimplex simplex = new NetworkSimplex(costs, Formulations.smallestValid(costs, Progress.NONE));
            simplex.solve(drawn.stock(), drawn.demand());
            DualPrices prices = new DualPrices(costs, simplex);
            for (int i = 0; i < costs.size(); i++) {
                assertTrue(((i + seed) % 2 == 0 ? prices.raise(i, 100) : prices.lower(i, 100)) >= 0);
            }
            prices.force(0, prices.roomToForce(0) / 2, drawn.demand());
            for (int to = 0; to < costs.size(); to++) {
                assertTrue(prices.arrivalPrice(to) <= costs.leftoverCost(to) + 1e-12);
                assertTrue(prices.arrivalPrice(to) >= -costs.shortageCost(to) - 1e-12);
                for (int from = 0; from < costs.size(); from++) {
                    assertTrue(prices.stockPrice(from) <= costs.routeCost(from, to) + prices.arrivalPrice(to) + 1e-12);
                }
            }
        }
    }

    @Test
    void withShelvesWarmStartsCostWhatTheLinearProgrammeCostsAndSlopesAreSubgradients() {
        int shelved = 0;
        for (int seed = 0; seed < 600; seed++) {
            RandomCase drawn = RandomCase.of(seed % 2 == 0 ? Kind.ARBITRARY : Kind.DEGENERATE, seed, 7)
                    .repeating(seed);
            CostTable costs = new CostTable(drawn.network());
            shelved += costs.needsShelves() ? 1 : 0;
            NetworkSimplex simplex =
                    new NetworkSimplex(costs, Formulations.smallestValid(costs, Progress.NONE), seed % 5 == 0 ? 0 : 50);
            SplittableRandom random = new SplittableRandom(seed);
            double[] stock = drawn.stock().clone();
            Basis basis = simplex.solve(stock, drawn.demand());
            for (int change = 0; change < 4; change++) {
                double expected = ReferenceProgramme.cost(drawn.network(), stock, drawn.demand());
                assertEquals(expected, simplex.cost(), 1e-6, "seed " + seed);
                int changed = random.nextInt(stock.length);
                double level = drawn.demand()[random.nextInt(stock.length)];
                double tangent = simplex.cost() + simplex.slope(changed) * (level - stock[changed]);
                stock[changed] = level;
                simplex.solve(stock, drawn.demand(), basis);
                assertTrue(simplex.cost() >= tangent - 1e-8, "seed " + seed);
            }
        }
        assertTrue(shelved > 300, shelved + " networks had shelves");
    }

    private static double dualValue(DualPrices prices, double[] stock, double[] demand) {
        double value = 0;
        for (int i = 0; i < stock.length; i++) {
            value += prices.stockPrice(i) * stock[i] - prices.arrivalPrice(i) * demand[i];
        }
        return value;
    }
}
