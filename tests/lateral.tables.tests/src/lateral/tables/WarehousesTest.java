package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import lateral.core.Progress;
import lateral.tables.TableProblem.Severity;
import lateral.tables.WarehouseRow.Field;
import org.junit.jupiter.api.Test;

class WarehousesTest extends TableFixture {
    private Reading<String> read(String... lines) {
        return TableSample.WAREHOUSES.read(file(lines));
    }

    @Test
    void demandIsANumberOrText() {
        assertMeans("A {DEMAND=12.5}; B {} normal(100, 20)", read("name;demand", "A;12,5", "B;normal(100, 20)"));
    }

    @Test
    void aDateIsNeverLeftToBeSubtracted() {
        assertError(read("name,demand", "A,2024-01-05"), "table-number", "is a date");
    }

    @Test
    void aMisspeltColumnIsToldFromAnExtraOne() {
        Reading<String> reading = read("name,holdng,manager", "A,1,B");
        assertProblem(reading, Severity.WARNING, "table-extra-column", "'holdng'", "Did you mean 'holding'?");
        assertProblem(reading, Severity.INFO, "table-extra-column", "'manager'");
    }

    @Test
    void aScaleInAHeaderIsNotDropped() {
        Reading<String> reading = read("name,capacity (thousands)", "A,1");
        assertMeans("A {}", reading);
        assertProblem(reading, Severity.WARNING, "table-extra-column", "'capacity'");
    }

    @Test
    void theProperHeaderBeatsItsSynonym() {
        assertMeans("A {HOLDING=1.0}", read("Location,Name,Holding_Cost [€/unit]", "Bonn,A,1"));
    }

    @Test
    void anUnknownValueGivesWayToTheDefaultWithAWarning() {
        Reading<String> reading = read("name,capacity", "A,n/a");
        assertMeans("A {}", reading);
        assertProblem(reading, Severity.WARNING, "table-missing-value", "'n/a'");
    }

    @Test
    void aLastRowThatMayBeNoWarehouseIsPointedOut() {
        assertProblem(read("name,stock", "A,1", "B,2", "C,4", "Kokku,7"), Severity.WARNING, "table-last-row", "sum");
        assertProblem(
                read("name,stock", "A,1", "1 row exported,"), Severity.INFO, "table-last-row", "'1 row exported'");
    }

    @Test
    void oddNamesStayAsTheyAre() {
        assertMeans(
                "=1+1 {}; <script> {}; #12 {}; 007 {}; Total Berlin {}; Nord, a/b.c {}",
                read("name", "=1+1", "<script>", "#12", "007", "Total Berlin", "Nord, a/b.c"));
    }

    @Test
    void positionsCountQuotesSpacesAndLineBreaks() {
        TableFile file = file("sep=;\r\nTitle\r\rname;note;stock\n  \"A;\"\"x\"\"\" ;\"two\r\nlines\"; 5");
        WarehouseRow row = TableReader.warehouses(file, Set.of(), Progress.NONE)
                .value()
                .orElseThrow()
                .get(0);
        assertEquals(new TableCell<>("A;\"x\"", CellPosition.inText(5, 3)), row.name());
        assertEquals(
                new TableCell<>(5.0, CellPosition.inText(6, 9)), row.numbers().get(Field.STOCK));
    }

    @Test
    void aMeanAndASpreadMakeANormalLaw() {
        assertMeans(
                "A {} normal(100, 20.5); B {DEMAND=7.0}",
                read("name;Mean demand;Demand std. dev.", "A;100;20,5", "B;7;0"));
        assertMeans("A {} normal(100, 20)", read("name,demand,variance", "A,100,400"));
        assertProblem(read("name,sd", "A,20"), Severity.WARNING, "table-extra-column", "no number for the mean");
        assertError(read("name,demand,sd", "A,100,-1"), "table-number", "negative");
    }

    @Test
    void headersThatMentionStockKeepTheirOwnMeaning() {
        Reading<String> reading =
                read("name,Holding cost per unit,Stock-out cost,Max. stock,Min stock,Safety stock", "A,1,2,3,4,5");
        assertMeans("A {HOLDING=1.0, SHORTAGE=2.0, CAPACITY=3.0}", reading);
        assertOnlyNotes(reading);
    }

    @Test
    void aHeaderThatMayBeACapacityIsNotDroppedInSilence() {
        assertProblem(
                read("name,Max. pallet qty", "A,1"),
                Severity.WARNING,
                "table-extra-column",
                "(capacity: \"Max. pallet qty\")");
    }

    @Test
    void theModelMayNameTheColumns() {
        TableFile file = file("state,no,room,stock,SOH", "CA,1,9,8,7")
                .withColumns("name", List.of("state", "no"))
                .withColumns("stock", List.of("SOH"));
        assertMeans(
                "CA 1 {STOCK=7.0, CAPACITY=8.0}",
                TableSample.WAREHOUSES.read(file.withColumns("capacity", List.of("stock"))));
        assertError(
                TableSample.WAREHOUSES.read(file.withColumns("capacity", List.of("rooms"))),
                "table-header",
                "Did you mean 'room'?");
    }
}
