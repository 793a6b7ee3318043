package lateral.forecast;

import static lateral.forecast.Sales.auto;
import static lateral.forecast.Sales.days;
import static lateral.forecast.Sales.noise;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Series;
import org.junit.jupiter.api.Test;

class ForecastPathsTest {
    private static final Sales.Law WEEKLY = (warehouse, day, random) -> (day % 7 == 5 ? 200 : 100) * noise(random);

    private static ForecastPaths next(ForecastBasis basis, int count) {
        return new Forecaster(basis)
                .paths(new ComingPeriods(basis.history().periods()).next(), count, Progress.NONE)
                .orElseThrow();
    }

    private static double[] values(Forecast forecast) {
        return IntStream.range(0, forecast.scenarios().periods().size())
                .mapToDouble(path -> forecast.scenarios().demand(path, 0))
                .toArray();
    }

    private static double deviation(Forecast forecast) {
        return forecast.scenarios().distribution(0).standardDeviation();
    }

    @Test
    void eachPeriodHasTheForecastThatItWouldHaveAlone() {
        ForecastBasis basis = auto(Sales.of(days(140), 2, WEEKLY));
        ForecastPaths paths = next(basis, 7);
        for (int step = 0; step < 7; step++) {
            assertArrayEquals(
                    Arrays.stream(values(Sales.ahead(basis, step + 1))).sorted().toArray(),
                    Arrays.stream(values(paths.periods().get(step))).sorted().toArray(),
                    1e-10);
        }
        assertEquals(800, paths.total().range(0).mean(), 30);
        assertEquals("2021-05-24 to 2021-05-30", paths.total().period());
    }

    @Test
    void independentErrorsPartlyCancelOutAndLastingOnesDoNot() {
        ForecastPaths steady = next(auto(Sales.of(days(400), 1, (warehouse, day, random) -> 100 * noise(random))), 4);
        assertEquals(20, deviation(steady.total()), 3);

        // The sum of four steps of a random walk has 1 + 4 + 9 + 16 times the variance of one.
        double[] level = {1000};
        ForecastPaths walk = next(
                auto(Sales.of(days(400), 1, (warehouse, day, random) -> level[0] += 10 * random.nextGaussian())), 4);
        assertTrue(deviation(walk.total()) > 4 * deviation(walk.first()));
    }

    @Test
    void thePlannersOwnErrorsLastAsTheyDid() {
        Series sales = Sales.of(days(200), 1, (warehouse, day, random) -> day / 20 % 2 == 0 ? 90 : 110);
        Series own = Sales.of(days(203), 1, (warehouse, day, random) -> 100);
        ForecastPaths paths = next(new ForecastBasis(sales, List.of(), Optional.of(own)), 3);
        assertEquals(300, paths.total().range(0).mean(), 1e-9);
        assertEquals(30, deviation(paths.total()), 2);
    }

    @Test
    void aReplayGivesThePathsThatTheHistoryUpToThenWould() {
        Forecaster.ForwardPass pass = new Forecaster(auto(Sales.of(days(62), 2, WEEKLY))).replay(5);
        for (int known : new int[] {1, 4, 60}) {
            assertArrayEquals(
                    values(next(auto(Sales.of(days(known), 2, WEEKLY)), 5).total()),
                    values(pass.paths(known, 5, Progress.NONE).orElseThrow().total()));
        }
    }

    @Test
    void aShortHistoryKeepsItsWeekdaysForMonthsAhead() {
        List<Forecast> days = next(
                        auto(Sales.of(
                                days(154),
                                2,
                                (warehouse, day, random) ->
                                        (day % 7 == 5 ? 130 : 100) * (1 + 0.1 * random.nextGaussian()))),
                        56)
                .periods();
        for (int week = 0; week < 8; week++) {
            assertEquals(
                    30,
                    days.get(7 * week + 5).range(0).mean()
                            - days.get(7 * week + 4).range(0).mean(),
                    12,
                    "week " + week);
        }
    }
}
