package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LongHistoryTest extends TableFixture {
    private Reading<String> read(String... sales) {
        TableFile file = file("day,store,units", String.join("\n", sales));
        return TableSample.spell(
                TableSample.history(TableSample.sales(file, "day"), TableSample.NAMES, Set.of(0, 2)),
                TableSample::periods);
    }

    private Reading<String> readOneSaleIn(String... periods) {
        return read(Stream.of(periods).map(period -> period + ",Köln,1").toArray(String[]::new));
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

    @ParameterizedTest
    @CsvSource({
        "1, 2, 3, 4",
        "10, 20, 30, 40",
        "Week 8, Week 9, Week 10, Week 11",
        "2024-02-27, 2024-02-28, 2024-02-29, 2024-03-01",
        "2024-01-01, 2024-01-08, 2024-01-15, 2024-01-22",
        "2024-01-31, 2024-02-29, 2024-03, 2024-04-30",
        "2023-10, 2023-11, 2023-12, 2024-01",
        "2023-W51, 2023-W52, 2024-W01, 2024-W02",
        "2020-W52, 2020-W53, 2021-W01, 2021-W02",
        "Q2 2023, Q3 2023, 2023-Q4, Q1 2024",
        "202311, 202312, 2024-01, 202402",
        "20240130, 20240131, 2024-02-01, 20240202"
    })
    void aPeriodWithNoRowAtAllIsZero(String first, String second, String gap, String last) {
        Reading<String> reading = readOneSaleIn(last, first, second);
        assertMeans(first + " 0=1.0; " + second + " 0=1.0; " + gap + " 0=0.0; " + last + " 0=1.0", reading);
        assertProblem(reading, Severity.INFO, "history-gaps", "1 of 4 periods", "after '" + second + "'");
    }

    @Test
    void aWeekdayThatIsAlwaysMissingIsClosed() {
        Reading<String> reading = readOneSaleIn(IntStream.rangeClosed(1, 20)
                .filter(day -> day % 7 != 0 && day != 10)
                .mapToObj(day -> LocalDate.of(2024, 1, day).toString())
                .toArray(String[]::new));
        String periods = reading.value().orElseThrow();
        assertTrue(periods.contains("2024-01-06 0=1.0; 2024-01-08 0=1.0; 2024-01-09 0=1.0; 2024-01-10 0=0.0"), periods);
        assertEquals(
                2,
                reading.problems().stream()
                        .filter(problem -> problem.code().equals("history-gaps"))
                        .count());
        assertTrue(reading.problems().toString().contains("no row for any Sunday,"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 51, 52, break in the record",
        "2024-01-01, 2024-01-02, 2024-03-01, break in the record",
        "2024-01-01, 2024-01-02, 2042-01-03, no plain sequence",
        "2024-01-01, 2024-01-09, 2024-01-15, no plain sequence",
        "01/02/2024, 2024-03-12, 2024-03-13, no plain sequence",
        "01/02/2024, 01/03/2024, 01/05/2024, no plain sequence"
    })
    void gapsInAnUnevenRecordAreNotFilled(String first, String second, String last, String reason) {
        Reading<String> reading = readOneSaleIn(first, second, last);
        assertMeans(first + " 0=1.0; " + second + " 0=1.0; " + last + " 0=1.0", reading);
        assertProblem(reading, Severity.WARNING, "history-gaps", reason);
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
        assertError(
                TableSample.history(
                        TableSample.sales(file(TableSample.LONG_HISTORY.csv()), "units"),
                        TableSample.NAMES,
                        TableSample.ALL),
                "table-header",
                "twice");
    }
}
