package lateral.solver.transfers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.TransferTerms;
import lateral.core.demand.Distributions;
import lateral.solver.transfers.TransferPlan.Guarantee;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small problems against trying every plan. */
class EnumerationTest {
    private static final double CLOSE = 1e-6;

    @ParameterizedTest
    @CsvSource({"3, 1, 6, 100", "4, 1, 3, 40", "3, 2, 3, 60", "2, 4, 5, 60"})
    void theOptimumIsFoundAndProven(int warehouses, int products, int mostStock, int cases) {
        for (int seed = 0; seed < cases; seed++) {
            List<ProductStock> stocks =
                    RandomStock.tiny(new Random(31L * seed + warehouses), warehouses, products, mostStock);
            double least = leastCost(stocks);
            TransferPlan plan = TransferPlanner.plan(stocks, CLOSE, Long.MAX_VALUE, Progress.NONE);
            assertEquals(Guarantee.OPTIMAL, plan.guarantee(), "seed " + seed);
            assertEquals(RandomStock.cost(stocks, plan.shipments()), plan.cost(), 1e-9, "seed " + seed);
            assertEquals(least, plan.cost(), CLOSE * least + 1e-9, "seed " + seed);

            // The planner reports no bound above its cost, which would hide a false one. So each is tried alone.
            assertBoundsHold(stocks, least, seed);
        }
    }

    @Test
    void branchingFindsTheBestOfAllSetsOfRoutes() {
        for (int seed = 0; seed < 12; seed++) {
            List<ProductStock> stocks = RandomStock.shops(seed, 4, 1, 12, 9, mean -> Distributions.poisson(mean));
            TransferProblem problem = TransferProblem.of(stocks, Long.MAX_VALUE);
            double least = Double.POSITIVE_INFINITY;
            for (int set = 0; set < 1 << problem.routes().size(); set++) {
                int open = set;
                long[] room = problem.routes()
                        .all()
                        .mapToLong(route -> (open >> route & 1) * problem.routes().limit[route])
                        .toArray();
                least = Math.min(
                        least,
                        problem.cost(SeparateFlows.within(problem, k -> room, Progress.NONE)
                                .plan()));
            }
            assertBoundsHold(stocks, least, seed);
        }
    }

    /** Without a local search, so that the programme has to find the optimum itself. */
    private static void assertBoundsHold(List<ProductStock> stocks, double least, int seed) {
        TransferProblem problem = TransferProblem.of(stocks, Long.MAX_VALUE);
        Incumbent best = new Incumbent(problem, CLOSE, Progress.NONE);
        SeparateFlows relaxed = SeparateFlows.relaxed(problem, Progress.NONE);
        best.raiseBound(relaxed.bound());
        LagrangianBound lagrangian = new LagrangianBound(problem, relaxed, 4, 100);
        lagrangian.climb(1, best);
        assertTrue(best.bound() <= least + 1e-9, "seed " + seed);
        new CutAndBranch(problem, best, Long.MAX_VALUE / 1000, Progress.NONE).solve(lagrangian);
        assertEquals(least, best.cost(), CLOSE * least + 1e-9, "seed " + seed);
        assertEquals(least, best.bound(), CLOSE * least + 1e-9, "seed " + seed);
    }

    /** Goes through the products, and keeps the least cost for each way to load the routes. */
    private static double leastCost(List<ProductStock> stocks) {
        int size = stocks.get(0).points().size();
        TransferTerms terms = stocks.get(0).network().transferTerms();
        Map<List<Integer>, Double> least = Map.of(Collections.nCopies(size * size, 0), 0.0);
        for (ProductStock stock : stocks) {
            Map<List<Integer>, Double> next = new HashMap<>();
            for (List<Shipment> plan : plans(stock, 0, new ArrayList<>())) {
                double cost = RandomStock.cost(stock, plan);
                least.forEach((before, sum) -> {
                    List<Integer> loads = new ArrayList<>(before);
                    double total = sum + cost;
                    for (Shipment shipment : plan) {
                        int route = shipment.from() * size + shipment.to();
                        double limit = terms.limit(shipment.from(), shipment.to());
                        int load = loads.get(route) + (int) shipment.quantity();
                        total += load > limit
                                ? Double.POSITIVE_INFINITY
                                : loads.get(route) == 0 ? terms.charge(shipment.from(), shipment.to()) : 0;
                        loads.set(route, Double.isFinite(limit) ? load : 1);
                    }
                    if (Double.isFinite(total)) {
                        next.merge(loads, total, Math::min);
                    }
                });
            }
            least = next;
        }
        return least.values().stream().mapToDouble(cost -> cost).min().orElseThrow();
    }

    /** All whole quantities on the routes from this one on, within the senders' stock. */
    private static List<List<Shipment>> plans(ProductStock stock, int route, List<Shipment> chosen) {
        int size = stock.points().size();
        if (route == size * size) {
            return List.of(List.copyOf(chosen));
        }
        int from = route / size;
        List<List<Shipment>> plans = new ArrayList<>(plans(stock, route + 1, chosen));
        double left = stock.points().get(from).stock()
                - chosen.stream()
                        .filter(sent -> sent.from() == from)
                        .mapToDouble(Shipment::quantity)
                        .sum();
        for (int quantity = 1; quantity <= left && stock.network().routes().isOpen(from, route % size); quantity++) {
            chosen.add(new Shipment(from, route % size, quantity));
            plans.addAll(plans(stock, route + 1, chosen));
            chosen.remove(chosen.size() - 1);
        }
        return plans;
    }
}
