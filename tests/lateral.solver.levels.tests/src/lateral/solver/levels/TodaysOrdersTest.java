package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TodaysOrdersTest {
    private static final Settings ONE_THREAD = Settings.defaults().withThreads(1);
    private static final Warehouse SHOP = Warehouse.of("A", 0, 1, 4).withLeadTime(2);

    /** By period, warehouse and path, from each period's mean at each warehouse. */
    private static double[][][] poisson(int paths, double[]... means) {
        Random random = new Random(5);
        return Arrays.stream(means)
                .map(period -> Arrays.stream(period)
                        .mapToObj(mean -> mean == 0
                                ? new double[paths]
                                : random.doubles(paths)
                                        .map(Distributions.poisson(mean)::quantile)
                                        .toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    private static double[][] times(int periods, double... means) {
        return Collections.nCopies(periods, means).toArray(double[][]::new);
    }

    private static Network network(double[][][] demand, double freight, Warehouse... warehouses) {
        int size = warehouses.length;
        List<History> periods = Arrays.stream(demand)
                .map(columns -> new History(
                        Collections.nCopies(columns[0].length, ""),
                        IntStream.range(0, columns.length).toArray(),
                        columns))
                .toList();
        return new Network(
                List.of(warehouses),
                Routes.of(size, (from, to) -> freight),
                Demand.independent(Collections.nCopies(size, Distributions.poisson(5)))
                        .withPaths(periods, index -> warehouses[index].leadTime()),
                Horizon.REPEATING,
                Units.WHOLE);
    }

    private static Plan plan(Network network) {
        return new Planner(network, ONE_THREAD, Progress.NONE).optimize();
    }

    private static double[] orders(Plan plan) {
        return plan.evaluation().warehouses().stream()
                .mapToDouble(Service::order)
                .toArray();
    }

    /** Two warehouses help each other as far as they can, and each is charged in the period in which its order arrives. */
    private static double simulated(Network network, double[][][] demand, double[] orders) {
        double total = 0;
        for (int path = 0; path < demand[0][0].length; path++) {
            double[] stock = {network.warehouse(0).stock(), network.warehouse(1).stock()};
            for (int period = 0; period <= network.longestLeadTime(); period++) {
                for (int i = 0; i < 2; i++) {
                    Warehouse warehouse = network.warehouse(i);
                    stock[i] += period < warehouse.arrivals().size()
                            ? warehouse.arrivals().get(period)
                            : 0;
                    stock[i] += (period == warehouse.leadTime() ? orders[i] : 0) - demand[period][i][path];
                }
                int sender = stock[0] > stock[1] ? 0 : 1;
                double sent = Math.max(0, Math.min(stock[sender], -stock[1 - sender]));
                stock[sender] -= sent;
                stock[1 - sender] += sent;
                for (int i = 0; i < 2; i++) {
                    Warehouse warehouse = network.warehouse(i);
                    if (period == warehouse.leadTime()) {
                        total += Math.max(warehouse.holdingCost() * stock[i], -warehouse.shortageCost() * stock[i])
                                + (i == sender ? sent * network.routes().cost(i, 1 - i) : 0);
                    }
                    stock[i] = network.shortages() == Shortages.LOST ? Math.max(0, stock[i]) : stock[i];
                }
            }
        }
        return total / demand[0][0].length;
    }

    private static double leastOnGrid(ToDoubleFunction<double[]> cost) {
        return IntStream.range(0, 30 * 30)
                .mapToDouble(point -> cost.applyAsDouble(new double[] {point / 30, point % 30}))
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Shortages.class)
    void withNoLaterPeriodTheOrdersAreTheBestOfAPlainSimulation(Shortages shortages) {
        double[][][] demand = poisson(200, new double[] {4, 6}, new double[] {9, 2}, new double[] {7, 8});
        Network network = network(
                        demand,
                        0.8,
                        SHOP.withStock(3).withArrivals(List.of(2.0, 8.0, 0.0, 50.0)),
                        Warehouse.of("B", 0, 1.3, 4.5).withLeadTime(2).withStock(11.5))
                .withShortages(shortages);
        Plan plan = plan(network);
        double cost = simulated(network, demand, orders(plan));
        assertEquals(cost, plan.evaluation().cost().total(), 1e-9);
        assertEquals(leastOnGrid(orders -> simulated(network, demand, orders)), cost, 1e-9);
        assertEquals(13 + orders(plan)[0], plan.levels()[0], "the 50 come after today's order");
        assertEquals(Status.ESTIMATED, plan.status());
    }

    @Test
    void aDepotCannotSendTheSameUnitTwice() {
        double[][][] demand = poisson(200, times(3, 0, 8));
        Network network = network(
                demand,
                0.2,
                Warehouse.of("Depot", 0, 0.5, 0).withLeadTime(2).withStock(15),
                Warehouse.of("Shop", 0, 0.7, 9).withLeadTime(2));
        assertEquals(
                leastOnGrid(orders -> simulated(network, demand, orders)),
                plan(network).evaluation().cost().total(),
                1e-9);
    }

    @Test
    void aDepotWithoutCustomersIsStockedForTheShops() {
        Warehouse shop = Warehouse.of("Shop", 0, 3, 20).withLeadTime(1);
        Network network = network(
                poisson(200, times(6, 0, 8, 8)),
                0.5,
                Warehouse.of("Depot", 0, 0.3, 0).withLeadTime(1),
                shop,
                shop);
        assertTrue(orders(plan(network))[0] >= 8);
    }

    @Test
    void eachWarehouseIsMeasuredWhenItsOwnOrderArrives() {
        double[][][] demand = poisson(200, new double[] {4, 6}, new double[] {9, 2}, new double[] {7, 8});
        // The quick one has no room to order again, which the plain simulation would not do.
        Network network = network(
                demand,
                0.8,
                SHOP.withLeadTime(1)
                        .withStock(5)
                        .withArrivals(List.of(0.0, 9.0, 4.0, 500.0))
                        .withCapacity(5),
                SHOP.withStock(7));
        Plan plan = plan(network);
        assertEquals(0, orders(plan)[0]);
        assertEquals(
                simulated(network, demand, orders(plan)),
                plan.evaluation().cost().total(),
                1e-9);
    }

    @Test
    void aSlowWarehouseCountsOnTheLaterOrdersOfAQuickOne() {
        double[][][] demand = poisson(300, times(8, 10, 10));
        Warehouse slow = SHOP.withLeadTime(3).withArrivals(List.of(10.0, 10.0, 10.0));
        double alone = orders(plan(network(demand, Routes.CLOSED, SHOP.withLeadTime(0), slow)))[1];
        double helped = orders(plan(network(demand, 0.1, Warehouse.of("B", 0, 0.3, 4), slow)))[1];
        assertTrue(helped < alone - 2, helped + " against " + alone);
    }

    @Test
    void withBackordersAndSteadyDemandTheLevelIsTheFractileOfTheSum() {
        Network network = network(
                        poisson(4000, times(7, 5)), 0, SHOP.withStock(4).withArrivals(List.of(3.0)))
                .withShortages(Shortages.BACKORDERED);
        double level = Distributions.poisson(15).quantile(0.8);
        assertArrayEquals(new double[] {level - 7}, orders(plan(network)));
        assertArrayEquals(
                new double[] {level + 2},
                orders(plan(network.withDemand(network.demand().withBackorders(new double[] {9})))));
    }

    /** The least cost of any policy is from value iteration. The best steady level costs 4% to 5% more. */
    @ParameterizedTest
    @CsvSource({"4, 4.40", "9, 6.09"})
    void withLostSalesOrderingAnewEachPeriodComesCloseToTheBestPolicy(double shortage, double optimum) {
        Network network = network(poisson(1000, times(7, 5)), 0, SHOP);
        Map<List<Double>, Double> known = new HashMap<>();
        Distribution law = Distributions.poisson(5);
        Random random = new Random(1);
        double stock = 0;
        double next = 0;
        double total = 0;
        int periods = 150_000;
        for (int period = 0; period < periods; period++) {
            double order = known.computeIfAbsent(
                    List.of(stock, next),
                    state -> orders(plan(network.withWarehouses(
                            List.of(SHOP.withShortageCost(shortage).withArrivals(state)))))[0]);
            double left = stock - law.quantile(random.nextDouble());
            total += Math.max(left, -shortage * left);
            stock = Math.max(0, left) + next;
            next = order;
        }
        assertEquals(optimum, total / periods, 0.012 * optimum);
    }

    @Test
    void lessIsOrderedWhereALeftoverWouldStay() {
        double[][] ending = {{20}, {20}, {20}, {0}, {0}, {0}, {0}};
        Network network = network(poisson(2000, ending), 0, SHOP);
        // A leftover is held for five periods instead of one.
        assertEquals(Distributions.poisson(20).quantile(4.0 / 9), orders(plan(network))[0], 1);
    }

    @Test
    void theCapacityCountsWhatIsOnOrder() {
        Warehouse small = SHOP.withStock(2).withArrivals(List.of(1.5)).withCapacity(7);
        assertArrayEquals(new double[] {3, 3}, orders(plan(network(poisson(50, times(5, 9, 9)), 1, small, small))));
    }

    @Test
    void aWarehouseWithADemandOfItsOwnIsDrawn() {
        Network network = network(poisson(30, times(4, 40)), Routes.CLOSED, SHOP, SHOP);
        assertEquals(5, plan(network).evaluation().warehouses().get(1).meanDemand(), 0.2);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0", "Infinity, 0", "0.5, 0.99"})
    void targetsAreMetWhenTheOrdersArrive(double freight, double ownTarget) {
        Warehouse free = SHOP.withShortageCost(0);
        Network network = network(
                        poisson(200, new double[] {0, 0}, new double[] {5, 5}, new double[] {60, 40}),
                        freight,
                        free.withFillRate(ownTarget),
                        free.withStock(8))
                .withFillRate(0.95);
        List<TargetOutcome> targets = plan(network).evaluation().targets();
        targets.forEach(target -> assertEquals(target.target() + 0.006, target.reached(), 0.006 + 1e-9));
        assertEquals(ownTarget > 0 ? 2 : 1, targets.size());
    }

    @Test
    void threadsChangeNothingAndAStopLeavesOrders() {
        Network network = network(poisson(100, times(6, 5, 9, 14)), 0.5, SHOP, SHOP.withLeadTime(1), SHOP)
                .withUnits(Units.DIVISIBLE);
        assertEquals(plan(network), new Planner(network, ONE_THREAD.withThreads(3), Progress.NONE).optimize());
        Plan stopped = new Planner(network, ONE_THREAD, () -> true).optimize();
        assertEquals(Status.STOPPED, stopped.status());
        assertTrue(orders(stopped)[2] >= 14);
    }
}
