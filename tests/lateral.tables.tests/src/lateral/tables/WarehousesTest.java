package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import lateral.tables.TableProblem.Severity;
import lateral.tables.WarehouseRow.Field;
import org.junit.jupiter.api.Test;

class WarehousesTest extends TableFixture {
    private Reading<String> read(String... lines) {
        return Kind.WAREHOUSES.read(file(lines));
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
        assertProblem(read("name,stock", "A,1", "B,2", "C,4", "Yhteensä,7"), Severity.WARNING, "table-last-row", "sum");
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
        WarehouseRow row = TableReader.warehouses(file).value().orElseThrow().get(0);
        assertEquals(new TableCell<>("A;\"x\"", CellPosition.inText(5, 3)), row.name());
        assertEquals(
                new TableCell<>(5.0, CellPosition.inText(6, 9)), row.numbers().get(Field.STOCK));
    }
}
