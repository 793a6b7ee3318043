package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.demand.Correlation;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LeadTimesTest {
    private static final Settings QUICK = Settings.defaults().withTolerance(0.008);
    private static final Distribution NORMAL = Distributions.normal(100, 15);
    private static final int PERIODS = 100_000;

    static Warehouse shop(double ordering, double shortage, int leadTime) {
        return Warehouse.of("Shop", ordering, 1, shortage).withLeadTime(leadTime);
    }

    static Network network(Shortages shortages, double routeCost, Demand demand, Warehouse... warehouses) {
        Routes routes = Routes.of(warehouses.length, (from, to) -> routeCost);
        return new Network(List.of(warehouses), routes, demand, Horizon.REPEATING, Units.DIVISIBLE)
                .withShortages(shortages);
    }

    private static Network pair(Shortages shortages, double routeCost, int first, int second) {
        Demand demand = Demand.independent(Distributions.gamma(10, 6), Distributions.uniform(0, 12));
        return network(shortages, routeCost, demand, shop(0.5, 9, first), shop(0.5, 9, second));
    }

    private static Planner planner(Network network) {
        return new Planner(network, QUICK, Progress.NONE);
    }

    private static double total(Plan plan) {
        return plan.evaluation().cost().total();
    }

    /** The cost of a newsvendor with h = 1 and p = 9. */
    private static double newsvendor(double deviation) {
        NormalDistribution standard = NormalDistribution.of(0, 1);
        return 10 * deviation * standard.density(standard.inverseCumulativeProbability(0.9));
    }

    private static void assertAgreesWithPlainSimulation(Network network, Evaluation evaluation) {
        PlainSimulation plain = PlainSimulation.drawn(network, evaluation.levels(), evaluation.holdBack(), PERIODS);
        assertEquals(plain.cost, evaluation.cost().total(), 0.02 * plain.cost);
        for (int i = 0; i < network.size(); i++) {
            Service service = evaluation.warehouses().get(i);
            assertEquals(plain.fillRate(i), service.fillRate(), 0.008);
            assertEquals(plain.stockouts[i], service.stockoutProbability(), 0.008);
        }
    }

    @ParameterizedTest
    @CsvSource({"LOST,2,2", "LOST,0,3", "BACKORDERED,2,2", "BACKORDERED,3,1", "BACKORDERED,0,0"})
    void theBestLevelsCostWhatAPlainSimulationPaysAndNoNeighbourIsCheaper(Shortages shortages, int first, int second) {
        Network network = pair(shortages, 2, first, second);
        Plan plan = planner(network).optimize();
        assertAgreesWithPlainSimulation(network, plan.evaluation());
        double[] holdBack = plan.evaluation().holdBack();
        double cost = PlainSimulation.drawn(network, plan.levels(), holdBack, PERIODS / 4).cost;
        for (double[] step : new double[][] {{3, 0}, {-3, 0}, {0, 3}, {0, -3}, {3, -3}, {-3, 3}}) {
            double[] other = {plan.levels()[0] + step[0], plan.levels()[1] + step[1]};
            assertTrue(PlainSimulation.drawn(network, other, holdBack, PERIODS / 4).cost > 0.997 * cost);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aReplayFromStockAndArrivalsIsThePlainSimulationToTheDigit(Shortages shortages) {
        SplittableRandom random = new SplittableRandom(3);
        double[] first = random.doubles(200, 0, 20).toArray();
        double[] second = random.doubles(200, 0, 9).toArray();
        Network network = network(
                shortages,
                2,
                Networks.history(first, second),
                shop(0.5, 9, 3).withStock(70).withArrivals(List.of(4.0, 0.0, 8.0)),
                shop(0.5, 9, 1).withArrivals(List.of(2.0)));
        double[] levels = {42, 9};
        double[] holdBack = {2.5, 0};
        Simulation run = planner(network).simulate(levels, holdBack, 200);
        PlainSimulation plain =
                PlainSimulation.of(network, levels, holdBack, 200, t -> new double[] {first[t], second[t]});
        assertEquals(plain.cost, run.cost().total(), 1e-9);
        assertEquals(
                plain.cost,
                run.trace().stream()
                                .mapToDouble(period -> period.cost().total())
                                .sum()
                        / 200,
                1e-9);
        assertEquals(plain.fillRate(1), run.warehouses().get(1).fillRate(), 1e-9);
    }

    /** Zipkin, "Old and new methods for lost-sales inventory systems", Operations Research 56 (2008). */
    @ParameterizedTest
    @CsvSource({"4,2,4.64", "9,4,7.27"})
    void oneWarehouseWithLostSalesHasThePublishedCost(double shortage, int leadTime, double published) {
        Network network =
                network(Shortages.LOST, 0, Demand.independent(Distributions.poisson(5)), shop(0, shortage, leadTime));
        Plan plan = new Planner(network.withUnits(Units.WHOLE)).optimize();
        assertEquals(published, total(plan), 0.005 * published);
        assertEquals(Status.ESTIMATED, plan.status());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 52})
    void backordersAloneAreANewsvendorOverTheLeadTimeAndOptimal(int leadTime) {
        Plan plan = new Planner(network(Shortages.BACKORDERED, 0, Demand.independent(NORMAL), shop(0, 9, leadTime)))
                .optimize();
        double deviation = 15 * Math.sqrt(leadTime + 1);
        assertEquals(newsvendor(deviation), total(plan), 1e-5 * total(plan));
        assertEquals(100 * (leadTime + 1) + 1.281552 * deviation, plan.levels()[0], 1e-3 * deviation);
        assertEquals(Status.EXACT, plan.status());
    }

    @Test
    void theClosedFormAgreesWithAPlainSimulationForLumpyAndSkewedDemand() {
        Demand demand = Demand.independent(Distributions.negativeBinomial(0.8, 1.2), Distributions.lognormal(10, 6));
        Network network = network(Shortages.BACKORDERED, Routes.CLOSED, demand, shop(2, 3, 3), shop(1, 4, 2));
        assertAgreesWithPlainSimulation(network, new Planner(network).optimize().evaluation());
        assertAgreesWithPlainSimulation(network, new Planner(network).evaluate(new double[] {2, 45}));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void freeRoutesMakeOneNewsvendorAndTheBoundMeetsIt(double correlation) {
        Demand demand = Demand.independent(Collections.nCopies(3, NORMAL))
                .withCorrelation(Correlation.of(3, (a, b) -> correlation));
        Warehouse shop = shop(0, 9, 2);
        Plan plan = planner(network(Shortages.BACKORDERED, 0, demand, shop, shop, shop))
                .optimize();
        double pooled = newsvendor(15 * Math.sqrt(3 * (3 + 6 * correlation)));
        assertEquals(pooled, total(plan), 0.015 * pooled);
        assertTrue(plan.lowerBound() <= pooled && plan.lowerBound() > 0.93 * pooled, "bound " + plan.lowerBound());
        double[] fillRates = plan.evaluation().warehouses().stream()
                .mapToDouble(Service::fillRate)
                .sorted()
                .toArray();
        assertEquals(fillRates[0], fillRates[2], 0.001);
    }

    @Test
    void aSenderHoldsBackWhereARouteBarelyPaysAndEveryQuestionKnowsIt() {
        Network network = pair(Shortages.LOST, 9, 4, 4);
        Planner planner = planner(network);
        Plan plan = planner.optimize();
        double[] holdBack = plan.evaluation().holdBack();
        assertTrue(holdBack[0] > 0 && holdBack[1] > 0);
        assertAgreesWithPlainSimulation(network, plan.evaluation());
        assertTrue(PlainSimulation.drawn(network, plan.levels(), holdBack, PERIODS).cost
                < 0.995 * PlainSimulation.drawn(network, plan.levels(), new double[2], PERIODS).cost);
        assertEquals(plan.evaluation(), planner.evaluate(plan.levels(), holdBack));
        assertEquals(total(plan), planner.evaluate(plan.levels()).cost().total(), 0.01 * total(plan));
        assertEquals(0, planner.compare(plan.levels()).extraCost());
        assertTrue(planner.simulate(plan.levels(), 10)
                        .warehouses()
                        .get(0)
                        .holdBack()
                        .orElseThrow()
                > 0);
    }

    /** With so little stock nearly every warehouse ships in every period, and the exact slopes of a run explode. */
    @Test
    void aLargeNetworkFindsItsLevelsFromATightStart() {
        int size = 35;
        SplittableRandom random = new SplittableRandom(1);
        double[] east = random.doubles(size).toArray();
        double[] north = random.doubles(size).toArray();
        Warehouse[] shops = Collections.nCopies(size, shop(0, 9, 2)).toArray(Warehouse[]::new);
        Network network = network(
                        Shortages.BACKORDERED, 0, Demand.independent(Collections.nCopies(size, NORMAL)), shops)
                .withRoutes(Routes.of(
                        size, (from, to) -> 0.9 + 3 * Math.hypot(east[from] - east[to], north[from] - north[to])));
        Planner planner = new Planner(network, QUICK.withTolerance(0.006), Progress.NONE);
        double[] levels = new double[size];
        Arrays.fill(levels, 300);
        Evaluation found = planner.optimize(levels).evaluation();
        double cost =
                planner.simulate(found.levels(), found.holdBack(), 2000).cost().total();
        for (double level : new double[] {309, 311}) {
            Arrays.fill(levels, level);
            assertTrue(cost
                    < 1.01
                            * planner.simulate(levels, new double[size], 2000)
                                    .cost()
                                    .total());
        }
    }

    @Test
    void nothingIsHeldBackWhereRoutesAreCheap() {
        assertArrayEquals(
                new double[2],
                planner(pair(Shortages.LOST, 0.5, 2, 2)).optimize().evaluation().holdBack());
    }

    @Test
    void aRouteDearerThanOnePeriodsWaitIsUsedIfTheWaitWouldBeLong() {
        Network network = pair(Shortages.BACKORDERED, 11, 6, 6);
        Plan plan = planner(network).optimize();
        assertAgreesWithPlainSimulation(network, plan.evaluation());
        assertTrue(total(plan) < 0.96 * total(planner(network).optimizeWithoutTransshipment()));
    }

    @Test
    void backordersWithoutLeadTimesAreProvenOptimalAndPayForAllDemand() {
        Plan plan = new Planner(pair(Shortages.BACKORDERED, 2, 0, 0)).optimize();
        assertEquals(Status.EXACT, plan.status());
        assertEquals(0.5 * 16, plan.evaluation().cost().ordering(), 1e-6);
    }

    @Test
    void theOrderAllowsForWhatIsOnTheWayAndTheCapacityLimitsTheLevel() {
        Warehouse tight =
                shop(0, 9, 2).withStock(50).withArrivals(List.of(30.0, 90.0)).withCapacity(250);
        for (Shortages shortages : Shortages.values()) {
            Service service = planner(network(shortages, 0, Demand.independent(NORMAL), tight))
                    .optimize()
                    .evaluation()
                    .warehouses()
                    .get(0);
            assertEquals(250, service.level());
            assertEquals(80, service.order());
        }
    }

    @ParameterizedTest
    @CsvSource({"LOST,2,1", "LOST,2,Infinity", "BACKORDERED,2,1", "BACKORDERED,2,Infinity", "BACKORDERED,0,1"})
    void aTargetIsMetInAPlainSimulation(Shortages shortages, int leadTime, double routeCost) {
        Demand demand = Demand.independent(Distributions.gamma(10, 6), Distributions.uniform(0, 12));
        Network network = network(shortages, routeCost, demand, shop(0, 0, leadTime), shop(0, 0, leadTime))
                .withFillRate(0.95);
        Plan plan = planner(network).optimize();
        PlainSimulation plain = PlainSimulation.drawn(network, plan.levels(), new double[2], PERIODS);
        assertEquals(
                0.05,
                Arrays.stream(plain.notAtOnce).sum()
                        / Arrays.stream(plain.demanded).sum(),
                0.005);
        assertEquals(plain.cost, total(plan), 0.02 * plain.cost);
    }

    @Test
    void theClosedFormKeepsItsDigitsForFractionsAndSmallUnits() {
        Distribution halves = Distributions.discrete(new double[] {0.3, 2.5}, new double[] {0.5, 0.5});
        Plan lumpy =
                new Planner(network(Shortages.BACKORDERED, 0, Demand.independent(halves), shop(0, 9, 2))).optimize();
        assertEquals(7.5, lumpy.levels()[0], 1e-9);
        assertEquals(7.5 - 3 * 1.4, total(lumpy), 1e-9);
        double[] costs = new double[2];
        for (int k = 0; k < 2; k++) {
            double unit = k == 0 ? 1 : 1e-6;
            Demand skewed = Demand.independent(Distributions.lognormal(unit, 3 * unit));
            costs[k] = total(new Planner(network(Shortages.BACKORDERED, 0, skewed, shop(0, 9, 2))).optimize()) / unit;
        }
        assertEquals(costs[0], costs[1], 1e-5 * costs[0]);
    }

    @Test
    void aWarehouseThatHoldsNothingPaysForNoOrders() {
        Evaluation nothing = planner(pair(Shortages.LOST, 2, 2, 2)).evaluate(new double[2]);
        assertEquals(0, nothing.cost().ordering(), 1e-9);
    }

    @Test
    void theAnswerIsTheSameOnAnyNumberOfThreads() {
        Network network = pair(Shortages.LOST, 9, 1, 3);
        Settings rough = QUICK.withTolerance(0.02);
        assertEquals(
                new Planner(network, rough.withThreads(1), Progress.NONE).optimize(),
                new Planner(network, rough.withThreads(3), Progress.NONE).optimize());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 1000})
    void aStoppedRunHasWholeLevelsAndACost(int polls) {
        AtomicInteger left = new AtomicInteger(polls);
        Network network = pair(Shortages.BACKORDERED, 2, 2, 2).withUnits(Units.WHOLE);
        Plan plan = new Planner(network, Settings.defaults(), () -> left.decrementAndGet() < 0).optimize();
        assertEquals(Status.STOPPED, plan.status());
        assertTrue(Arrays.stream(plan.levels()).allMatch(level -> level > 0 && level % 1 == 0));
        assertTrue(total(plan) > 0 && plan.evaluation().halfWidth() > 0 && plan.lowerBound() <= total(plan));
    }

    @Test
    void questionsAboutOnePeriodRefuseALeadTime() {
        Network network = pair(Shortages.LOST, 2, 0, 1);
        Planner planner = planner(network);
        for (Executable question : List.<Executable>of(
                () -> planner.allocate(10),
                () -> planner.costSurface(new double[] {1}, new double[] {1}),
                () -> ExtensiveForm.writeMps(network, QUICK, 8, new StringWriter()))) {
            assertEquals(
                    UnsolvableException.Reason.NOT_SUPPORTED,
                    assertThrows(UnsolvableException.class, question).reason());
        }
    }
}
