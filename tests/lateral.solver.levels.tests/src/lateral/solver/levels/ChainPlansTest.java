package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shortages;
import lateral.core.TransitRoute;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
import lateral.solver.levels.ledger.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Depots and transit against published optima, answers that can be worked out by hand, and a plain simulation. */
class ChainPlansTest {

    private static final Settings ROUGH = Settings.defaults().withThreads(1).withTolerance(0.01);

    private static Warehouse depot(double holding, int leadTime) {
        return Warehouse.of("Depot", 0, holding, 0).withLeadTime(leadTime);
    }

    private static Warehouse store(String name, double shortage) {
        return Warehouse.of(name, 0, 1, shortage).withSource(Optional.of("Depot"));
    }

    private static Network chain(List<Warehouse> sites, Distribution... laws) {
        return new Network(
                sites, Routes.none(sites.size()), Demand.independent(laws), Horizon.REPEATING, Units.DIVISIBLE);
    }

    /** A forecast that knows the true laws. */
    private static Network forecast(Network steady, int paths, Random random) {
        int[] all = IntStream.range(0, steady.size()).toArray();
        List<History> periods = Stream.generate(() -> new History(
                        Collections.nCopies(paths, ""),
                        all,
                        Arrays.stream(all)
                                .mapToObj(i -> random.doubles(paths)
                                        .map(steady.demand().distribution(i)::quantile)
                                        .toArray())
                                .toArray(double[][]::new)))
                .limit(8)
                .toList();
        return steady.withDemand(
                steady.demand().withPaths(periods, i -> steady.warehouse(i).leadTime()));
    }

    private static Plan plan(Network network) {
        return new Planner(network, ROUGH, Progress.NONE).optimize();
    }

    private static double[] todaysOrders(Warehouse depot, Warehouse first, Warehouse second) {
        Network certain = chain(
                List.of(depot, first, second),
                Distributions.constant(0),
                Distributions.constant(80),
                Distributions.constant(80));
        return plan(forecast(certain, 2, new Random(1))).evaluation().warehouses().stream()
                .mapToDouble(Service::order)
                .toArray();
    }

    /** Shang and Song (2003), less their holding cost in transit. */
    @Test
    void fourStagesInSeriesCostThePublishedOptimum() {
        List<Warehouse> sites = IntStream.range(0, 4)
                .mapToObj(i -> Warehouse.of("W" + i, 0, 0.25 * (i + 1), i == 3 ? 9 : 0)
                        .withLeadTime(i < 3 ? 1 : 0)
                        .withSource(i > 0 ? Optional.of("W" + (i - 1)) : Optional.empty()))
                .toList();
        Distribution none = Distributions.constant(0);
        Plan plan = plan(chain(sites, none, none, none, Distributions.poisson(4))
                .withUnits(Units.WHOLE)
                .withShortages(Shortages.BACKORDERED));
        assertEquals(6.688, plan.evaluation().cost().total(), 0.1);
        assertTrue(plan.lowerBound() > 6.55 && plan.lowerBound() < 6.7, "the bound is " + plan.lowerBound());
    }

    @Test
    void aShortDepotServesTheDearestShortageFirst() {
        assertArrayEquals(
                new double[] {160, 20, 80},
                todaysOrders(depot(0.2, 1).withStock(100), store("A", 5), store("B", 9)),
                0.5);
    }

    @Test
    void aShortDepotSendsWholeCases() {
        OrderTerms cases = OrderTerms.NONE.withLots(0, 16);
        double[] orders = todaysOrders(
                depot(0.2, 1).withStock(100),
                store("A", 5).withTerms(cases),
                store("B", 9).withTerms(cases));
        assertEquals(16, orders[1], 1e-9);
        assertEquals(80, orders[2], 1e-9);
    }

    @Test
    void aDepotKeepsStockForTomorrowsDearerShortage() {
        assertArrayEquals(
                new double[] {160, 0, 80},
                todaysOrders(depot(0.2, 2).withStock(160), store("A", 2), store("B", 9)),
                0.5);
    }

    @Test
    void aPurchaseDoesNotCountOnStockInAnotherStore() {
        assertArrayEquals(
                new double[] {80, 0, 80},
                todaysOrders(depot(0.2, 1).withStock(80), store("A", 9).withStock(5000), store("B", 9)),
                0.5);
    }

    @Test
    void anOrderThatWasFixedByHandIsServedFirstAsFarAsTheStockGoes() {
        Warehouse fixed = store("A", 2).withTerms(OrderTerms.NONE.withFixedOrders(Map.of(0, 130.0)));
        double[] orders = todaysOrders(depot(0.2, 1).withStock(100), fixed, store("B", 9));
        assertEquals(100, orders[1], 1e-9);
        assertEquals(0, orders[2], 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 60})
    void planningEveryPeriodFromAForecastDoesAsWellAsTheSteadyRules(double setup) {
        Warehouse depot = depot(0.3, 2).withTerms(OrderTerms.NONE.withSetup(setup));
        Network steady = chain(
                List.of(depot, store("A", 9).withLeadTime(1), store("B", 6)),
                Distributions.constant(0),
                Distributions.gamma(10, 5),
                Distributions.gamma(6, 4));
        OrderUpTo rules = Services.policy(plan(steady).evaluation());
        Random paths = new Random(2);
        double replanned = meanCost(
                steady,
                400,
                state -> Services.policy(
                        plan(state.asOpeningOf(forecast(steady, 150, paths))).evaluation()));
        double ruled = meanCost(steady, 400, state -> rules);
        assertTrue(replanned < 1.05 * ruled, replanned + " against " + ruled);
    }

    @Test
    void aVanPaysWhereOrdersTakeLongAndStaysAtHomeWhereItIsDear() {
        List<Warehouse> sites = Stream.of("A", "B", "C")
                .map(name -> Warehouse.of(name, 0, 1, 30).withLeadTime(6))
                .toList();
        Distribution law = Distributions.gamma(10, 7);
        Network apart = chain(sites, law, law, law);
        DoubleFunction<Network> withVans = charge -> apart.withTransitRoutes(IntStream.range(0, 9)
                .filter(k -> k / 3 != k % 3)
                .mapToObj(k -> new TransitRoute(k / 3, k % 3, 1, 1, charge, Double.POSITIVE_INFINITY))
                .toList());
        OrderUpTo alone = Services.policy(plan(apart).evaluation());
        OrderUpTo pooled = Services.policy(plan(withVans.apply(10)).evaluation());
        double without = meanCost(apart, 5000, state -> alone);
        double with = meanCost(withVans.apply(10), 5000, state -> pooled);
        assertTrue(with < 0.95 * without, with + " against " + without);
        assertEquals(without, meanCost(withVans.apply(1e5), 5000, state -> alone), 1e-9);
    }

    /** On the same demand for every policy, after a warm-up. */
    private static double meanCost(Network network, int periods, Function<State, StockPolicy> policies) {
        Random random = new Random(7);
        Engine engine = new Engine(network, Progress.NONE);
        State state = State.opening(network);
        ChainReplay books = new ChainReplay(network);
        double sum = 0;
        for (int period = -20; period < periods; period++) {
            double[] demand = IntStream.range(0, network.size())
                    .mapToDouble(i -> network.demand().distribution(i).quantile(random.nextDouble()))
                    .toArray();
            double cost = books.play(engine, state, policies.apply(state), demand);
            sum += period < 0 ? 0 : cost;
        }
        return sum / periods;
    }
}
