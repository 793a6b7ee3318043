package lateral.solver.transfers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Shipment;
import lateral.core.TransferTerms;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.solver.engine.statistics.CoveredDemand;
import lateral.solver.transfers.TransferPlan.Guarantee;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransferPlannerTest {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private static TransferPlan plan(List<ProductStock> stocks) {
        return TransferPlanner.plan(stocks, 1e-6, Long.MAX_VALUE, Progress.NONE);
    }

    private static Stockpoint point(double stock, double shortage, Distribution demand) {
        return new Stockpoint(stock, NO_LIMIT, 0, 1, shortage, CoveredDemand.of(demand));
    }

    private static ProductStock pair(TransferTerms terms, Units units, Stockpoint sender, Stockpoint receiver) {
        return RandomStock.product(Routes.of(2, (from, to) -> 0.5), terms, units, List.of(sender, receiver));
    }

    /** Allen's condition: the chances of running out differ by the route's cost over h + p. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e6})
    void continuousDemandIsBalancedAtAnyScale(double scale) {
        Distribution first = Distributions.normal(100 * scale, 20 * scale);
        Distribution second = Distributions.gamma(50 * scale, 30 * scale);
        TransferPlan plan = plan(List.of(
                pair(TransferTerms.NONE, Units.DIVISIBLE, point(170 * scale, 9, first), point(10 * scale, 9, second))));
        double sent = plan.shipments().get(0).get(0).quantity();
        assertEquals(Guarantee.OPTIMAL, plan.guarantee());
        assertEquals(0.5 / 10, first.cumulative(170 * scale - sent) - second.cumulative(10 * scale + sent), 2e-4);
    }

    @Test
    void wholeUnitsOfAWideLawAreTheBestWholeNumber() {
        ProductStock stock = pair(
                TransferTerms.NONE.withPack(12),
                Units.WHOLE,
                point(9000, 9, Distributions.poisson(5000)),
                point(7, 9, Distributions.normal(3000, 700)));
        double least = NO_LIMIT;
        for (int sent = 12; sent <= 9000; sent += 12) {
            least = Math.min(least, RandomStock.cost(stock, List.of(new Shipment(0, 1, sent))));
        }
        TransferPlan plan = plan(List.of(stock));
        assertEquals(Guarantee.OPTIMAL, plan.guarantee());
        assertEquals(least, RandomStock.cost(stock, plan.shipments().get(0)), 1e-6 * least);
    }

    @Test
    void quantitiesKeepTheirDecimals() {
        Stockpoint sender = point(10.3, 9, Distributions.constant(0.1));
        Stockpoint receiver = point(0.1, 9, Distributions.constant(0.3));
        assertEquals(
                List.of(new Shipment(0, 1, 0.2)),
                plan(List.of(pair(TransferTerms.NONE, Units.DIVISIBLE, sender, receiver)))
                        .shipments()
                        .get(0));
        TransferTerms thirds =
                TransferTerms.of(2, (from, to) -> 0, (from, to) -> 1).withPack(1 / 3.0);
        assertEquals(
                List.of(new Shipment(0, 1, 1)),
                plan(List.of(pair(thirds, Units.DIVISIBLE, sender, point(0, 9, Distributions.constant(5)))))
                        .shipments()
                        .get(0));
    }

    @Test
    void aTransferThatWouldNotPayAloneRidesAlong() {
        TransferTerms van = TransferTerms.of(2, (from, to) -> 30, (from, to) -> NO_LIMIT);
        ProductStock small =
                pair(van, Units.WHOLE, point(2, 9, Distributions.constant(0)), point(0, 9, Distributions.constant(2)));
        assertEquals(List.of(List.of()), plan(List.of(small)).shipments());
        TransferPlan both = plan(List.of(small, small));
        assertEquals(List.of(List.of(new Shipment(0, 1, 2)), List.of(new Shipment(0, 1, 2))), both.shipments());
        assertEquals(32, both.cost(), 1e-9);
    }

    @Test
    void nothingToGainIsProvenToo() {
        Stockpoint content = point(5, 9, Distributions.constant(5));
        Stockpoint empty = point(0, 0, Distributions.constant(0));
        TransferTerms van = TransferTerms.of(2, (from, to) -> 3, (from, to) -> 4);
        for (Stockpoint both : List.of(content, empty)) {
            TransferPlan plan = plan(List.of(pair(van, Units.DIVISIBLE, both, both)));
            assertEquals(Guarantee.OPTIMAL, plan.guarantee());
            assertEquals(0, plan.cost());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 20, NO_LIMIT})
    void eightWarehousesWithContinuousDemandAreProven(double limit) {
        List<ProductStock> stocks = RandomStock.shops(3, 8, 1, 15, limit, mean -> Distributions.normal(mean, mean / 3));
        TransferPlan plan = plan(stocks);
        assertEquals(Guarantee.OPTIMAL, plan.guarantee());
        assertEquals(RandomStock.cost(stocks, plan.shipments()), plan.cost(), 1e-7);
    }

    @Test
    void sharedLimitsWithoutChargesAreALinearProgramme() {
        List<ProductStock> stocks = RandomStock.shops(5, 5, 6, 0, 14, mean -> Distributions.poisson(mean));
        TransferPlan plan = plan(stocks);
        assertEquals(Guarantee.OPTIMAL, plan.guarantee());
        assertEquals(RandomStock.cost(stocks, plan.shipments()), plan.cost(), 1e-7);
    }

    @Test
    void aCatalogueGetsTheSamePlanEveryTimeAndASmallGap() {
        List<ProductStock> stocks = RandomStock.shops(1, 6, 20, 100, 90, mean -> Distributions.poisson(mean));
        TransferPlan plan = plan(stocks);
        assertEquals(plan, plan(stocks));
        assertEquals(RandomStock.cost(stocks, plan.shipments()), plan.cost(), 1e-6);
        assertTrue(plan.lowerBound() > 0.98 * plan.cost(), plan.lowerBound() + " against " + plan.cost());
    }

    @Test
    void aStopAtAnyMomentLeavesAValidPlanAndATrueBound() {
        List<ProductStock> stocks = RandomStock.shops(2, 5, 2, 20, 12, mean -> Distributions.poisson(mean));
        AtomicInteger polls = new AtomicInteger();
        TransferPlan finished = TransferPlanner.plan(stocks, 1e-6, Long.MAX_VALUE, () -> polls.incrementAndGet() < 0);
        assertEquals(Guarantee.OPTIMAL, finished.guarantee());
        int all = polls.get();
        for (int allowed : new int[] {0, 1, 3, 50, 400, all / 2, all - 40, all - 10}) {
            polls.set(0);
            TransferPlan plan =
                    TransferPlanner.plan(stocks, 1e-6, Long.MAX_VALUE, () -> polls.incrementAndGet() > allowed);
            assertTrue(plan.guarantee() == Guarantee.STOPPED || allowed > all / 2, "after " + allowed);
            assertEquals(RandomStock.cost(stocks, plan.shipments()), plan.cost(), 1e-7);
            assertTrue(plan.lowerBound() <= finished.cost() + 1e-7);
        }
    }

    @Test
    void whatCannotBeHonouredIsRefused() {
        Stockpoint any = point(5, 9, Distributions.poisson(3));
        List<ProductStock> disagreeing = List.of(
                pair(TransferTerms.of(2, (from, to) -> 3, (from, to) -> 4), Units.WHOLE, any, any),
                pair(TransferTerms.of(2, (from, to) -> 5, (from, to) -> 4), Units.WHOLE, any, any));
        assertEquals(
                UnsolvableException.Reason.NOT_SUPPORTED,
                assertThrows(UnsolvableException.class, () -> plan(disagreeing)).reason());
        assertThrows(
                IllegalArgumentException.class,
                () -> pair(TransferTerms.NONE.withPack(Math.PI), Units.WHOLE, any, any));
        assertEquals(
                UnsolvableException.Reason.TOO_LARGE,
                assertThrows(
                                UnsolvableException.class,
                                () -> TransferPlanner.plan(disagreeing.subList(0, 1), 1e-6, 100, Progress.NONE))
                        .reason());
    }
}
