package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.TransferTerms;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today's orders where a forecast meets the terms of an order. */
class OrdersUnderTermsTest {

    private static final int PATHS = 1000;

    private static Network forecast(Warehouse site, Shortages shortages, double... means) {
        Random random = new Random(5);
        List<History> periods = Arrays.stream(means)
                .mapToObj(mean -> new History(Collections.nCopies(PATHS, ""), new int[] {0}, new double[][] {
                    mean == 0
                            ? new double[PATHS]
                            : random.doubles(PATHS)
                                    .map(Distributions.poisson(mean)::quantile)
                                    .toArray()
                }))
                .toList();
        return new Network(
                List.of(site),
                Routes.none(1),
                Demand.independent(Distributions.poisson(means[0])).withPaths(periods, any -> site.leadTime()),
                Horizon.REPEATING,
                Units.WHOLE,
                shortages,
                0,
                TransferTerms.NONE);
    }

    private static double order(Network network, Warehouse site) {
        return new Planner(
                        network.withWarehouses(List.of(site)),
                        Settings.defaults().withThreads(1),
                        Progress.NONE)
                .optimize()
                .evaluation()
                .warehouses()
                .get(0)
                .order();
    }

    private static double order(Warehouse site, double... means) {
        return order(forecast(site, Shortages.LOST, means), site);
    }

    @ParameterizedTest
    @CsvSource({
        "BACKORDERED, 1, 1, 30, 0, 0",
        "BACKORDERED, 2, 3, 10, 12, 4",
        "LOST, 0, 2, 0, 15, 0",
        "LOST, 1, 1, 25, 0, 0",
        "LOST, 2, 1, 0, 0, 6",
        "LOST, 2, 2, 8, 0, 8",
        "LOST, 2, 1, 10, 0, 3"
    })
    void orderingAnewOnEachOrderDayComesCloseToTheBestPolicy(
            Shortages shortages, int leadTime, int review, double setup, double minimum, double multiple) {
        Warehouse site = Warehouse.of("A", 0, 1, 15)
                .withLeadTime(leadTime)
                .withTerms(OrderTerms.NONE
                        .withDays(OrderDays.every(review, 0))
                        .withSetup(setup)
                        .withLots(minimum, multiple));
        Network network = forecast(site, shortages, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4);
        Distribution law = Distributions.poisson(4);
        Map<List<Double>, Double> known = new HashMap<>();
        Random random = new Random(1);
        double stock = 0;
        double total = 0;
        double[] due = new double[4];
        int periods = 200_000;
        for (int period = 0; period < periods; period++) {
            stock += due[0];
            double order = period % review > 0
                    ? 0
                    : known.computeIfAbsent(
                            // With backorders only the sum counts, which saves most of the plans.
                            shortages == Shortages.LOST ? List.of(stock, due[1]) : List.of(stock + due[1], 0.0),
                            state -> order(
                                    network, site.withStock(state.get(0)).withArrivals(List.of(0.0, state.get(1)))));
            due[leadTime] += order;
            stock += (leadTime == 0 ? order : 0) - law.quantile(random.nextDouble());
            total += Math.max(stock, -15 * stock) + (order > 0 ? setup : 0);
            stock = shortages == Shortages.LOST ? Math.max(0, stock) : stock;
            due = Arrays.copyOfRange(due, 1, 5);
        }
        double best = BestPolicyAlone.cost(network.withDemand(Demand.independent(law)));
        assertEquals(best, total / periods, 0.015 * best);
    }

    @Test
    void aSetUpIsSharedWithAPeakThatIsNear() {
        Warehouse site = Warehouse.of("A", 0, 1, 15).withLeadTime(1).withTerms(OrderTerms.NONE.withSetup(200));
        assertTrue(order(site, 5, 5, 60, 1, 1, 1, 1, 1, 1, 1) > 65);
        assertTrue(order(site, 5, 30, 5, 5, 5, 5, 5, 5, 200, 5) < 90, "a far peak gets an order of its own");
    }

    @Test
    void noCaseIsOrderedThatWouldOutlastTheDemand() {
        Warehouse site = Warehouse.of("A", 3, 0.1, 8).withLeadTime(1).withTerms(OrderTerms.NONE.withLots(0, 50));
        assertEquals(50, order(site, 5, 5, 5, 5, 5, 5, 5, 5));
        assertEquals(0, order(site, 5, 5, 5, 0, 0, 0, 0, 0));
    }

    @Test
    void anOrderThatWasFixedByHandStandsAndLowersTheOthers() {
        OrderTerms cases = OrderTerms.NONE.withDays(OrderDays.every(4, 0)).withLots(0, 6);
        Warehouse site = Warehouse.of("A", 0, 1, 15).withLeadTime(1);
        double[] means = {10, 10, 10, 10, 10, 10, 10, 10};
        assertEquals(7, order(site.withTerms(cases.withFixedOrders(Map.of(0, 7.0))), means));
        assertEquals(42, order(site.withTerms(cases), means));
        assertEquals(24, order(site.withTerms(cases.withFixedOrders(Map.of(2, 40.0))), means));
    }

    @ParameterizedTest
    @CsvSource({"1, 30, 0", "3, 0, 6", "1, 0, 24"})
    void orderingAnewMeetsATargetWithoutMuchToSpare(int review, double setup, double multiple) {
        Warehouse site = Warehouse.of("A", 0, 1, 0)
                .withFillRate(0.93)
                .withLeadTime(1)
                .withTerms(OrderTerms.NONE
                        .withDays(OrderDays.every(review, 0))
                        .withSetup(setup)
                        .withLots(0, multiple));
        Network network = forecast(site, Shortages.LOST, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6);
        Distribution law = Distributions.poisson(6);
        Map<Double, Double> known = new HashMap<>();
        Random random = new Random(1);
        double stock = 0;
        double lost = 0;
        int periods = 100_000;
        for (int period = 0; period < periods; period++) {
            double order =
                    period % review > 0 ? 0 : known.computeIfAbsent(stock, now -> order(network, site.withStock(now)));
            stock -= law.quantile(random.nextDouble());
            lost += Math.max(0, -stock);
            stock = Math.max(0, stock) + order;
        }
        assertEquals(0.94, 1 - lost / 6 / periods, 0.01);
    }

    @Test
    void othersDoNotTryInVainToMakeUpForAnOrderThatWasFixedTooLow() {
        Warehouse site = Warehouse.of("A", 0, 1, 0).withLeadTime(1);
        List<History> periods = forecast(site, Shortages.LOST, 20, 20, 20, 20).demand().paths().stream()
                .map(one -> IntStream.range(0, PATHS)
                        .mapToDouble(path -> one.demand(path, 0))
                        .toArray())
                .map(column ->
                        new History(Collections.nCopies(PATHS, ""), new int[] {0, 1}, new double[][] {column, column}))
                .toList();
        Network network = new Network(
                List.of(site, site.withTerms(OrderTerms.NONE.withFixedOrders(Map.of(0, 5.0)))),
                Routes.none(2),
                Demand.independent(Distributions.poisson(20), Distributions.poisson(20))
                        .withPaths(periods, any -> 1),
                Horizon.REPEATING,
                Units.WHOLE,
                Shortages.LOST,
                0.95,
                TransferTerms.NONE);
        Evaluation plan = new Planner(network).optimize().evaluation();
        assertEquals(22, plan.warehouses().get(0).order(), 1);
        assertEquals(0.6, plan.targets().get(0).reached(), 0.02);
    }
}
