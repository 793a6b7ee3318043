package lateral.solver.levels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of one warehouse under order terms, beside the literature and the best of all policies. */
class ReorderRulesTest {

    /** For a longer hunt: {@code -Dlateral.mixes=500}. */
    private static final int MIXES = Integer.getInteger("lateral.mixes", 16);

    private static Network alone(Warehouse site, Distribution law, Shortages shortages) {
        return new Network(
                List.of(site),
                Routes.none(1),
                Demand.independent(law),
                Horizon.REPEATING,
                Units.WHOLE,
                shortages,
                0,
                TransferTerms.NONE);
    }

    /** Table 1 of Zheng and Federgruen (1991). */
    @ParameterizedTest
    @CsvSource({
        "10, 6, 40, 35.022",
        "15, 10, 49, 42.698",
        "22, 16, 68, 51.632",
        "23, 17, 52, 52.757",
        "40, 33, 87, 64.512",
        "61, 52, 131, 77.929",
        "63, 54, 73, 78.287"
    })
    void aSetUpCostGivesThePublishedRule(double mean, double reorderPoint, double maximum, double cost) {
        Warehouse site = Warehouse.of("A", 0, 1, 9).withTerms(OrderTerms.NONE.withSetup(64));
        Plan plan = new Planner(alone(site, Distributions.poisson(mean), Shortages.BACKORDERED)).optimize();
        ReorderRule rule = plan.evaluation().warehouses().get(0).rule().orElseThrow();
        assertEquals(cost, plan.evaluation().cost().total(), 1e-3);
        assertEquals(maximum, rule.maximum());
        assertEquals(reorderPoint, rule.reorderPoint());
        assertEquals(cost, plan.lowerBound(), 5e-3 * cost);
    }

    static IntStream seeds() {
        return IntStream.range(0, MIXES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBestOfAllPoliciesLiesBetweenTheBoundAndARuleThatIsNearIt(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean lost = seed % 2 == 1;
        int multiple = random.nextBoolean() ? random.nextInt(2, 9) : 0;
        OrderTerms terms = OrderTerms.NONE
                .withDays(OrderDays.every(random.nextInt(1, 4), 0))
                .withSetup(random.nextBoolean() ? random.nextInt(2, 30) : 0)
                .withLots(multiple == 0 || random.nextBoolean() ? random.nextInt(2, 18) : 0, multiple);
        Warehouse site = Warehouse.of("A", 0, 1, random.nextInt(6, 25))
                .withLeadTime(random.nextInt(multiple > 2 ? 3 : 2))
                .withTerms(terms);
        Network network =
                alone(site, Distributions.poisson(random.nextInt(2, 7)), lost ? Shortages.LOST : Shortages.BACKORDERED);
        double best = BestPolicyAlone.cost(network);
        Plan plan = new Planner(network, Settings.defaults().withThreads(1), Progress.NONE).optimize();
        double cost = plan.evaluation().cost().total();
        double error = 2 * plan.evaluation().halfWidth() + 1e-4 * best;
        assertTrue(plan.lowerBound() <= best * (1 + 1e-4), plan.lowerBound() + " is no bound on " + best);
        // Where sales are lost, the best policy also asks how much of the position is still on its way. No rule can.
        double allowed = lost && site.leadTime() > 0 ? 1.04 : 1.005;
        assertTrue(cost >= best - error && cost <= allowed * best + error, cost + " against " + best);
    }

    /** The long run only ever sees 300, 200, 100 and 0 here. */
    @ParameterizedTest
    @CsvSource({"60, 240", "90, 210", "100, 0"})
    void stockThatTheLongRunNeverSeesGetsTheRightOrder(double stock, double order) {
        Warehouse site = Warehouse.of("A", 0, 1, 90).withStock(stock).withTerms(OrderTerms.NONE.withSetup(500));
        Evaluation plan = new Planner(alone(site, Distributions.constant(100), Shortages.LOST))
                .optimize()
                .evaluation();
        assertEquals(order, plan.warehouses().get(0).order());
        assertEquals(800.0 / 3, plan.cost().total(), 0.5);
    }

    @ParameterizedTest
    @CsvSource({"10, 0, 5", "0, 3, 20"})
    void certainDemandInCasesHasACertainCost(double demand, double display, double cost) {
        OrderTerms terms =
                OrderTerms.NONE.withDays(OrderDays.every(2, 0)).withLots(0, 20).withDisplay(display);
        Evaluation plan = new Planner(alone(
                        Warehouse.of("A", 0, 1, 9).withTerms(terms), Distributions.constant(demand), Shortages.LOST))
                .optimize()
                .evaluation();
        assertEquals(cost, plan.cost().total(), 0.01);
        assertEquals(0, plan.halfWidth(), 0.01);
    }
}
