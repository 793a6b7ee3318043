package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.dsl.analysis.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SalesCalendarsTest extends ExportModels {
    private static final String HISTORY = COSTS + "history from \"sales.csv\" ";
    private static final String CATALOGUE = "products from history " + HISTORY;

    private static Series sales(Analysis analysis) {
        return Models.resolved(analysis).sales().orElseThrow();
    }

    private static String last(Analysis analysis) {
        Periods periods = sales(analysis).periods();
        return periods.length()
                .orElseThrow()
                .firstDay(periods.number(periods.size() - 1))
                .toString();
    }

    @Test
    void oneSiteNeedsNoColumn() {
        write("sales.csv", "date,product,units|2024-01-01,x,1|2024-01-01,x,2|2024-01-02,x,4|2024-01-02,y,9");
        write("stock.csv", "product,name,on hand|x,Glue,12");
        Analysis glue = product(analyze(CATALOGUE + "inventory from \"stock.csv\""), "x");
        assertEquals("units 12", stock(glue), "a lone column names its warehouse, as it always has");
        assertArrayEquals(new double[] {3, 4}, sales(glue).columns()[0]);
        Analysis counted = product(analyze(CATALOGUE + "(period: \"date\", count: \"date\")  warehouse Shop {}"), "x");
        assertEquals("Shop 0", stock(counted));
        assertArrayEquals(new double[] {2, 1}, sales(counted).columns()[0]);
        write("sales.csv", "product,2024-01,2024-02|x,5,6|y,1,2");
        assertArrayEquals(
                new double[] {5, 6}, sales(product(analyze(CATALOGUE), "x")).columns()[0]);
    }

    @ParameterizedTest
    @CsvSource({"type, Return, Sale", "status, Cancelled, Delivered", "movement, 651, 601"})
    void returnsOfASlowSellerAreFoundAndTheFixKeepsTheSales(String header, String other, String sale) {
        write(
                "sales.csv",
                "date,store,product,%s,units|2024-01-01,A,x,%s,7|2024-01-02,A,x,%3$s,1|2024-01-02,A,x,%3$s,1|2024-01-01,A,y,%3$s,1"
                        .formatted(header, other, sale));
        Analysis analysis = analyze(CATALOGUE);
        assertEquals("history-mixed-rows", codes(analysis));
        assertArrayEquals(
                new double[] {0, 2}, sales(product(withFirstFix(analysis), "x")).columns()[0]);
    }

    @Test
    void aWayToPayIsNoKindOfRow() {
        write(
                "sales.csv",
                "date,store,payment type,units|2024-01-01,A,Credit card,7|2024-01-01,A,Bank transfer,1|2024-01-02,A,Cash,2");
        assertEquals("", codes(analyze(HISTORY)));
    }

    @Test
    void aStoreWithoutItsLastWeekIsReportedButOneProductIsNot() {
        write(
                "sales.csv",
                "date,store,product,units"
                        + rows(
                                12,
                                week -> monday(week) + ",A,x,9"
                                        + (week < 11 ? "|" + monday(week) + ",A,y,9|" + monday(week) + ",B,x,9" : "")));
        Analysis analysis = analyze(CATALOGUE);
        assertEquals(1, alarms(analysis).size());
        assertTrue(alarms(analysis).get(0).diagnostic().message().startsWith("'B' ends in '2024-03-11'"));
        assertEquals("", codes(withFirstFix(analysis)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
        date ~ '' ~ A 1 in 1; A 2 in 2 ~ history-dated
        date ~ (dated: "end") ~ A 1 in 1; A 2 in 2 ~ ''
        date ~ (dated: "start") ~ A 1 in 1; A 2 in 1 ~ ''
        date ~ (dated: "start") per week ~ A 1 in 1; A 2 in 1 ~ ''
        week start ~ '' ~ A 1 in 1; A 2 in 1 ~ ''
        """)
    void aSundayStartsOrEndsItsWeek(String header, String clauses, String orders, String warning) {
        write(
                "sales.csv",
                header + ",store,units" + rows(12, week -> monday(week).minusDays(1) + ",A,10"));
        write("orders.csv", "store,qty,due|A,1,2024-03-24|A,2,2024-03-30");
        Analysis analysis = analyze(HISTORY + clauses + " arrivals from \"orders.csv\"");
        assertEquals(orders, orders(analysis));
        assertEquals(warning, codes(analysis));
        if (!warning.isEmpty()) {
            assertEquals("A 1 in 1; A 2 in 1", orders(withFirstFix(analysis)));
        }
    }

    @Test
    void monthsOfFourAndFiveWeeksAreMonths() {
        write(
                "sales.csv",
                "date,store,units"
                        + rows(
                                12,
                                month -> LocalDate.of(2022, 1, 29).plusWeeks(4L * month + (month + 1) / 3) + ",A,"
                                        + month));
        Analysis analysis = analyze(HISTORY);
        assertArrayEquals(
                IntStream.range(0, 12).asDoubleStream().toArray(),
                sales(analysis).columns()[0]);
        assertEquals("2022-12-01", last(analysis));
    }

    @Test
    void aFiscalYearKeepsItsMonthsInOrder() {
        write(
                "sales.csv",
                "Fiscal Year,Month,store,units"
                        + rows(20, month -> (2023 + month / 12) + "," + Month.APRIL.plus(month) + ",A," + month));
        Analysis analysis = analyze(HISTORY);
        assertArrayEquals(
                IntStream.range(0, 20).asDoubleStream().toArray(),
                sales(analysis).columns()[0]);
        assertEquals("history-dated", codes(analysis));
        assertEquals("2024-11-01", last(analysis));
        assertEquals("2023-11-01", last(analyze(HISTORY + "(dated: \"end\")")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,holiday|2024-01-10,Fair|2024-03-27,Feast",
                "date|2024-01-10|2024-03-27",
                "date,closed|2024-01-10,1|2024-01-11,1|2024-03-27,1"
            })
    void aListOfHolidaysSaysNoOfAllOtherPeriods(String calendar) {
        write("sales.csv", WEEKS);
        write("calendar.csv", calendar);
        Analysis analysis = analyze(HISTORY + "forecast auto with \"calendar.csv\"");
        Series marks = Models.resolved(analysis)
                .forecast()
                .orElseThrow()
                .calendar()
                .get(0)
                .values();
        assertEquals("", codes(analysis));
        assertEquals(
                List.of(monday(1), monday(12)),
                IntStream.range(0, marks.periods().size())
                        .filter(week -> marks.columns()[1][week] != 0)
                        .mapToObj(marks.periods().dates()::get)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"22, ''", "200, calendar-range"})
    void aComingValueFarOutsideThePastIsReported(int price, String warning) {
        write("sales.csv", WEEKS);
        write(
                "calendar.csv",
                "date,price" + rows(13, week -> monday(week) + "," + (week == 12 ? price : 20 + week % 2)));
        assertEquals(warning, codes(analyze(HISTORY + "forecast auto with \"calendar.csv\"")));
    }
}
