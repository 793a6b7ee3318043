package lateral.forecast;

import static lateral.core.series.PeriodLength.WEEK;
import static lateral.forecast.Sales.ahead;
import static lateral.forecast.Sales.auto;
import static lateral.forecast.Sales.noise;
import static lateral.forecast.Sales.periods;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeerTrend;
import lateral.core.series.Series;
import lateral.forecast.Forecast.DemandRange;
import org.junit.jupiter.api.Test;

/** Where the past says little, a forecast must borrow, shrink or widen. */
class ThinEvidenceTest {
    private static final int WEEKS = 104;

    private static Series weeks(int count, int warehouses, long seed, Sales.Law law) {
        return Sales.of(periods(WEEK, count), warehouses, seed, law);
    }

    private static PeerTrend peers(IntFunction<ForecastBasis> products) {
        return Peers.trend(IntStream.rangeClosed(1, 6)
                .mapToObj(products)
                .map(Peers.ProductTotals::of)
                .toList());
    }

    private static double width(DemandRange range) {
        return (range.high() - range.low()) / range.mean();
    }

    @Test
    void aProductOfOneOrTwoWeeksHasItsSalesAndAWideRange() {
        PeerTrend peers = peers(seed -> auto(
                weeks(WEEKS, 1, seed, (warehouse, week, random) -> 3000 * Math.exp(-week / 30.0) * noise(random))));
        List<LocalDate> dates = periods(WEEK, WEEKS).dates();
        for (int age = 1; age <= 2; age++) {
            Series young =
                    Sales.of(periods(WEEK, dates.subList(WEEKS - age, WEEKS)), 1, (warehouse, week, random) -> 50);
            DemandRange range = ahead(auto(young).among(peers), 1).range(0);
            assertEquals(50, range.mean(), 6);
            assertTrue(width(range) > 0.7, range.toString());
        }
    }

    @Test
    void theRangesOfYoungProductsHoldAndAreAsWideAsTheOthersNoise() {
        Sales.Law lumpy = (warehouse, week, random) -> 40 * Math.exp(0.7 * random.nextGaussian());
        PeerTrend peers = peers(seed -> auto(weeks(WEEKS, 1, seed, lumpy)));
        List<LocalDate> dates = periods(WEEK, WEEKS).dates().subList(WEEKS - 5, WEEKS);
        int[] held = new int[2];
        for (int seed = 1; seed <= 200; seed++) {
            Series young = Sales.of(periods(WEEK, dates), 1, 100 + seed, lumpy);
            for (int among = 0; among < 2; among++) {
                Forecast forecast = new Forecaster(auto(young).among(among == 0 ? PeerTrend.NONE : peers))
                        .replay()
                        .forecast(4, Progress.NONE)
                        .orElseThrow();
                held[among] += forecast.range(0).holds(young.columns()[0][4]) ? 1 : 0;
            }
        }
        assertTrue(held[1] >= 160 && held[1] > held[0], Arrays.toString(held));
    }

    @Test
    void thePlannersForecastNeedsNoHistory() {
        Series none = Series.empty(periods(WEEK, 30)).including(0, 1);
        Series own = weeks(31, 1, 1, (warehouse, week, random) -> week < 30 ? Double.NaN : 300);
        ForecastBasis basis = new ForecastBasis(none, List.of(), Optional.of(own));
        assertEquals(
                Optional.empty(),
                new Obstacles(basis, Integer::toString).to(own.periods().number(30)));
        Forecast forecast = ahead(basis, 1);
        assertEquals(300, forecast.range(0).mean(), 1e-6);
        assertTrue(width(forecast.range(0)) > 0.7);
        assertEquals(0, forecast.range(1).high());
        assertEquals(Set.of(1), forecast.blind());
    }

    private static ForecastBasis promoted(int seed, IntPredicate weeks, double uplift) {
        return auto(
                weeks(
                        WEEKS,
                        2,
                        seed,
                        (warehouse, week, random) -> (weeks.test(week) ? uplift : 1) * 100 * noise(random)),
                new CalendarColumn(
                        "offer", weeks(WEEKS + 2, 2, 1, (warehouse, week, random) -> weeks.test(week) ? 1 : 0)));
    }

    @Test
    void aFirstPromotionDoesWhatThoseOfTheOthersDidUntilItsOwnTell() {
        PeerTrend peers = peers(seed -> promoted(seed, week -> week % 17 == seed + 5, seed == 1 ? 500 : 3));
        ForecastBasis first = promoted(9, week -> week == WEEKS, 1);
        assertEquals(100, ahead(first, 1).range(0).mean(), 10);
        assertEquals(300, ahead(first.among(peers), 1).range(0).mean(), 35);
        assertTrue(width(ahead(first.among(peers), 1).range(0)) > 0.7);
        assertEquals(100, ahead(first.among(peers), 2).range(0).mean(), 10);
        ForecastBasis weak = promoted(9, week -> week > 40 && week % 13 == 0, 1.5);
        assertEquals(150, ahead(weak.among(peers), 1).range(0).mean(), 25);
    }

    @Test
    void aPriceThatHasBarelyMovedSaysLittleAboutOneFarAway() {
        // The ten cents happen to come with a rise in demand.
        Series price = weeks(
                WEEKS + 1, 1, 1, (warehouse, week, random) -> week == WEEKS ? 27.5 : week / 9 % 2 == 0 ? 20 : 19.9);
        Series sales = weeks(
                WEEKS, 1, 1, (warehouse, week, random) -> (week / 9 % 2 == 0 ? 110 : 100) + 2 * random.nextGaussian());
        DemandRange range =
                ahead(auto(sales, new CalendarColumn("price", price)), 1).range(0);
        assertEquals(105, range.mean(), 35);
        assertTrue(width(range) > 0.7 && range.low() < 100, range.toString());
    }

    @Test
    void underSteadyGrowthTheRangeFarAheadStaysWide() {
        IntToDoubleFunction mean = week -> 20 + 0.28 * week * week;
        ForecastBasis basis = auto(weeks(
                WEEKS,
                1,
                1,
                (warehouse, week, random) -> mean.applyAsDouble(week) * (1 + 0.01 * random.nextGaussian())));
        for (int periods : new int[] {26, 52}) {
            DemandRange range = ahead(basis, periods).range(0);
            assertTrue(width(range) > 0.2 && range.holds(mean.applyAsDouble(WEEKS + periods - 1)), range.toString());
        }
    }

    @Test
    void aPeakThatWasSeenOnceMayStayAway() {
        Sales.Law law = (warehouse, week, random) -> week % 52 == 0 && week > 0 ? 1000 : 100 * noise(random);
        DemandRange once = ahead(auto(weeks(WEEKS, 2, 1, law)), 1).range(0);
        assertTrue(once.low() < 150 && once.high() > 1000, once.toString());
        assertTrue(ahead(auto(weeks(WEEKS + 104, 2, 1, law)), 1).range(0).low() > 700);
    }

    @Test
    void aSlipOfThePenDoesNotStayInAProductsShare() {
        PeerTrend peers = peers(seed -> auto(weeks(WEEKS, 1, seed, (warehouse, week, random) -> 100 * noise(random))));
        Series slipped = weeks(
                WEEKS,
                1,
                1,
                (warehouse, week, random) -> week == WEEKS - 2 ? 1e6 : (10 + week) * (1 + 0.3 * random.nextGaussian()));
        assertTrue(
                ahead(auto(slipped).among(peers), 1).scenarios().distribution(0).quantile(0.5) < 200);
    }
}
