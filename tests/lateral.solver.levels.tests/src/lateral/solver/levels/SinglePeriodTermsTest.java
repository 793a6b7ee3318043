package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import lateral.core.demand.History;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One period under order terms, beside a trial of all orders that may be placed. */
class SinglePeriodTermsTest {

    private static final int SIZE = 3;
    private static final int MOST = 24;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrdersAreTheBestThatMayBePlaced(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Warehouse> sites = IntStream.range(0, SIZE)
                .mapToObj(i -> Warehouse.of(
                                "W" + i, random.nextDouble(1, 2), random.nextDouble(0.5, 1.5), random.nextDouble(6, 12))
                        .withStock(random.nextInt(4))
                        .withTerms(OrderTerms.NONE
                                .withSetup(random.nextInt(3) * 4)
                                .withLots(random.nextInt(3) * 4, random.nextInt(3, 7))))
                .toList();
        double[][] columns = Stream.generate(
                        () -> random.ints(12, 0, 9).asDoubleStream().toArray())
                .limit(SIZE)
                .toArray(double[][]::new);
        Demand demand = Demand.independent(Collections.nCopies(SIZE, Distributions.poisson(4)))
                .withHistory(new History(
                        Collections.nCopies(12, ""), IntStream.range(0, SIZE).toArray(), columns));
        Network network = new Network(
                sites,
                Routes.of(SIZE, (from, to) -> random.nextDouble(0.5, 4)),
                demand,
                Horizon.SINGLE,
                Units.values()[seed % 2]);
        Planner free = new Planner(
                network.withWarehouses(sites.stream()
                        .map(site -> site.withTerms(OrderTerms.NONE))
                        .toList()),
                Settings.defaults().withThreads(1),
                Progress.NONE);
        double least = Double.POSITIVE_INFINITY;
        for (double first : orders(sites.get(0))) {
            for (double second : orders(sites.get(1))) {
                for (double third : orders(sites.get(2))) {
                    least = Math.min(least, cost(free, sites, first, second, third));
                }
            }
        }
        Plan plan = new Planner(network).optimize();
        double[] orders = plan.evaluation().warehouses().stream()
                .mapToDouble(Service::order)
                .toArray();
        IntStream.range(0, SIZE)
                .forEach(i -> assertTrue(orders(sites.get(i)).contains(orders[i]), "order " + orders[i]));
        assertEquals(least, cost(free, sites, orders), 1e-6);
        assertEquals(least, plan.evaluation().cost().total(), 1e-6);
        assertEquals(Status.EXACT, plan.status());
    }

    private static List<Double> orders(Warehouse site) {
        return DoubleStream.iterate(
                        0, order -> order <= MOST, order -> order + site.terms().multiple())
                .filter(order -> order == 0 || order >= site.terms().minimum())
                .boxed()
                .toList();
    }

    private static double cost(Planner free, List<Warehouse> sites, double... orders) {
        return free.evaluate(IntStream.range(0, SIZE)
                                .mapToDouble(i -> sites.get(i).stock() + orders[i])
                                .toArray())
                        .cost()
                        .total()
                + IntStream.range(0, SIZE)
                        .mapToDouble(i -> orders[i] > 0 ? sites.get(i).terms().setup() : 0)
                        .sum();
    }
}
