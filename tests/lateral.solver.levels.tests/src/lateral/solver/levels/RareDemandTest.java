package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Location;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.levels.Networks.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Slow movers with too many joint outcomes to list, made of parts whose outcomes can be listed. */
class RareDemandTest {
    private static final Settings COARSE = Settings.defaults().withTolerance(0.01);
    private static final int COPIES = 3;

    /** Three warehouses with uneven costs and three kinds of law. */
    private static Network part(Kind kind, Units units) {
        Network costs = Networks.random(kind, 2, 3, 1);
        List<Warehouse> dear = costs.warehouses().stream()
                .map(w -> Warehouse.of(w.name(), w.orderingCost(), w.holdingCost(), 300 + 20 * w.shortageCost()))
                .toList();
        Demand demand = Demand.independent(
                Distributions.poisson(0.3),
                Distributions.negativeBinomial(0.15, 0.45),
                Distributions.discrete(new double[] {0, 1, 3}, new double[] {0.9, 0.09, 0.01}));
        return new Network(dear, costs.routes(), demand, costs.horizon(), units);
    }

    private static Network copiesOf(Network part) {
        int size = part.size();
        List<Warehouse> warehouses = new ArrayList<>();
        List<Distribution> laws = new ArrayList<>();
        for (int i = 0; i < COPIES * size; i++) {
            warehouses.add(part.warehouse(i % size));
            laws.add(part.demand().distribution(i % size));
        }
        Routes routes = Routes.of(
                laws.size(),
                (from, to) -> from / size == to / size ? part.routes().cost(from % size, to % size) : Routes.CLOSED);
        return new Network(warehouses, routes, Demand.independent(laws), part.horizon(), part.units());
    }

    private static double exactCost(Network part, double[] levels) {
        return IntStream.range(0, COPIES)
                .mapToObj(copy -> Arrays.copyOfRange(levels, copy * part.size(), (copy + 1) * part.size()))
                .mapToDouble(some -> new Planner(part).evaluate(some).cost().total())
                .sum();
    }

    @ParameterizedTest
    @EnumSource(names = {"CONDITIONS_HOLD", "CONDITIONS_BROKEN", "UNEVEN_PRICES"})
    void costLevelsAndBoundAgreeWithAllOutcomes(Kind kind) {
        Network part = part(kind, kind == Kind.CONDITIONS_HOLD ? Units.DIVISIBLE : Units.WHOLE);
        Plan listed = new Planner(part).optimize();
        assertEquals(Status.EXACT, listed.status());
        double optimum = COPIES * listed.evaluation().cost().total();

        Plan plan = new Planner(copiesOf(part), COARSE, Progress.NONE).optimize();
        assertEquals(Status.ESTIMATED, plan.status());
        double truth = exactCost(part, plan.levels());
        double halfWidth = plan.evaluation().halfWidth();
        assertEquals(truth, plan.evaluation().cost().total(), 2 * halfWidth);
        assertEquals(optimum, truth, 0.003 * optimum);
        assertTrue(plan.lowerBound() <= optimum + halfWidth && plan.gap() < 0.02, "gap " + plan.gap());
    }

    @ParameterizedTest
    @EnumSource
    void aRunStoppedAtOnceHasAProvenBound(Kind kind) {
        Network part = part(kind, Units.WHOLE);
        double optimum =
                COPIES * new Planner(part).optimize().evaluation().cost().total();
        Plan plan = new Planner(copiesOf(part), Settings.defaults(), () -> true).optimize();
        assertEquals(Status.STOPPED, plan.status());
        assertTrue(
                plan.lowerBound() <= optimum && plan.lowerBound() > 0.3 * optimum,
                plan.lowerBound() + " of " + optimum);
    }

    /** The best fractions here are three halves. Rounded and moved unit by unit, they end 0.6% too dear. */
    @Test
    void wholeLevelsAreFoundWhereSeveralUnitsMustMoveAtOnce() {
        SplittableRandom random = new SplittableRandom(30);
        List<Location> places = new ArrayList<>();
        List<Distribution> laws = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            places.add(new Location(random.nextDouble(48, 53), random.nextDouble(6, 14)));
            laws.add(Distributions.poisson(random.nextDouble(0.05, 0.3)));
        }
        Routes routes = Routes.of(30, (from, to) -> {
            double distance = places.get(from).distanceTo(places.get(to));
            return distance <= 170 ? 2 + 0.006 * distance : Routes.CLOSED;
        });
        List<Warehouse> bases = Collections.nCopies(30, Warehouse.of("W", 0, 1, 500));
        Plan plan = new Planner(new Network(bases, routes, Demand.independent(laws), Horizon.SINGLE, Units.WHOLE))
                .optimize();
        assertTrue(plan.gap() < 0.008, "gap " + plan.gap());
    }

    @Test
    void threadsDoNotChangeTheAnswer() {
        Network network = copiesOf(part(Kind.CONDITIONS_HOLD, Units.WHOLE));
        Plan alone = new Planner(network, COARSE.withThreads(1), Progress.NONE).optimize();
        Plan shared = new Planner(network, COARSE.withThreads(3), Progress.NONE).optimize();
        assertArrayEquals(alone.levels(), shared.levels());
        assertEquals(alone.evaluation().cost(), shared.evaluation().cost());
        assertEquals(alone.lowerBound(), shared.lowerBound());
    }

    @Test
    void equalCostsAreAllocatedAndValuedExactly() {
        PoissonPool pool =
                new PoissonPool(Warehouse.of("W", 2, 1, 900), 4, Horizon.SINGLE, 0.1, 0.4, 0.25, 0.3, 0.15, 0.6, 0.2);
        Plan plan = new Planner(pool.network()).allocate(3);
        assertEquals(pool.leastCost(3), plan.evaluation().cost().total(), 1e-7);
        assertEquals(pool.leastCost(3), plan.lowerBound(), 1e-7);
        assertEquals(pool.leastCost(4) - pool.leastCost(3), plan.marginalCost().orElseThrow(), 1e-6);
    }

    /** Zero or one unit at each of 12 warehouses can be listed. Two remote values more forbid that, and change no cost. */
    @Test
    void equalCostsRespectFractionalStockAndCapacity() {
        List<Warehouse> warehouses = IntStream.range(0, 12)
                .mapToObj(i -> Warehouse.of("W" + i, 0.1 * (i % 3), 1, 60)
                        .withStock(i % 4 == 0 ? 0.3 : 0)
                        .withCapacity(i % 5 == 0 ? 0.6 : 9))
                .toList();
        Plan[] plans = new Plan[2];
        for (int remote = 0; remote < 2; remote++) {
            double[] values = Arrays.copyOf(new double[] {0, 1, 2, 3}, 2 + 2 * remote);
            List<Distribution> laws = IntStream.range(0, 12)
                    .mapToObj(i -> Distributions.discrete(
                            values, Arrays.copyOf(new double[] {1, 0.05 + 0.03 * i, 1e-11, 1e-11}, values.length)))
                    .toList();
            plans[remote] = new Planner(
                            new Network(warehouses, Routes.of(12, (from, to) -> 3), Demand.independent(laws)))
                    .optimize();
        }
        assertEquals(List.of(Status.EXACT, Status.ESTIMATED), List.of(plans[0].status(), plans[1].status()));
        assertEquals(plans[0].evaluation().cost().total(), plans[1].lowerBound(), 1e-5);
    }
}
