package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WideHistoryTest extends TableFixture {
    private Reading<String> read(String... lines) {
        return TableSample.spell(TableSample.history(file(lines), TableSample.NAMES, Set.of(0)), TableSample::periods);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "31.01.2024|1.2.2024",
                "31/01/2024|01/02/2024",
                "1/31/24|2/1/24",
                "2024/01/31|2024/2/1",
                "31-Jan-24|1-Feb-24",
                "Jan 31, 2024|February 1st, 2024",
                "31. Januar 2024|Do, 1. Feb. 2024",
                "31 janv. 2024|1 février 2024",
                "2024-01-31T00:00:00Z|2024-02-01 00:00",
                "1/31/2024 12:00:00 AM|2/1/2024 12:00:00 AM"
            })
    void datesAreReadAndSorted(String spellings) {
        String[] dates = spellings.split("\\|");
        assertMeans("2024-01-31 0=1.0; 2024-02-01 0=2.0", read("date;Köln", dates[1] + ";2", dates[0] + ";1"));
    }

    @ParameterizedTest
    @CsvSource({
        "9,10",
        "Week 9,Week 10",
        "2023-W52,2024-W01",
        "12/2023,1/2024",
        "Q4 2023,Q1 2024",
        "20231231,20240101",
        "2024.9,2024.10"
    })
    void countedPeriodsAreSorted(String earlier, String later) {
        assertMeans(earlier + " 0=1.0; " + later + " 0=2.0", read("period,Köln", later + ",2", earlier + ",1"));
    }

    @Test
    void aCountThatMayHaveStartedAgainIsPointedOut() {
        assertProblem(read("week,Köln", "31,1", "32,2", "1,3"), Severity.WARNING, "history-order", "new year");
    }

    @Test
    void yearAndWeekMakeOnePeriod() {
        assertMeans("2023 52 0=1.0; 2024 1 0=2.0", read("year,week,Köln", "2024,1,2", "2023,52,1"));
    }

    @Test
    void otherLabelsKeepTheOrderOfTheFile() {
        Reading<String> reading = read("day,Köln", "Tue,1", "Mon,2", "Tue,3");
        assertMeans("Tue 0=1.0; Mon 0=2.0; Tue 0=3.0", reading);
        assertProblem(reading, Severity.WARNING, "table-duplicate", "'Tue' in line 4");
    }

    @Test
    void anUnknownFirstColumnOfDemandDoesNotReorderTheRows() {
        Reading<String> reading = read("Bonn,Köln", "9,1", "4,2");
        assertMeans("1 0=1.0; 2 0=2.0", reading);
        assertProblem(reading, Severity.WARNING, "history-unused", "'Bonn'");
    }

    @Test
    void dayAndMonthNeedBeKnownOnlyWhereTheOrderDependsOnIt() {
        assertMeans("01/02/2024 0=1.0; 02/02/2024 0=2.0", read("date,Köln", "02/02/2024,2", "01/02/2024,1"));
        assertError(
                read("date,Köln", "01/02/2024,1", "02/01/2024,2"),
                "history-ambiguous-date",
                "'01/02/2024' at line 2",
                "2024-02-01 or 2024-01-02");
        assertError(read("date,Köln", "13/02/2024,1", "02/14/2024,2"), "history-ambiguous-date", "line 2", "line 3");
    }

    @Test
    void anImpossibleDateIsAnError() {
        assertError(read("date,Köln", "2023-02-28,1", "2023-02-29,2"), "history-period", "'2023-02-29' at line 3");
    }

    @Test
    void anEmptyCellCostsItsPeriod() {
        Reading<String> reading = read("day,Köln,Berlin", "1,,5", "2,7,", "3,n/a,5");
        assertMeans("2 0=7.0", reading);
        assertProblem(reading, Severity.WARNING, "history-empty-cells", "2 of 3 periods", "line 2 under 'Köln'");
        assertProblem(reading, Severity.INFO, "history-unused", "'Berlin'", "of its own");
        assertError(read("day,Köln", "1,", "2,"), "history-empty-cells", "2 of 2 periods");
    }

    @Test
    void oneColumnNeedsNoSeparator() {
        assertMeans("1 0=1.5; 2 0=2.0", read("Köln", "1,5", "", "2"));
    }

    @Test
    void aDashIsNeitherZeroNorEmpty() {
        assertError(read("day,Köln", "1,-"), "table-number", "Write 0");
    }

    @Test
    void returnsCountAsZero() {
        Reading<String> reading = read("day,Köln", "1,-3", "2,4");
        assertMeans("1 0=0.0; 2 0=4.0", reading);
        assertProblem(reading, Severity.WARNING, "history-negative-demand", "'-3' in line 2", "counts as zero");
    }

    @Test
    void aMisspeltColumnIsReportedAndServesNobody() {
        Reading<String> reading = TableSample.WIDE_HISTORY.read(file("day,Köln,Berln,St. Pauli,Total", "1,1,2,3,6"));
        assertMeans("1 0=1.0 1=3.0", reading);
        assertProblem(reading, Severity.WARNING, "history-unused", "'Berln'", "Did you mean 'Berlin'?");

        assertProblem(reading, Severity.INFO, "history-unused", "'Total'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Kokku"})
    void aTotalIsKnownByItsSumToo(String label) {
        Reading<String> reading = read("day,Köln", "1,1", "2,2", "3,4", label + ",7");
        assertMeans("1 0=1.0; 2 0=2.0; 3 0=4.0", reading);
        assertProblem(reading, Severity.WARNING, "table-skipped-row", "line 5");
    }

    @Test
    void aNumberedPeriodMayHappenToBeTheSum() {
        assertMeans("1 0=1.0; 2 0=2.0; 3 0=4.0; 4 0=7.0", read("day,Köln", "1,1", "2,2", "3,4", "4,7"));
    }

    @Test
    void warehousesMayBeNamedByNumbers() {
        Reading<HistoryTable> reading =
                TableSample.history(file("day,2,1", "3,1,2"), new Names(List.of("1", "2", "3")), Set.of(0, 1));
        assertMeans("3 0=2.0 1=1.0", TableSample.spell(reading, TableSample::periods));
        assertEquals(
                List.of(CellPosition.inText(1, 7), CellPosition.inText(1, 5)),
                reading.value().orElseThrow().columns());
    }

    @Test
    void anEarlierTableInTheSameFileIsNoTitle() {
        Reading<String> reading = read("day,Köln", "1,5", "", "day,Köln,Berlin", "2,6,7");
        assertProblem(reading, Severity.WARNING, "table-skipped-row", "line 4", "another table");
    }

    @Test
    void aLongTableIsReadIfItsHeadersAreEvidentAndElsePointedToItsStatement() {
        Reading<String> evident = TableSample.WIDE_HISTORY.read(file(TableSample.LONG_HISTORY.csv()));
        assertMeans(TableSample.LONG_HISTORY.meaning, evident);
        assertProblem(
                evident, Severity.INFO, "history-layout", "(period: \"day\", warehouse: \"store\", demand: \"units\")");
        assertError(read("day,store,units,qty", "1,Köln,5,6"), "table-header", "row per sale");
        TableFile numbered = file("a,b,c", "1,4711,5", "2,4711,3");
        assertError(
                TableSample.history(numbered, new Names(List.of("4711")), Set.of(0)), "table-header", "row per sale");
    }

    @Test
    void aHistoryThatServesNobodyIsNoError() {
        Reading<HistoryTable> reading = TableSample.history(file("day,Köln", "1,1"), TableSample.NAMES, Set.of());
        assertEquals(List.of(assertProblem(reading, Severity.WARNING, "history-unused")), reading.problems());
    }
}
