package lateral.solver.flow.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.solver.flow.RandomCase;
import lateral.solver.flow.RandomCase.Kind;
import lateral.solver.flow.Redistribution.Formulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeritOrderTest {
    private static final double STEP = 1e-5;

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "WILD_SCALES")
    void everyWarehouseEndsAsTheSimplexLeavesIt(Kind kind) {
        int shipped = 0;
        for (int seed = 0; seed < 3000; seed++) {
            RandomCase drawn = RandomCase.of(kind, seed, seed % 3 == 0 ? 12 : 4);
            CostTable costs = new CostTable(seed % 2 == 0 ? drawn.network() : withFlatFees(drawn.network()));
            double[] priorities =
                    new SplittableRandom(seed).doubles(costs.size()).toArray();
            Moves ours = new Moves(costs.size(), costs::routeCost);
            if (costs.hasUsefulRoute() && solver(costs).solve(drawn.stock(), drawn.demand(), priorities, ours)) {
                NetworkSimplex simplex = new NetworkSimplex(costs, Formulation.GENERAL);
                simplex.breakTiesBy(priorities);
                simplex.solve(drawn.stock(), drawn.demand());
                Moves theirs = new Moves(costs.size(), costs::routeCost);
                simplex.describe(theirs);
                assertEquals(theirs.cost(costs, drawn), ours.cost(costs, drawn), 1e-8, "seed " + seed);
                if (kind == Kind.CONDITIONS_HOLD || kind == Kind.ARBITRARY) {
                    assertArrayEquals(theirs.received, ours.received, 1e-9, "seed " + seed);
                }
                shipped += ours.count > 0 ? 1 : 0;
            }
        }
        assertTrue(shipped > 100, shipped + " cases shipped something");
    }

    @Test
    void priorityDecidesWhoIsServedAndWhoSends() {
        Network equal =
                RandomCase.of(Kind.COLLINEAR, new SplittableRandom(1), 4).network();
        CostTable costs = new CostTable(equal.withRoutes(Routes.of(4, (from, to) -> 1)));
        double[] priorities = {0.2, 0.7, 0.1, 0.9};
        Moves scarce = new Moves(4, costs::routeCost);
        solver(costs).solve(new double[] {1, 1, 0, 0}, new double[] {0, 0, 5, 5}, priorities, scarce);
        assertArrayEquals(new double[] {-1, -1, 0, 2}, scarce.received);
        Moves ample = new Moves(4, costs::routeCost);
        solver(costs).solve(new double[] {5, 5, 0, 0}, new double[] {0, 0, 1, 1}, priorities, ample);
        assertArrayEquals(new double[] {0, -2, 1, 1}, ample.received);
    }

    @Test
    void unevenRoutesToSeveralShortWarehousesAreLeftToTheSimplex() {
        CostTable costs = new CostTable(
                RandomCase.of(Kind.CONDITIONS_HOLD, new SplittableRandom(1), 4).network());
        Moves moves = new Moves(4, costs::routeCost);
        assertFalse(solver(costs).solve(new double[] {5, 5, 0, 0}, new double[] {0, 0, 1, 1}, new double[4], moves));
        assertEquals(0, moves.count);
    }

    @ParameterizedTest
    @EnumSource(names = {"CONDITIONS_HOLD", "ARBITRARY"})
    void slopesAreThoseOfSmallChanges(Kind kind) {
        int sloped = 0;
        for (int seed = 0; seed < 1000; seed++) {
            RandomCase drawn = RandomCase.of(kind, seed, 6);
            CostTable costs = new CostTable(seed % 2 == 0 ? drawn.network() : withFlatFees(drawn.network()));
            MeritOrder solver = solver(costs);
            int size = costs.size();
            Routes.Tariff value = (from, to) -> 1 + Math.sin(from + 3.0 * to);
            Moves moves = new Moves(size, value);
            if (!costs.hasUsefulRoute() || !solver.solve(drawn.stock(), drawn.demand(), new double[size], moves)) {
                continue;
            }
            double[][] slopes = new double[2][size];
            solver.slopes().of(value, slopes[0], slopes[1]);
            for (int side = 0; side < 2; side++) {
                for (int i = 0; i < size; i++) {
                    double[][] changed = {drawn.stock().clone(), drawn.demand().clone()};
                    changed[side][i] += STEP;
                    Moves after = new Moves(size, value);
                    solver.solve(changed[0], changed[1], new double[size], after);
                    assertEquals((after.value - moves.value) / STEP, slopes[side][i], 1e-6, "seed " + seed);
                    sloped += slopes[side][i] != 0 ? 1 : 0;
                }
            }
        }
        assertTrue(sloped > 200, sloped + " slopes were not zero");
    }

    private static MeritOrder solver(CostTable costs) {
        return new MeritOrder(costs, Formulations.smallestValid(costs, Progress.NONE));
    }

    private static Network withFlatFees(Network network) {
        int size = network.size();
        return network.withRoutes(Routes.of(size, (from, to) -> network.routes().cost(from, (from + 1) % size)));
    }

    private static final class Moves implements FlowSink {
        private final double[] received;
        private final Routes.Tariff tariff;
        private final Set<List<Integer>> routes = new HashSet<>();
        private double value;
        private int count;

        Moves(int size, Routes.Tariff tariff) {
            received = new double[size];
            this.tariff = tariff;
        }

        double cost(CostTable costs, RandomCase drawn) {
            double cost = value;
            for (int i = 0; i < received.length; i++) {
                double left = drawn.stock()[i] + received[i] - drawn.demand()[i];
                cost += left > 0 ? costs.leftoverCost(i) * left : -costs.shortageCost(i) * left;
            }
            return cost;
        }

        @Override
        public void shipped(int from, int to, double quantity) {
            assertTrue(quantity > 0 && routes.add(List.of(from, to)), "a second or an empty trip");
            received[from] -= quantity;
            received[to] += quantity;
            value += quantity * tariff.cost(from, to);
            count++;
        }

        @Override
        public void leftOver(int warehouse, double quantity) {
            // It follows from the shipments.
        }

        @Override
        public void missing(int warehouse, double quantity) {
            // It follows from the shipments.
        }
    }
}
