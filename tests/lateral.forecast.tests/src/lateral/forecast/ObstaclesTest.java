package lateral.forecast;

import static lateral.forecast.Sales.days;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import org.junit.jupiter.api.Test;

class ObstaclesTest {
    private static final Series HISTORY = ones(days(10));

    private static Series ones(Periods periods) {
        return Sales.of(periods, 2, (warehouse, period, random) -> 1);
    }

    private static String obstacle(ForecastBasis basis) {
        return new Obstacles(basis, List.of("A", "B")::get)
                .to(new ComingPeriods(HISTORY.periods()).next())
                .orElse("");
    }

    private static String inCalendar(Series rain) {
        return obstacle(Sales.auto(HISTORY, new CalendarColumn("rain", rain)));
    }

    private static String inForecasts(Series forecasts) {
        return obstacle(new ForecastBasis(HISTORY, List.of(), Optional.of(forecasts)));
    }

    @Test
    void theCalendarMustReachThePeriodToPlan() {
        assertEquals("", inCalendar(Sales.of(days(11), 2, (warehouse, day, random) -> day < 5 ? Double.NaN : 1)));
        assertEquals(
                "The calendar has no value of 'rain' for 2021-01-14, the period to plan. Add it, or take that column out of the calendar.",
                inCalendar(ones(days(10))));
        assertTrue(inCalendar(ones(Sales.counted(11))).contains("only one of the two has dates"));
    }

    @Test
    void ownForecastsMustCoverEveryWarehouseAndSomeOfThePast() {
        assertEquals("", inForecasts(ones(days(11))));
        assertEquals(
                "There is no forecast for 2021-01-14 at B, the period to plan. Add it to the table.",
                inForecasts(Sales.of(
                        days(11), 2, (warehouse, day, random) -> warehouse == 1 && day == 10 ? Double.NaN : 1)));
        assertEquals(
                "",
                inForecasts(Sales.of(
                        days(11), 2, (warehouse, day, random) -> warehouse == 1 && day < 10 ? Double.NaN : 1)));
        assertTrue(inForecasts(Sales.of(days(11), 2, (warehouse, day, random) -> day < 10 ? Double.NaN : 1))
                .startsWith("No period before 2021-01-14 has both a forecast and a demand."));
        assertTrue(inForecasts(ones(Sales.periods(PeriodLength.WEEK, 3))).contains("do not match"));
    }
}
