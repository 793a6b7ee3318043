package lateral.forecast;

import static lateral.core.series.PeriodLength.WEEK;
import static lateral.forecast.Sales.ahead;
import static lateral.forecast.Sales.auto;
import static lateral.forecast.Sales.noise;
import static lateral.forecast.Sales.periods;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Routes;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.Distributions;
import lateral.core.series.Adjustment;
import lateral.core.series.Adjustment.Kind;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Lifespan;
import lateral.core.series.Lineage;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.core.series.Steering;
import lateral.core.series.Steering.Relative;
import lateral.core.series.Steering.Successor;
import lateral.forecast.Forecast.DemandRange;
import org.junit.jupiter.api.Test;

class SteeringTest {
    private static final int WEEKS = 130;
    private static final Periods PAST = periods(WEEK, WEEKS);
    private static final long NEXT = PAST.number(WEEKS - 1) + 1;
    private static final List<String> NAMES = List.of("A", "B");
    private static final Sales.Law FLAT = (warehouse, week, random) -> Math.rint(200 * (warehouse + 1) * noise(random));
    private static final Sales.Law SUMMERS = (warehouse, week, random) -> Math.rint(summers(week) * noise(random));
    private static final Series NOTHING = Series.empty(PAST).including(0, 1);

    private static double summers(int week) {
        return 200 - 100 * Math.cos(2 * Math.PI * week / 52.18);
    }

    private static ForecastBasis steered(
            ForecastBasis basis, Lineage<Relative> product, Map<String, Lineage<String>> sites, Adjustment... changes) {
        return basis.steeredBy(new Steering(NAMES, product, Optional.empty(), sites, List.of(changes)));
    }

    private static Relative old(ForecastBasis basis) {
        Network network = new Network(
                NAMES.stream().map(name -> Warehouse.of(name, 0, 1, 9)).toList(),
                Routes.none(2),
                Demand.independent(Distributions.constant(0), Distributions.constant(0)));
        return new Relative(
                "Old", network, basis.steering().names().isEmpty() ? steered(basis, Lineage.none(), Map.of()) : basis);
    }

    private static <T> Lineage<T> like(T other, double share) {
        return new Lineage<>(Optional.of(other), share, List.of(), Lifespan.ALWAYS);
    }

    private static <T> Lineage<T> replaces(T other) {
        return new Lineage<>(Optional.empty(), 1, List.of(other), Lifespan.ALWAYS);
    }

    private static ForecastBasis sold(Sales.Law law) {
        return auto(Sales.of(PAST, 2, law));
    }

    private static ForecastBasis soldSince(int age, Sales.Law law) {
        return auto(Sales.of(
                periods(WEEK, PAST.dates().subList(WEEKS - age, WEEKS)),
                2,
                (warehouse, week, random) -> law.demand(warehouse, WEEKS - age + week, random)));
    }

    private static double mean(ForecastBasis basis, int periods, int column) {
        return ahead(basis, periods).range(column).mean();
    }

    private static Adjustment next(String warehouse, Kind kind, double value) {
        return new Adjustment(NEXT, NEXT, Optional.of(warehouse).filter(name -> !name.isEmpty()), kind, value);
    }

    @Test
    void aLikenessGivesItsShareItsPatternAndAWiderRange() {
        ForecastBasis basis = steered(auto(NOTHING), like(old(sold(SUMMERS)), 0.5), Map.of());
        assertEquals(150, mean(basis, 1, 0), 15);
        assertEquals(50, mean(basis, 27, 0), 10);
        assertTrue(ahead(basis, 1).scenarios().distribution(0).standardDeviation() > 40);
        ForecastBasis second = steered(auto(NOTHING), like(old(basis), 2), Map.of());
        assertEquals(300, mean(second, 1, 1), 30);
    }

    @Test
    void itsOwnSalesTakeOverAndThePatternStays() {
        Lineage<Relative> guess = like(old(sold(SUMMERS)), 0.5);
        double afterOne = mean(steered(soldSince(1, SUMMERS), guess, Map.of()), 1, 0);
        assertTrue(afterOne > 180 && afterOne < 280, "" + afterOne);
        ForecastBasis afterTen = steered(soldSince(10, SUMMERS), guess, Map.of());
        assertEquals(300, mean(afterTen, 1, 0), 30);
        assertEquals(100, mean(afterTen, 27, 0), 20);
        assertEquals(
                PAST.labels().get(WEEKS - 9),
                new Forecaster(afterTen)
                        .replay()
                        .forecast(1, Progress.NONE)
                        .orElseThrow()
                        .period());
    }

    @Test
    void aNewStoreIsLikeAnotherInItsPromotionsToo() {
        Series offers = Sales.of(periods(WEEK, WEEKS + 2), 1, (warehouse, week, random) -> week % 10 == 0 ? 1 : 0);
        Series sales = Sales.of(PAST, 1, (warehouse, week, random) -> (week % 10 == 0 ? 400 : 200) * noise(random));
        ForecastBasis basis = steered(
                auto(sales.including(1), new CalendarColumn("offer", offers)),
                Lineage.none(),
                Map.of("B", like("A", 0.5)));
        assertEquals(Optional.empty(), new Obstacles(basis, NAMES::get).to(NEXT));
        assertEquals(200, mean(basis, 1, 1), 25);
        assertEquals(100, mean(basis, 2, 1), 12);
    }

