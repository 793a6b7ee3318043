package lateral.tables;

import java.util.Set;
import lateral.tables.Problem.Severity;
import org.junit.jupiter.api.Test;

class LongHistoryTest extends TableFixture {
    private Reading<String> read(String... sales) {
        TableFile file = file("day,store,units", String.join("\n", sales));
        return Kind.spell(Tables.longHistory(file, Kind.SALES, Kind.NAMES, Set.of(0, 2)), Kind::periods);
    }

    @Test
    void salesAddUpAndNoneIsZero() {
        Reading<String> reading = read("10,Köln,1", "9,Berlin,2", "10,köln,1", "10,Berlin,5");
        assertMeans("9 0=0.0 2=2.0; 10 0=2.0 2=5.0", reading);
        assertProblem(reading, Severity.INFO, "history-no-sales", "'Köln' has none in 1 of 2 periods, first in '9'");
    }

    @Test
    void twoSpellingsOfADateAreOnePeriod() {
        assertMeans("2024-01-31 0=3.0", read("2024-01-31,Köln,1", "31.1.2024,Köln,2"));
    }

    @Test
    void namedPeriodsComeAsTheyFirstAppear() {
        Reading<String> reading = read("Spring,Köln,1", "Autumn,Köln,2", "Spring,Köln,4");
        assertMeans("Spring 0=5.0; Autumn 0=2.0", reading);
        assertProblem(reading, Severity.INFO, "history-order", "'Spring', 'Autumn'");
    }

    @Test
    void timesOfDayAddUpToDays() {
        Reading<String> reading = read("2024-01-31 09:15:07,Köln,1", "2024-01-31 17:40:00,Köln,2");
        assertMeans("2024-01-31 0=3.0", reading);
        assertProblem(reading, Severity.WARNING, "history-period", "by day");
    }

    @Test
    void periodsWithNoRowAtAllAreCounted() {
        Reading<String> reading = read("2024-01-01,Köln,1", "2024-01-08,Köln,2", "2024-01-29,Köln,3");
        assertProblem(reading, Severity.INFO, "history-gaps", "2 periods", "after '2024-01-08'");
    }

    @Test
    void returnsAreTakenOffTheirPeriod() {
        Reading<String> reading = read("1,Köln,5", "1,Köln,-2", "2,Köln,-1");
        assertMeans("1 0=3.0; 2 0=0.0", reading);
        assertProblem(reading, Severity.WARNING, "history-negative-demand", "2 cells", "1 time");
    }

    @Test
    void aSaleOfUnknownSizeCostsItsPeriod() {
        Reading<String> reading = read("1,Köln,5", "1,Berlin,", "2,Köln,1");
        assertMeans("2 0=1.0 2=0.0", reading);
        assertProblem(reading, Severity.WARNING, "history-empty-cells", "1 of 2 periods", "line 3");
    }

    @Test
    void aWarehouseWithNoSaleAtAllIsNotZero() {
        Reading<String> reading = read("1,Köln,5", "1,Berlim,2");
        assertMeans("1 0=5.0", reading);
        assertProblem(reading, Severity.WARNING, "history-unused", "'Berlim'", "Did you mean 'Berlin'?");
        assertProblem(reading, Severity.WARNING, "history-missing-warehouse", "'Berlin'");
        assertError(read("1,Bonn,5"), "history-missing-warehouse", "'Köln', 'Berlin'");
    }

    @Test
    void subtotalsOfAPivotTableAreNotAddedAgain() {
        assertMeans("1 0=5.0", read("1,Köln,5", "1 Total,,5", "Total,Köln,5", ",Köln Total,5"));
    }

    @Test
    void aSumPastTheLargestNumberIsAnError() {
        assertError(read("1,Köln,1e308", "1,Köln,1e308"), "table-number", "too large");
    }

    @Test
    void oneColumnCannotPlayTwoParts() {
        SalesColumns columns = new SalesColumns("units", "store", "units");
        assertError(
                Tables.longHistory(file(Kind.LONG_HISTORY.csv()), columns, Kind.NAMES, Kind.ALL),
                "table-header",
                "twice");
    }
}
