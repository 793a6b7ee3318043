package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.series.CalendarColumn;
import lateral.core.series.PeriodLength;
import lateral.core.series.Series;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnknownDemandTest extends HistoryFixture {
    /** A sells 10 and 30 in turn for 40 days, and B a tenth of that on the days given. */
    private TableFile stores(IntPredicate open) {
        return sales(
                "date",
                "date,store,units"
                        + rows(
                                1,
                                40,
                                number -> day(number) + ",A," + (10 + number % 2 * 20)
                                        + (open.test(number) ? "|" + day(number) + ",B," + (1 + number % 2 * 2) : "")));
    }

    private Reading<HistoryTable> available(Reading<HistoryTable> history, String rows) {
        return TableReader.availability(named("stock.csv", rows), value(history), Progress.NONE);
    }

    @Test
    void theDaysBeforeALateStartAreLeftOutWhileHalfRemain() {
        Reading<HistoryTable> reading = read(stores(number -> number > 10));
        assertProblem(reading, Severity.WARNING, "history-late-start", "'B' begins only in '2024-01-11'");
        assertDemand("A" + " 30 10".repeat(15) + "; B" + " 3 1".repeat(15), reading);
        assertEquals(
                "? ".repeat(10) + "3 1 ".repeat(15).strip(),
                spell(value(reading).series().columns()[1]));
    }

    @Test
    void aVeryLateStartIsFilledInWithItsSpreadAndCorrelation() {
        Reading<HistoryTable> reading = read(stores(number -> number > 34));
        assertDemand("A" + " 30 10".repeat(20) + "; B" + " 3 1".repeat(20), reading);
        assertTrue(value(reading).summary().line().contains("filled in 34 unknown demands"));
    }

    @Test
    void emptyCellsAtTheStartAreALateStartButZerosAreBelieved() {
        Reading<HistoryTable> empty =
                read(table("week,A,B" + rows(1, 20, week -> week + ",5," + (week > 15 ? "7" : ""))));
        assertDemand("A" + " 5".repeat(20) + "; B" + " 7".repeat(20), empty);
        Reading<HistoryTable> zeros =
                read(table("week,A,B" + rows(1, 20, week -> week + ",5," + (week > 15 ? "7" : "0"))));
        assertEquals(35, Arrays.stream(demand(zeros, 1)).sum());
        assertProblem(zeros, Severity.INFO, "history-late-start", "those zeros count");
    }

    @Test
    void anEarlyEndIsReportedAndCountsAsZero() {
        Reading<HistoryTable> reading = read(stores(number -> number <= 20));
        assertProblem(reading, Severity.WARNING, "history-late-start", "'B' ends in '2024-01-20'", "demand 0");
        assertEquals("3 1 ".repeat(10) + "0 ".repeat(20).strip(), spell(demand(reading, 1)));
    }

    @Test
    void aSlowSellerDidNotOpenLate() {
        assertOnlyNotes(read(stores(number -> number == 15 || number == 22 || number == 33)));
        assertOnlyNotes(read(stores(number -> number == 20 || number == 22)));
    }

    @Test
    void emptyCellsMayBeSaidToBeZero() {
        assertDemand("A 1 0; B 0 2", read(table("week,A,B|1,1,-|2,,2"), OPEN.withEmptyAsZero()));
    }

    @Test
    void aForecastNeedsNoCompletePeriod() {
        TableFile file = table("week,A,B|1,1,|2,,2");
        assertError(read(file), "history-empty-cells");
        assertEquals("? 2", spell(value(read(file, OPEN.forForecast())).series().columns()[1]));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,A,B|2024-01-29,yes,yes|2024-01-30,yes,no",
                "Filiale;29.01.2024;30.01.2024;31.01.2024|A;WAHR;WAHR;|B;WAHR;FALSCH;WAHR",
                "date,store,in stock|2024-01-30,B,0|2024-01-31,B,12|2024-03-01,A,0",
                "day,shop,sku,out of stock|2024-01-30,B,x,true|2024-01-31,B,y,true"
            })
    void salesWhileOutOfStockAreNotTheDemand(String availability) {
        String rows = rows(29, 31, number -> day(number) + ",A,x,5|" + day(number) + ",B,x," + (number == 30 ? 1 : 7));
        Reading<HistoryTable> history =
                read(sales("date", "date,store,sku,units" + rows), OPEN.where(new RowFilter("sku", true, "x")));
        Reading<HistoryTable> reading = available(history, availability);
        assertDemand("A 5 5; B 7 7", reading);
        assertEquals("7 ? 7", spell(value(reading).series().columns()[1]));
        assertOnlyNotes(reading);
    }

    @Test
    void oneDayOutOfStockSpoilsItsWeek() {
        Reading<HistoryTable> weeks =
                read(table("date,A" + rows(1, 21, number -> day(number) + ",1")), OPEN.per(PeriodLength.WEEK));
        assertEquals(List.of("2024-W01", "2024-W03"), labels(available(weeks, "date,A|2024-01-10,no")));
    }

    @Test
    void availabilityThatSaysNothingUsefulIsReported() {
        Reading<HistoryTable> history = read(table("week,A|1,5|2,6"));
        assertProblem(
                available(history, "week,A|1,no|2,no"), Severity.WARNING, "history-availability", "never in stock");
        assertProblem(available(history, "week,A|8,no"), Severity.WARNING, "history-availability", "no cell");
        assertError(available(history, "week,A|1,yes|2,maybe"), "table-number", "neither yes nor no");
        assertError(available(history, "week,A|2024-01-31,no"), "history-period", "history's kind");
    }

    @Test
    void ownForecastsReachPastTheHistoryAndInventNothing() {
        HistoryTable history = value(read(table("week,A,B|50,1,1|51,1,1|52,1,1")));
        Series series = value(TableReader.forecasts(
                named("plan.csv", "week,store,forecast|52,A,4|52,B,5|1,A,6"), history.frame(), Progress.NONE));
        assertEquals("4 6", spell(series.columns()[0]));
        assertEquals("5 ?", spell(series.columns()[1]));
        assertEquals(history.series().periods().number(2) + 1, series.periods().number(1));
    }

    @Test
    void aCalendarHoldsNumbersFlagsAndNamesOfDays() {
        HistoryTable history = value(read(table("date,A,B|2024-01-30,1,1")));
        TableFile shared =
                named("days.csv", "date;weekday;holiday;offer;rain|30.01.2024;Tue;;ja;1,5|31.01.2024;Wed;Fair;nein;");
        List<CalendarColumn> columns = value(TableReader.calendar(shared, history.frame(), Progress.NONE));
        assertEquals(
                List.of("holiday 0 1", "offer 1 0", "rain 1.5 ?"),
                columns.stream()
                        .map(column ->
                                column.name() + " " + spell(column.values().columns()[1]))
                        .toList());
        TableFile each = named("prices.csv", "date,store,price|2024-01-30,A,2|2024-01-30,B,3|2024-01-31,B,4");
        Series prices = value(TableReader.calendar(each, history.frame(), Progress.NONE))
                .get(0)
                .values();
        assertEquals(
                List.of("2 ?", "3 4"),
                Stream.of(prices.columns()).map(HistoryFixture::spell).toList());
    }
}