    @Test
    void aSuccessorTakesTheHistoryAcrossAnOverlapOrAGap() {
        Relative halved = old(sold((warehouse, week, random) -> (week < WEEKS - 6 ? 200 : 80) * noise(random)));
        assertEquals(
                200,
                mean(steered(soldSince(6, (warehouse, week, random) -> 120), replaces(halved), Map.of()), 1, 0),
                15);
        Relative soldOut = old(sold((warehouse, week, random) -> week < WEEKS - 6 ? 200 * noise(random) : 0));
        assertEquals(200, mean(steered(auto(NOTHING), replaces(soldOut), Map.of()), 1, 0), 15);
    }

    @Test
    void whatIsReplacedSellsUntilItsSuccessorOpens() {
        Successor later = new Successor("New", Lifespan.ALWAYS.opening(NEXT + 1));
        ForecastBasis old =
                sold(FLAT).steeredBy(new Steering(NAMES, Lineage.none(), Optional.of(later), Map.of(), List.of()));
        assertEquals(200, mean(old, 1, 0), 10);
        assertEquals(0, mean(old, 2, 0));
        ForecastBasis moved =
                steered(auto(Sales.of(PAST, 1, FLAT).including(1)), Lineage.none(), Map.of("B", replaces("A")));
        assertEquals(0, mean(moved, 1, 0));
        assertEquals(200, mean(moved, 1, 1), 10);
    }

    @Test
    void thereIsNoDemandBeforeItOpensOrAfterItCloses() {
        Lineage<String> season = new Lineage<>(Optional.empty(), 1, List.of(), new Lifespan(NEXT + 1, NEXT + 2));
        ForecastBasis basis = steered(sold(FLAT), Lineage.none(), Map.of("A", season));
        for (int step = 1; step <= 4; step++) {
            assertEquals(step == 2 || step == 3 ? 200 : 0, mean(basis, step, 0), 10);
            assertEquals(400, mean(basis, step, 1), 20);
        }
    }

    @Test
    void anAdjustmentSetsTheMeanAndScalesTheSpread() {
        Forecast plain = ahead(sold(FLAT), 1);
        ForecastBasis basis = steered(
                sold(FLAT),
                Lineage.none(),
                Map.of(),
                next("A", Kind.FORECAST, 777),
                next("", Kind.FACTOR, 0.5),
                next("B", Kind.FACTOR, 0.5));
        Forecast adjusted = ahead(basis, 1);
        assertEquals(777, adjusted.range(0).mean(), 0.01);
        assertEquals(plain.range(1).mean() / 4, adjusted.range(1).mean(), 0.01);
        assertEquals(
                plain.range(0).high() / plain.range(0).mean(), adjusted.range(0).high() / 777, 0.01);
        assertEquals(Map.of(0, plain.range(0).mean(), 1, plain.range(1).mean()), adjusted.unadjusted());
        assertEquals(Map.of(), ahead(basis, 2).unadjusted());
    }

    @Test
    void aForecastWithoutAWarehouseIsTheirTotal() {
        Forecast shared = ahead(steered(sold(FLAT), Lineage.none(), Map.of(), next("", Kind.FORECAST, 900)), 1);
        assertEquals(300, shared.range(0).mean(), 10);
        assertEquals(900, shared.range(0).mean() + shared.range(1).mean(), 0.02);
        Forecast unknown = ahead(
                steered(
                        auto(NOTHING),
                        Lineage.none(),
                        Map.of(),
                        next("", Kind.FORECAST, 900),
                        next("A", Kind.FORECAST, 100)),
                1);
        assertEquals(800, unknown.range(1).mean(), 1e-6);
        assertTrue(unknown.range(1).high() > 1100);
    }

    @Test
    void aSlowSellerThatIsRaisedGetsMoreCustomersAndNotLargerOnes() {
        ForecastBasis slow = sold((warehouse, week, random) -> random.nextInt(20) == 0 ? 1 : 0);
        DemandRange range = ahead(steered(slow, Lineage.none(), Map.of(), next("A", Kind.FORECAST, 100)), 1)
                .range(0);
        assertTrue(range.low() > 20 && range.high() < 300, range.toString());
    }

    @Test
    void aFactorThatHasHeldForLongDoesNotCountTwice() {
        ForecastBasis basis = steered(
                sold((warehouse, week, random) -> (week < WEEKS - 30 ? 200 : 100) * noise(random)),
                Lineage.none(),
                Map.of(),
                new Adjustment(NEXT - 30, NEXT, Optional.empty(), Kind.FACTOR, 0.5));
        assertEquals(100, mean(basis, 1, 0), 6);
        assertEquals(200, mean(basis, 2, 0), 12);
    }
}
