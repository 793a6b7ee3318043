package lateral.forecast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalLong;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComingPeriodsTest {
    @ParameterizedTest
    @CsvSource({
        "DAY, 28.02.2024, 2024-02-28, 2024-02-29",
        "WEEK, 2024-03-03, 2024-03-03, 2024-03-10",
        "WEEK, 2020-W52, 2020-12-21, 2020-W53",
        "MONTH, Jan-24, 2024-01-31, 2024-02",
        "QUARTER, Q4 2024, 2024-10-01, 2025-Q1",
        "YEAR, 2024, 2024-01-01, 2025"
    })
    void namesTheNextPeriodAndReadsItBack(PeriodLength length, String lastLabel, LocalDate last, String next) {
        ComingPeriods coming = new ComingPeriods(Periods.dated(List.of(lastLabel), length, List.of(last)));
        assertEquals(next, coming.label(coming.next()));
        assertEquals(OptionalLong.of(coming.next()), coming.parse(next));
        assertEquals(
                OptionalLong.of(coming.next()),
                coming.parse(length.plus(last, 1).toString()));
        assertTrue(coming.parse("2024-02-30").isEmpty());
    }

    @Test
    void countsOn() {
        ComingPeriods coming = new ComingPeriods(Sales.counted(17));
        assertEquals("Week 18", coming.label(coming.next()));
        assertEquals(OptionalLong.of(20), coming.parse("week 20"));
        assertEquals("period 3", new ComingPeriods(Periods.inOrder(List.of("early", "late"))).label(3));
    }

    @Test
    void passesOverADayThatTheHistoryNeverHas() {
        ComingPeriods coming = new ComingPeriods(Sales.periods(
                PeriodLength.DAY,
                Sales.MONDAY
                        .datesUntil(Sales.MONDAY.plusWeeks(3))
                        .filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY)
                        .toList()));
        assertEquals("2021-01-25", coming.label(coming.next()));
    }
}
