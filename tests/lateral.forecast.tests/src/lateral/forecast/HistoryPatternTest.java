package lateral.forecast;

import static lateral.core.series.PeriodLength.MONTH;
import static lateral.core.series.PeriodLength.WEEK;
import static lateral.forecast.Sales.days;
import static lateral.forecast.Sales.noise;
import static lateral.forecast.Sales.periods;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.Sales.Law;
import org.junit.jupiter.api.Test;

class HistoryPatternTest {
    private static String found(Periods periods, Law law) {
        return HistoryPattern.in(Sales.of(periods, 3, law)).orElseThrow().description();
    }

    @Test
    void namesThePattern() {
        assertEquals(
                "a weekly pattern",
                found(days(100), (warehouse, day, random) -> (day % 7 > 4 ? 200 : 100) * noise(random)));
        assertEquals(
                "a yearly pattern",
                found(periods(MONTH, 48), (warehouse, month, random) -> (month % 12 > 8 ? 200 : 100) * noise(random)));
        assertEquals(
                "a level that moves",
                found(periods(WEEK, 60), (warehouse, week, random) -> (100 + 3 * week) * noise(random)));
    }

    @Test
    void itsSavingIsRoughlyTheForecasts() {
        Series history = Sales.of(days(300), 3, (warehouse, day, random) -> (day % 7 > 4 ? 160 : 100) * noise(random));
        double[] costs = Sales.costs(history, 100);
        assertEquals(
                1 - costs[0] / costs[1],
                HistoryPattern.in(history).orElseThrow().saving(),
                0.15);
    }

    @Test
    void findsNoneInSteadyDemand() {
        List<Law> laws = List.of(
                (warehouse, period, random) -> 0.1,
                (warehouse, period, random) -> 100 * noise(random),
                (warehouse, period, random) -> random.nextInt(20) == 0 ? 50 : 0,
                (warehouse, period, random) -> Math.exp(2 * random.nextGaussian()));
        for (int seed = 1; seed <= 200; seed++) {
            Series history = Sales.of(
                    seed % 5 == 0 ? Sales.counted(20 + seed) : days(20 + seed), 1 + seed % 3, seed, laws.get(seed % 4));
            assertEquals(Optional.empty(), HistoryPattern.in(history), "seed " + seed);
        }
    }
}
