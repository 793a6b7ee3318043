package lateral.tables;

import java.util.List;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MixedRowsTest extends HistoryFixture {
    /** For each of three weeks, a row for each of some items and its units. */
    private TableFile items(String header, String... items) {
        return sales(
                "week",
                "week,store," + header + ",units"
                        + rows(
                                0,
                                3 * items.length - 1,
                                row -> row / items.length + 1 + ",A," + items[row % items.length]));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "sku ~ x ~ y",
                "Artikelnr. ~ 4711 ~ 4712",
                "Toode ~ piim ~ leib",
                "Osakond ~ 1 ~ 2",
                "state ~ CA ~ TX",
                "measure ~ actual ~ plan"
            })
    void rowsThatDifferInAKeyAreReportedUntilTheModelDecides(String header, String one, String other) {
        TableFile file = items(header, one + ",5", other + ",500");
        assertProblem(
                read(file), Severity.WARNING, "history-mixed-rows", "'" + header + "'", "'" + other + "' in line 3");
        Reading<HistoryTable> filtered = read(file, OPEN.where(new RowFilter(header, false, other)));
        assertDemand("A 5 5 5", filtered);
        Reading<HistoryTable> summed = read(file.withColumns("summed", List.of(header)));
        assertDemand("A 505 505 505", summed);
        assertOnlyNotes(filtered);
        assertOnlyNotes(summed);
    }

    @Test
    void productsAreMixedInEveryLayout() {
        assertProblem(
                read(sales("week", "week,store,sku,units|1,A,x,5|2,A,y,500")), Severity.WARNING, "history-mixed-rows");
        assertProblem(
                read(table("store,product,2024-01,2024-02|A,1,5,5|A,2,7,7")), Severity.WARNING, "history-mixed-rows");
        assertProblem(
                read(table("date,product,A|2024-01-31,1,5|2024-01-31,2,7")), Severity.WARNING, "history-mixed-rows");
    }

    @Test
    void whatDescribesAProductIsSummedWithIt() {
        assertOnlyNotes(read(
                items("sku,description,price", "1,Milk,2,5", "2,Bread,3,7").withColumns("summed", List.of("sku"))));
    }

    @Test
    void receiptsAndPricesAreHarmless() {
        String rows = rows(
                0,
                29,
                sale -> sale / 10 + ",A,R" + sale + ",K" + sale % 3 + "," + sale % 4 + ".5," + (100 + 7 * sale) + ",1");
        Reading<HistoryTable> reading = read(sales("week", "week,store,ref,customer,hind,kogus,units" + rows));
        assertDemand("A 10 10 10", reading);
        assertOnlyNotes(reading);
        assertProblem(reading, Severity.INFO, "history-summed", "'ref', 'customer'");
    }

    @Test
    void aWeekdayIsNoPeriodBesideADate() {
        String rows = rows(1, 21, number -> day(number) + "," + day(number).getDayOfWeek() + ",A,1");
        assertProblem(
                read(sales("weekday", "date,weekday,store,units" + rows)),
                Severity.WARNING,
                "history-mixed-rows",
                "'date'");
    }

    @Test
    void aKeyMayHaveSeveralColumns() {
        TableFile file = items("state", "CA,5", "TX,7").withColumns("warehouse", List.of("state", "store"));
        assertDemand("CA A 5 5 5; TX A 7 7 7", read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total", "Gesamt", "Итого", "All items", "", "Dairy total", "Kokku"})
    void aTotalAmongTheItemsIsNotAddedAgain(String total) {
        assertDemand("A 10 10 10", read(items("item", "x,4", "y,6", total + ",10")));
    }

    @Test
    void allIsATotalEvenOfOneItem() {
        assertDemand("A 4 4 4", read(items("item", "x,4", "Alle Artikel,4")));
    }

    @Test
    void aProductMayBeCalledTotalAndATotalMayBePicked() {
        assertDemand("A 13 13 13", read(items("item", "x,4", "y,6", "Colgate Total,3")));
        assertDemand("A 10 10 10", read(items("item", "x,5", "y,5")));
        assertDemand(
                "A 10 10 10",
                read(items("item", "x,4", "y,6", "Total,10"), OPEN.where(new RowFilter("item", true, "total"))));
    }

    @Test
    void filtersCompareAsPeopleDo() {
        TableFile file = items("sku,open", "007,1.0,1", "8,1,2", "9,1,4", "8,0.0,8");
        HistoryOptions either = OPEN.where(new RowFilter("SKU", true, "7")).where(new RowFilter("sku", true, "8"));
        assertDemand("A 3 3 3", read(file, either.where(new RowFilter("open", false, "0"))));
        assertError(read(file, OPEN.where(new RowFilter("sku", true, "10"))), "history-filter", "'007', '8', '9'");
        assertError(read(file, OPEN.where(new RowFilter("opne", true, "1"))), "table-header", "Did you mean 'open'?");
    }

    @Test
    void goodsIssuesAreDemand() {
        Reading<HistoryTable> issues = read(items("note", ",-5", ",2-"));
        assertDemand("A 7 7 7", issues);
        assertProblem(issues, Severity.INFO, "history-negative-demand", "goods issues");
        assertDemand("A 8 8 8", read(items("note", ",-5", ",-4", ",1")));
        Reading<HistoryTable> ledger = read(items("note", ",-5", ",-4", ",9"));
        assertDemand("A 9 9 9", ledger);
        assertProblem(ledger, Severity.WARNING, "history-negative-demand", "receipts");
    }
}
