package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrivalsTest extends HistoryFixture {
    /** Its last week runs from 15 to 21 April. */
    private static final Optional<Periods> WEEKS = history(PeriodLength.WEEK);

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            warehouse,quantity,due|A,5,1|B,2.5,3.0                               ~ A 5 in 1; B 2.5 in 3
            Liefertermin;Filiale;Bestellmenge;offene Menge|05.05.2024;B;9;1,5    ~ B 1.5 in 2
            store,qty,ETA|A,1,2024-04-22 14:00|A,1,2|A,1,20240506|A,1,2024-W20   ~ A 1 in 1; A 1 in 2; A 1 in 3; A 1 in 4
            store,qty,due date|A,1,05/06/2024|A,1,04/30/2024                     ~ A 1 in 3; A 1 in 2
            store,qty,due|A,1,45411|B,1,3 May 2024|Total,2,                      ~ A 1 in 2; B 1 in 2
            """)
    void readsCountsAndDates(String rows, String orders) {
        Reading<List<ArrivalRow>> reading = arrivals(table(rows), WEEKS);
        assertEquals(orders, spell(value(reading)));
        assertOnlyNotes(reading);
    }

    @ParameterizedTest
    @CsvSource({"DAY, 16", "WEEK, 2", "MONTH, 1"})
    void aDateFallsInAPeriodOfTheHistorysLength(PeriodLength length, int due) {
        assertEquals(
                "A 1 in " + due,
                spell(value(arrivals(table("warehouse,quantity,due|A,1,2024-05-01"), history(length)))));
    }

    @Test
    void aDayThatTheShopIsNeverOpenIsNoPeriod() {
        List<LocalDate> open = LocalDate.of(2024, 4, 1)
                .datesUntil(LocalDate.of(2024, 4, 21))
                .filter(day -> day.getDayOfWeek() != DayOfWeek.SUNDAY)
                .toList();
        Periods days = Periods.dated(open.stream().map(LocalDate::toString).toList(), PeriodLength.DAY, open);
        TableFile file = table("warehouse,quantity,due|A,1,2024-04-22|A,2,2024-04-28|A,3,2024-04-29");
        assertEquals("A 1 in 1; A 2 in 7; A 3 in 7", spell(value(arrivals(file, Optional.of(days)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-3", "2024-04-21"})
    void anOverdueOrderComesFirst(String due) {
        Reading<List<ArrivalRow>> reading = arrivals(table("warehouse,quantity,due|A,1," + due), WEEKS);
        assertEquals("A 1 in 1", spell(value(reading)));
        assertProblem(reading, Severity.INFO, "arrival-overdue", "line 2");
    }

    @ParameterizedTest
    @CsvSource({
        "soon, arrival-due, neither a date",
        "1.5, arrival-due, neither a date",
        "05/06/2024, arrival-due, no certain date",
        "2024-02-31, arrival-due, year-month-day",
        "'', table-missing-value, no value"
    })
    void aDueThatIsInDoubtIsAnError(String due, String code, String words) {
        assertError(arrivals(table("warehouse,due,quantity|A," + due + ",1"), WEEKS), code, words, "line 2");
    }

    @Test
    void aDateNeedsADatedHistory() {
        TableFile file = table("warehouse,quantity,due|A,1,2024-05-01");
        assertError(arrivals(file, Optional.empty()), "arrival-due", "no history of days");
        assertError(arrivals(file, Optional.of(Periods.inOrder(List.of("x")))), "arrival-due", "no history of days");
    }

    @Test
    void optionsNameColumnsAndOtherSitesArePassedOver() {
        TableFile file = table("Werk,Rest,Wann|A,4,2|Z,1,1");
        assertError(arrivals(file, WEEKS), "table-header", "no column 'due'");
        Reading<List<ArrivalRow>> reading = arrivals(
                file.withColumns("warehouse", List.of("Werk"))
                        .withColumns("quantity", List.of("Rest"))
                        .withColumns("due", List.of("Wann")),
                WEEKS);
        assertEquals("A 4 in 2", spell(value(reading)));
        assertProblem(reading, Severity.WARNING, "table-unknown-warehouse", "'Z'");
    }

    @Test
    void aMissingFileIsNoEmptyTable() {
        assertError(arrivals(TableFile.of(folder.resolve("none.csv")), WEEKS), "table-file");
    }

    private static Optional<Periods> history(PeriodLength length) {
        return Optional.of(Periods.dated(List.of("last"), length, List.of(LocalDate.of(2024, 4, 15))));
    }

    private static Reading<List<ArrivalRow>> arrivals(TableFile file, Optional<Periods> history) {
        return TableReader.arrivals(file, AB, history, Progress.NONE);
    }

    private static String spell(List<ArrivalRow> orders) {
        return orders.stream()
                .map(order -> AB.get(order.warehouse().value()) + " "
                        + spell(new double[] {order.quantity().value()}) + " in "
                        + order.due().value())
                .collect(Collectors.joining("; "));
    }
}
