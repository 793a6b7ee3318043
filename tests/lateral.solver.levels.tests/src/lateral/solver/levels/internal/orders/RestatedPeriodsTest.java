package lateral.solver.levels.internal.orders;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.CostSplit;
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
import lateral.core.demand.Distributions;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.PeriodOutcome;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.flow.Redistribution.Formulation;
import lateral.solver.levels.Settings;
import lateral.solver.levels.internal.work.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The hot loops that restate a period must agree with the engine. */
class RestatedPeriodsTest {
    private static final int PATHS = 12;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private static Network network(int seed, Routes routes, List<Warehouse> warehouses) {
        return new Network(
                warehouses,
                routes,
                Demand.independent(Collections.nCopies(warehouses.size(), Distributions.poisson(5))),
                Horizon.REPEATING,
                Units.values()[seed / 2 % 2],
                Shortages.values()[seed % 2],
                0,
                TransferTerms.NONE);
    }

    private static double[][] draws(SplittableRandom random, int rows, int columns, double low, double high) {
        return Stream.generate(() -> random.doubles(columns, low, high).toArray())
                .limit(rows)
                .toArray(double[][]::new);
    }

    /** Without the price of the demand itself, which no decision changes. */
    private static double cost(Ledger ledger) {
        return ledger.cost(i -> ledger.used(i) - ledger.get(Ledger.Entry.DEMAND, i))
                .total();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLookaheadPlaysThePeriodsOfTheEngine(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int leadTime = random.nextInt(4);
        Warehouse shop = Warehouse.of("Shop", random.nextInt(3), 1, 9)
                .withLeadTime(leadTime)
                .withStock(random.nextInt(Shortages.values()[seed % 2] == Shortages.LOST ? 0 : -9, 9))
                .withCapacity(random.nextInt(15, 60))
                .withArrivals(random.doubles(random.nextInt(8), 0, 9).boxed().toList());
        Network network = network(seed, Routes.none(1), List.of(shop));
        double[][] demand = draws(random, leadTime + 5, PATHS, 0, 10);
        Lookahead lookahead = new Lookahead(network, shop, 0, demand);
        double[] restated = lookahead.follow(lookahead.myopicOrder());

        double[] played = new double[demand.length];
        for (int path = 0; path < PATHS; path++) {
            State state = State.opening(network);
            Engine engine = new Engine(network, Progress.NONE);
            for (int period = 0; period < demand.length; period++) {
                boolean arrives = period + leadTime < demand.length;
                double order = arrives ? lookahead.arriving[period + leadTime][path] : 0;
                if (arrives) {
                    assertEquals(state.position(0), lookahead.positions[period][path], 1e-9);
                }
                PeriodOutcome outcome =
                        engine.play(state, (any, orders) -> orders[0] = order, new double[] {demand[period][path]});
                played[period] += cost(new Ledger(network).book(outcome)) / PATHS;
            }
        }
        assertArrayEquals(played, restated, 1e-9);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCostOfAnArrivalIsThatOfTheEngine(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = network(
                seed,
                Routes.of(3, (from, to) -> random.nextDouble(1, 2)),
                Stream.generate(() -> Warehouse.of("W", 0, random.nextDouble(1, 1.5), random.nextDouble(8, 9)))
                        .limit(3)
                        .toList());
        double[][] below = draws(random, PATHS, 3, network.shortages() == Shortages.LOST ? -6 : -9, 0);
        double[][] demand = draws(random, PATHS, 3, 0, 8);
        double[] levels = random.doubles(3, 6, 10).toArray();
        double restated = Job.run(
                Shipping.asLostSales(network),
                Settings.defaults(),
                Progress.NONE,
                job -> new ArrivalCost(job, Formulation.GENERAL, below, demand, new double[3])
                        .at(levels)
                        .value());

        double played = 0;
        for (int path = 0; path < PATHS; path++) {
            State state = State.empty(network, 0);
            for (int i = 0; i < 3; i++) {
                state.setNetStock(i, levels[i] + below[path][i]);
            }
            played += cost(new Ledger(network)
                            .book(new Engine(network, Progress.NONE).play(state, (any, orders) -> {}, demand[path])))
                    / PATHS;
        }
        assertEquals(played, restated, 1e-9);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theCurveOfAnOrderPlaysThePeriodsOfTheEngine(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int leadTime = random.nextInt(4);
        int review = random.nextInt(1, 5);
        Warehouse shop = Warehouse.of("Shop", 0, 1, 9)
                .withLeadTime(leadTime)
                .withStock(random.nextInt(Shortages.values()[seed % 2] == Shortages.LOST ? 0 : -9, 9))
                .withArrivals(random.doubles(random.nextInt(8), 0, 9).boxed().toList())
                .withTerms(OrderTerms.NONE.withDays(OrderDays.every(review, 0)).withSetup(5));
        Network network = network(seed, Routes.none(1), List.of(shop));
        double[][][] demand = Stream.generate(() -> draws(random, PATHS, 1, 0, 10))
                .limit(leadTime + review + 2)
                .toArray(double[][][]::new);
        double order = random.nextInt(30);
        OrderCurve.Point restated = new OrderCurve(network, 0, new ForecastDemand(demand), 0).at(order);
        Ledger played = new Ledger(network);
        for (int path = 0; path < PATHS; path++) {
            State state = State.opening(network);
            Engine engine = new Engine(network, Progress.NONE);
            for (int period = 0; period < leadTime + review; period++) {
                boolean covered = period >= leadTime;
                played.book(
                        engine.play(
                                state,
                                (now, orders) -> orders[0] = now.period() == 0 ? order : 0,
                                demand[period][path]),
                        any -> covered);
            }
        }
        CostSplit cost = played.scaled(1.0 / PATHS).cost(any -> 0);
        assertEquals(cost.holding(), restated.holding(), 1e-9);
        assertEquals(cost.shortage(), restated.shortage(), 1e-9);
    }
}
