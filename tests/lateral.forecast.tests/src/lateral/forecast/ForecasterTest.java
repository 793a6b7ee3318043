package lateral.forecast;

import static lateral.core.series.PeriodLength.DAY;
import static lateral.core.series.PeriodLength.MONTH;
import static lateral.core.series.PeriodLength.QUARTER;
import static lateral.core.series.PeriodLength.WEEK;
import static lateral.forecast.Sales.ahead;
import static lateral.forecast.Sales.auto;
import static lateral.forecast.Sales.counted;
import static lateral.forecast.Sales.days;
import static lateral.forecast.Sales.next;
import static lateral.forecast.Sales.noise;
import static lateral.forecast.Sales.periods;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeerTrend;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.Forecast.DemandRange;
import lateral.forecast.Sales.Law;
import lateral.forecast.internal.AlignedSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ForecasterTest {
    private static final Law WEEKLY = (warehouse, day, random) -> (day % 7 == 5 ? 200 : 100) * noise(random);

    private static Arguments pattern(String name, Periods periods, IntToDoubleFunction mean) {
        return arguments(name, periods, mean);
    }

    static Stream<Arguments> patterns() {
        return Stream.of(
                pattern("Saturdays", days(61), day -> day % 7 == 5 ? 200 : 100),
                pattern("under four weeks", days(26), day -> day % 7 == 5 ? 200 : 100),
                pattern("growth", periods(WEEK, 80), week -> 50 + 3 * week),
                pattern("decline", periods(MONTH, 36), month -> 500 * Math.pow(0.96, month)),
                pattern("a step up", days(156), day -> day < 150 ? 100 : 250),
                pattern("a step down", periods(WEEK, 86), week -> week < 80 ? 100 : 30),
                pattern("summers", periods(WEEK, 130), week -> 100 - 50 * Math.cos(2 * Math.PI * week / 52.18)),
                pattern("Decembers", periods(MONTH, 47), month -> month % 12 == 11 ? 180 : 100),
                pattern("fourth quarters", periods(QUARTER, 23), quarter -> quarter % 4 == 3 ? 180 : 100),
                pattern("counted days", counted(75), day -> day % 7 == 5 ? 200 : 100),
                pattern("counted months", counted(59), month -> month % 12 == 11 ? 180 : 100));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("patterns")
    void findsTheNextMean(String name, Periods periods, IntToDoubleFunction mean) {
        Forecast forecast =
                next(Sales.of(periods, 3, (warehouse, period, random) -> mean.applyAsDouble(period) * noise(random)));
        double expected = mean.applyAsDouble(periods.size());
        for (int column = 0; column < 3; column++) {
            assertEquals(expected, forecast.range(column).mean(), 0.15 * expected);
        }
    }

    @Test
    void aWeekFromSundayTakesTheCalendarOfItsOwnDays() {
        List<LocalDate> sundays = IntStream.range(0, 4)
                .mapToObj(week -> Sales.MONDAY.minusDays(1).plusWeeks(week))
                .toList();
        Series history = Sales.of(periods(WEEK, sundays).startingEarly(1), 1, (warehouse, week, random) -> 1);
        // The calendar starts on a Monday, and counts its days.
        Series calendar = Sales.of(days(40), 1, (warehouse, day, random) -> day);

        assertEquals(
                9,
                new AlignedSeries(calendar, history, false).at(history.periods().number(1))[0]);
    }

    static Stream<Arguments> sharpPeaks() {
        return Stream.of(
                pattern("the fourth December", periods(MONTH, 47), month -> month % 12 == 11 ? 300 : 100),
                pattern("the January after it", periods(MONTH, 48), month -> month % 12 == 11 ? 300 : 100),
                pattern("the second December", periods(MONTH, 23), month -> month % 12 == 11 ? 300 : 100),
                pattern("one week of the year", periods(WEEK, 206), week -> week % 52 == 50 ? 400 : 100),
                pattern("one of 13 periods", counted(51), period -> period % 13 == 12 ? 300 : 100),
                pattern("one counted week", counted(206), week -> week % 52 == 50 ? 400 : 100),
                pattern("August holidays", periods(MONTH, 43), month -> month % 12 == 7 ? 10 : 100),
                pattern("the fourth Saturday", days(26), day -> day % 7 == 5 ? 200 : 50),
                pattern("a year after a shift", periods(WEEK, 92), week -> week < 40 ? 100 : 300));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("sharpPeaks")
    void tellsAPeakThatComesBackFromAnOutlier(String name, Periods periods, IntToDoubleFunction mean) {
        Forecast forecast = next(Sales.of(
                periods, 3, (warehouse, period, random) -> mean.applyAsDouble(period) + 4 * random.nextGaussian()));
        double expected = mean.applyAsDouble(periods.size());
        for (int column = 0; column < 3; column++) {
            assertEquals(
                    expected, forecast.scenarios().distribution(column).quantile(0.5), Math.max(10, 0.07 * expected));
        }
    }

    @Test
    void aPeakAtOneWarehouseInOneYearIsAnOutlier() {
        Forecast forecast = next(Sales.of(
                periods(MONTH, 23),
                3,
                (warehouse, month, random) -> (warehouse == 0 && month == 11 ? 300 : 100) * noise(random)));
        assertEquals(100, forecast.scenarios().distribution(0).quantile(0.5), 15);
    }

    static Stream<Arguments> steadyDemand() {
        return Stream.of(
                arguments("normal days", days(150), (Law) (warehouse, day, random) -> 100 + 20 * random.nextGaussian()),
                arguments("few months", periods(MONTH, 36), (Law)
                        (warehouse, month, random) -> 100 + 30 * random.nextGaussian()),
                arguments(
                        "skewed", counted(80), (Law) (warehouse, week, random) -> 50 * Math.exp(random.nextGaussian())),
                arguments("intermittent", periods(WEEK, 100), (Law)
                        (warehouse, week, random) -> random.nextInt(10) < 3 ? 1 + random.nextInt(3) : 0),
                arguments("lumpy", days(150), (Law) (warehouse, day, random) -> random.nextInt(10) < 1 ? 20 : 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("steadyDemand")
    void losesUnderTwoPercentOnSteadyDemand(String name, Periods periods, Law law) {
        double[] total = new double[2];
        for (int seed = 1; seed <= 12; seed++) {
            double[] costs = Sales.costs(Sales.of(periods, 2, seed, law), periods.size() / 2);
            Arrays.setAll(total, which -> total[which] + costs[which]);
        }
        assertEquals(1, total[0] / total[1], 0.02);
    }

    @Test
    void constantDemandIsThePlainHistory() {
        Forecast forecast = next(Sales.of(days(40), 2, (warehouse, day, random) -> 7.5 * warehouse));
        assertEquals(Set.of(0, 1), forecast.steady());
        assertEquals(new DemandRange(0, 0, 0), forecast.range(0));
        assertEquals(new DemandRange(7.5, 7.5, 7.5), forecast.range(1));
    }

    @Test
    void followsASlowSellerThatFades() {
        Series history = Sales.of(
                periods(WEEK, 150),
                5,
                (warehouse, week, random) -> IntStream.range(0, 10)
                        .filter(customer -> random.nextDouble() < 0.3 * Math.exp(-week / 50.0))
                        .count());
        double[] costs = Sales.costs(history, 75);
        assertTrue(costs[0] < 0.75 * costs[1], Arrays.toString(costs));
    }

    @Test
    void rangesHoldNineTimesInTen() {
        Series history = Sales.of(days(500), 4, WEEKLY);
        Forecaster.ForwardPass pass = new Forecaster(auto(history)).replay();
        int held = 0;
        for (int day = 200; day < 500; day++) {
            Forecast forecast = pass.forecast(day, Progress.NONE).orElseThrow();
            for (int column = 0; column < 4; column++) {
                held += forecast.range(column).holds(history.columns()[column][day]) ? 1 : 0;
            }
        }
        assertEquals(Forecast.COVERAGE, held / 1200.0, 0.03);
    }

    @Test
    void aRangeOfTiedValuesLeavesOutAsMuchAsItMay() {
        int[] counts = {1, 4, 45, 45, 4, 1};
        int[] values = IntStream.range(0, 6)
                .flatMap(value -> IntStream.range(0, counts[value]).map(copy -> value))
                .toArray();
        Forecast plain = new PlainRules(Sales.of(counted(101), 1, (warehouse, week, random) -> values[week % 100]))
                .allBefore(100);
        assertEquals(new DemandRange(2.5, 2, 3), plain.range(0));
    }

    @Test
    void scenariosKeepTheCorrelationOfTheErrors() {
        double[] shocks = new Random(5).doubles(300, -30, 30).toArray();
        int[] signs = {1, 1, -1};
        Forecast forecast = next(Sales.of(
                days(300), 3, (warehouse, day, random) -> (day % 7 == 5 ? 300 : 150) + signs[warehouse] * shocks[day]));
        assertTrue(forecast.steady().isEmpty());
        assertTrue(correlation(forecast, 0, 1) > 0.9);
        assertTrue(correlation(forecast, 0, 2) < -0.8);
    }

    @Test
    void storesCloseAndOpen() {
        Law law = (warehouse, day, random) -> switch (warehouse) {
            case 0 -> day % 7 == 6 ? 0 : 100 * noise(random);
            case 1 -> day >= 120 ? 0 : 100 * noise(random);
            case 2 -> day < 125 ? 0 : 100 * noise(random);
            default -> day >= 100 && day < 136 ? 0 : 100 * noise(random);
        };
        Forecast sunday = next(Sales.of(days(139), 4, law));
        assertEquals(0, sunday.range(0).high());
        assertEquals(0, sunday.range(1).high());
        assertEquals(100, sunday.range(2).mean(), 20);
        assertEquals(100, sunday.range(3).mean(), 20);
        assertEquals(100, next(Sales.of(days(140), 4, law)).range(0).mean(), 10);
    }

    @Test
    void aFewDaysOfHolidayCloseNoStore() {
        Forecast forecast =
                next(Sales.of(days(101), 1, (warehouse, day, random) -> day >= 98 ? 0 : WEEKLY.demand(0, day, random)));
        assertEquals(100, forecast.range(0).mean(), 15);
    }

    @Test
    void aNewStoreBorrowsTheWeekOfTheOthers() {
        Series history = Sales.of(
                days(145),
                5,
                (warehouse, day, random) -> warehouse == 0 && day < 141 ? Double.NaN : WEEKLY.demand(0, day, random));
        DemandRange firstSaturday = next(history).range(0);
        assertEquals(200, firstSaturday.mean(), 40);
        assertTrue(firstSaturday.high() - firstSaturday.low() > 40);
    }

    @Test
    void aNewProductBorrowsTheYearOfTheOthers() {
        Periods months = periods(MONTH, 47);
        PeerTrend peers = Peers.trend(IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> Peers.ProductTotals.of(Sales.of(
                        months, 2, seed, (warehouse, month, random) -> (month % 12 == 11 ? 250 : 100) * noise(random))))
                .toList());
        ForecastBasis young =
                auto(Sales.of(months, 2, (warehouse, month, random) -> month < 40 ? Double.NaN : 20 * noise(random)));
        assertEquals(20, ahead(young, 1).range(0).mean(), 3);
        assertTrue(ahead(young.among(peers), 1).range(0).mean() > 32);
    }

    @Test
    void thePeersLaterSalesNeverChangeAnEarlierTrend() {
        List<PeerTrend> trends = Stream.of(1, 9)
                .map(later -> Peers.trend(Collections.nCopies(
                        3,
                        Peers.ProductTotals.of(Sales.of(
                                days(60),
                                2,
                                (warehouse, day, random) -> (day < 40 ? 1 : later) * WEEKLY.demand(0, day, random))))))
                .toList();
        assertArrayEquals(
                Arrays.copyOf(trends.get(0).factors(), 41),
                Arrays.copyOf(trends.get(1).factors(), 41));
        assertTrue(trends.get(1).factors()[59] > 5 * trends.get(0).factors()[59]);
    }

    @Test
    void outliersAndUnknownDemandLeaveTheLevelAlone() {
        Forecast forecast = next(Sales.of(
                days(120),
                2,
                (warehouse, day, random) -> warehouse == 0 && day % 59 == 0
                        ? 5000
                        : warehouse == 1 && day > 105 ? Double.NaN : WEEKLY.demand(0, day, random)));
        assertEquals(100, forecast.scenarios().distribution(0).quantile(0.5), 15);
        assertEquals(100, forecast.range(1).mean(), 15);
    }

    @Test
    void learnsWhatTheCalendarDoes() {
        double[] prices = new Random(2).doubles(122, 2, 4).toArray();
        prices[120] = 2;
        prices[121] = 4;
        Law promoted = (warehouse, week, random) -> (week + warehouse) % 8 == 0 ? 1 : 0;
        ForecastBasis basis = auto(
                Sales.of(
                        periods(WEEK, 120),
                        2,
                        (warehouse, week, random) -> 100
                                * Math.exp(0.3 * (3 - prices[week]))
                                * (1 + promoted.demand(warehouse, week, random))
                                * noise(random)),
                new CalendarColumn(
                        "price", Sales.of(periods(DAY, 7 * 122), 2, (warehouse, day, random) -> prices[day / 7])),
                new CalendarColumn("promotion", Sales.of(periods(WEEK, 122), 2, promoted)));
        assertEquals(270, ahead(basis, 1).range(0).mean(), 30);
        assertEquals(135, ahead(basis, 1).range(1).mean(), 15);
        assertEquals(74, ahead(basis, 2).range(1).mean(), 10);
    }

    @Test
    void onAHolidaySomeStoresCloseAndOthersSellMore() {
        Law holiday = (warehouse, day, random) -> day % 30 == 10 ? 1 : 0;
        Series history = Sales.of(
                days(310),
                4,
                (warehouse, day, random) -> holiday.demand(0, day, random) == 1
                        ? 300 * (warehouse % 2) * noise(random)
                        : WEEKLY.demand(0, day, random));
        Forecast forecast = ahead(auto(history, new CalendarColumn("holiday", Sales.of(days(311), 4, holiday))), 1);
        assertEquals(0, forecast.range(0).mean(), 15);
        assertEquals(300, forecast.range(1).mean(), 45);
    }

    @Test
    void learnsDatesThatComeBackWithoutACalendar() {
        Set<LocalDate> goodFridays =
                Set.of(LocalDate.of(2021, 4, 2), LocalDate.of(2022, 4, 15), LocalDate.of(2023, 4, 7));
        Series history = Sales.of(days(1090), 3, (warehouse, day, random) -> {
            LocalDate date = Sales.MONDAY.plusDays(day);
            return WEEKLY.demand(0, day, random)
                    * (goodFridays.contains(date) ? 0 : MonthDay.from(date).equals(MonthDay.of(11, 1)) ? 3 : 1);
        });
        Forecaster.ForwardPass pass = new Forecaster(auto(history)).replay();
        List<String> labels = history.periods().labels();
        assertEquals(
                0,
                pass.forecast(labels.indexOf("2023-04-07"), Progress.NONE)
                        .orElseThrow()
                        .range(0)
                        .mean(),
                20);
        assertEquals(
                100,
                pass.forecast(labels.indexOf("2023-04-14"), Progress.NONE)
                        .orElseThrow()
                        .range(0)
                        .mean(),
                10);
        assertEquals(
                300,
                pass.forecast(labels.indexOf("2023-11-01"), Progress.NONE)
                        .orElseThrow()
                        .range(0)
                        .mean(),
                50);
    }

    @Test
    void rangesWidenFurtherAhead() {
        double[] walk = new Random(3).doubles(200, -0.1, 0.1).toArray();
        Arrays.parallelPrefix(walk, Double::sum);
        ForecastBasis basis =
                auto(Sales.of(periods(WEEK, 200), 1, (warehouse, week, random) -> 100 * Math.exp(walk[week])));
        DemandRange near = ahead(basis, 1).range(0);
        DemandRange far = ahead(basis, 8).range(0);
        assertTrue(far.high() - far.low() > 1.8 * (near.high() - near.low()), near + " " + far);
    }

    @Test
    void ownForecastsTakeTheirPastErrors() {
        Series forecasts = Sales.of(days(61), 1, (warehouse, day, random) -> day < 20 ? Double.NaN : 100);
        Series history = Sales.of(days(60), 1, (warehouse, day, random) -> day % 2 == 0 ? 100 : 120);
        Forecast forecast = ahead(new ForecastBasis(history, List.of(), Optional.of(forecasts)), 1);
        assertEquals(new DemandRange(110, 100, 120), forecast.range(0));
        assertEquals(40, forecast.scenarios().periods().size());
    }

    @Test
    void aReplayGivesWhatTheShorterHistoryGives() {
        Forecast replayed = new Forecaster(auto(Sales.of(days(120), 3, WEEKLY)))
                .replay()
                .forecast(80, Progress.NONE)
                .orElseThrow();
        Forecast fresh = next(Sales.of(days(80), 3, WEEKLY));
        assertEquals(fresh.period(), replayed.period());
        for (int column = 0; column < 3; column++) {
            assertArrayEquals(column(fresh, column), column(replayed, column));
        }
    }

    @Test
    void wildHistoriesGiveSaneScenarios() {
        double[] values = {0, 0, Double.NaN, 1e-6, 1, 3, 1000, 1e9};
        for (int seed = 1; seed <= 150; seed++) {
            Random shape = new Random(seed * 31L);
            int count = 1 + shape.nextInt(seed % 3 == 0 ? 4 : 120);
            int run = 1 + shape.nextInt(20);
            int[] picks = shape.ints(3 * count, 0, values.length).toArray();
            Periods periods = List.of(days(count), periods(WEEK, count), periods(MONTH, count), counted(count))
                    .get(seed % 4);
            Series history = Sales.of(
                    periods, 3, (warehouse, period, random) -> values[picks[warehouse * count + period / run]]);
            Forecast forecast = ahead(auto(history), 1 + seed % 5);
            for (int column = 0; column < 3; column++) {
                double most = Arrays.stream(history.columns()[column])
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
                assertTrue(forecast.range(column).high() <= 100 * most, "seed " + seed + ": " + forecast.range(column));
            }
        }
    }

    @Test
    void stopsWhenCancelled() {
        Series history = Sales.of(days(50), 1, WEEKLY);
        assertFalse(new Forecaster(auto(history))
                .forecast(new ComingPeriods(history.periods()).next(), () -> true)
                .isPresent());
    }

    private static double[] column(Forecast forecast, int column) {
        return IntStream.range(0, forecast.scenarios().periods().size())
                .mapToDouble(scenario -> forecast.scenarios().demand(scenario, column))
                .toArray();
    }

    private static double correlation(Forecast forecast, int first, int second) {
        return covariance(forecast, first, second)
                / Math.sqrt(covariance(forecast, first, first) * covariance(forecast, second, second));
    }

    private static double covariance(Forecast forecast, int first, int second) {
        double[] one = column(forecast, first);
        double[] other = column(forecast, second);
        return IntStream.range(0, one.length)
                        .mapToDouble(scenario -> one[scenario] * other[scenario])
                        .average()
                        .orElseThrow()
                - forecast.range(first).mean() * forecast.range(second).mean();
    }
}
