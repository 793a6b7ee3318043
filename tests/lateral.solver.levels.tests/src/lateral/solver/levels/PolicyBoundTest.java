package lateral.solver.levels;

import static lateral.solver.levels.LeadTimesTest.shop;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import lateral.core.Network;
import lateral.core.OrderTerms;
import lateral.core.Progress;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The best policy of all, found by dynamic programming, lies between the bound and the cost of the best levels. */
class PolicyBoundTest {
    private static final Demand DEMAND = Demand.independent(
            Distributions.discrete(new double[] {0, 1, 2}, new double[] {0.4, 0.3, 0.3}),
            Distributions.discrete(new double[] {0, 2}, new double[] {0.6, 0.4}));

    private static Network network(
            Shortages shortages, double route, int first, int second, double price, double shortage) {
        return LeadTimesTest.network(shortages, route, DEMAND, shop(0, 6, first), shop(price, shortage, second))
                .withUnits(Units.WHOLE);
    }

    private static Plan optimize(Network network) {
        return new Planner(network, Settings.defaults().withTolerance(0.005), Progress.NONE).optimize();
    }

    @ParameterizedTest
    @CsvSource({
        "LOST,        0,        1, 1, 0, 6",
        "LOST,        2,        1, 1, 0, 6",
        "LOST,        1,        1, 2, 0, 6",
        "LOST,        0.5,      0, 2, 0, 3",
        "LOST,        Infinity, 2, 1, 1, 4",
        "LOST,        1,        1, 1, 3, 12",
        "BACKORDERED, 0,        1, 1, 0, 6",
        "BACKORDERED, 2,        1, 1, 0, 6",
        "BACKORDERED, 7.5,      1, 1, 0, 6",
        "BACKORDERED, 1,        0, 1, 0, 6",
        "BACKORDERED, 0.5,      1, 1, 0, 1",
        "BACKORDERED, 1,        1, 1, 3, 6"
    })
    void theBoundHoldsAndTheLevelsAreNear(
            Shortages shortages, double route, int first, int second, double price, double shortage) {
        Network network = network(shortages, route, first, second, price, shortage);
        Plan plan = optimize(network);
        double best = BestPolicy.cost(network);
        double cost = plan.evaluation().cost().total();
        String figures = "bound " + plan.lowerBound() + ", best " + best + ", levels " + cost;
        assertTrue(plan.lowerBound() <= best + 1e-4 && plan.lowerBound() > 0.6 * best, figures);
        assertTrue(cost + 2 * plan.evaluation().halfWidth() >= best - 1e-4 && cost < 1.15 * best, figures);
    }

    @ParameterizedTest
    @CsvSource({"Infinity, 1, 1", "20, 1, 1", "2, 0, 0"})
    void whatIsCalledOptimalIsTheBestPolicyOfAll(double route, int first, int second) {
        Network network = network(Shortages.BACKORDERED, route, first, second, 1, 6);
        Plan plan = optimize(network);
        assertEquals(Status.EXACT, plan.status());
        assertEquals(BestPolicy.cost(network), plan.evaluation().cost().total(), 1e-4);
    }

    /** Customers at the dear warehouse had better wait for stock from the cheap one, which no levels can bring about. */
    @Test
    void theBestLevelsAreNotCalledOptimalIfAnotherPolicyIsBetter() {
        Network network = network(Shortages.BACKORDERED, 1, 0, 0, 3, 1);
        Plan plan = optimize(network);
        double best = BestPolicy.cost(network);
        assertEquals(Status.BOUNDED, plan.status());
        assertTrue(plan.lowerBound() <= best
                && best < 0.9 * plan.evaluation().cost().total());
    }

    /** The optimal costs are Zipkin's (2008). */
    @ParameterizedTest
    @CsvSource({"4, 4, 4.73", "9, 2, 6.09"})
    void forOneWarehouseWithLostSalesTheBoundIsNearThePublishedOptimum(double shortage, int leadTime, double optimum) {
        Network network = LeadTimesTest.network(
                Shortages.LOST, 0, Demand.independent(Distributions.poisson(5)), shop(0, shortage, leadTime));
        double bound = optimize(network).lowerBound();
        assertTrue(bound < optimum && bound > 0.88 * optimum, "bound " + bound);
    }

    @ParameterizedTest
    @CsvSource({
        "LOST, 0.5, 1, 2, 0, 0",
        "LOST, 2, 0, 0, 3, 0",
        "LOST, 4, 1, 1, 0, 2",
        "BACKORDERED, 0.5, 1, 0, 0, 3",
        "BACKORDERED, 2, 0, 2, 0, 0",
        "BACKORDERED, 7, 1, 1, 2, 0"
    })
    void theBoundAlsoHoldsUnderOrderTerms(
            Shortages shortages, double route, int leadTime, double setup, double minimum, double multiple) {
        Network free = network(shortages, route, leadTime, leadTime, 0, 6);
        OrderTerms terms = OrderTerms.NONE.withSetup(setup).withLots(minimum, multiple);
        Network network = free.withWarehouses(
                free.warehouses().stream().map(site -> site.withTerms(terms)).toList());
        Plan plan = optimize(network);
        double best = BestPolicy.cost(network);
        double cost = plan.evaluation().cost().total();
        String figures = "bound " + plan.lowerBound() + ", best " + best + ", rules " + cost;
        assertTrue(plan.lowerBound() <= best + 1e-4 && plan.lowerBound() > 0.5 * best, figures);
        assertTrue(cost < 1.1 * best, figures);
    }
}
