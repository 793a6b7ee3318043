package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;

class WorkbookTest extends TableFixture {
    private Reading<String> level(String cell) {
        return TableSample.POLICY.read(
                file(Workbook.of("name|level", "Köln|" + cell).bytes()));
    }

    private TableFile sheet(Workbook workbook, String name) {
        return file(workbook.bytes()).withSheet(name);
    }

    @Test
    void aStoredNumberIsNeverAmbiguous() {
        assertMeans("0 1.234", level("1.234"));
        assertMeans("0 1.234", level(" s='3'><v>1.234</v>"));
        assertError(level(" t='inlineStr'><is><t>1.234</t></is>"), "table-ambiguous-number");
        assertMeans("0 1.5", level("1,5"));
    }

    @Test
    void aFormulaGivesItsSavedResult() {
        assertMeans("0 2.125", level(" ><f>17/8</f><v>2.125</v>"));
        assertMeans("0 2.5", level(" t='str'><f>A9</f><v>2,5</v>"));
        assertError(level(" t='str'><f>IF(A9,1,\"\")</f><v></v>"), "table-missing-value");
        assertError(level(" ><f>17/8</f>"), "table-number", "cell B2", "without its result");
        assertError(level(" ><f>17/8</f><v/>"), "table-number", "without its result");
    }

    @Test
    void aFormulaThatMentionsAnEmptyTextStillNeedsItsResult() {
        assertError(level(" ><f>IF(B9=\"\",0,2)</f><v></v>"), "table-number", "without its result");
    }

    @Test
    void zerosThatAwaitCalculationAreNoResults() {
        String zero = " ><f>C2*10</f><v>0</v>";
        assertMeans("0 0.0", level(zero));
        Workbook never = Workbook.of("name|level", "Köln|" + zero).awaitingCalculation();
        assertError(TableSample.POLICY.read(file(never.bytes())), "table-number", "cell B2", "without its result");
        Workbook partly = Workbook.of("name|level", "Köln|" + zero, "Berlin| ><f>2+3</f><v>5</v>")
                .awaitingCalculation();
        Reading<String> reading = TableSample.POLICY.read(file(partly.bytes()));
        assertMeans("0 0.0; 2 5.0", reading);
        assertProblem(reading, Severity.WARNING, "table-number", "cell B2", "never have been calculated");
    }

    @Test
    void strictWorkbooksAndIsoDatesAreRead() {
        Map<String, String> parts = Workbook.of(
                        "date|Köln", " t='d'><v>2024-01-31T00:00:00</v>|1", " t='d'><v>2024-01-30</v>|2")
                .parts();
        parts.replaceAll((name, xml) ->
                xml.replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"));
        assertMeans("2024-01-30 0=2.0; 2024-01-31 0=1.0", TableSample.WIDE_HISTORY.read(file(Workbook.zip(parts))));
    }

    @Test
    void textLosesItsEscapesAndPhoneticHints() {
        Workbook workbook = Workbook.of(
                "name",
                "North_x000D_\nGate",
                "a_x005F_x000D_",
                " t='inlineStr'><is><r><t>東</t></r><r><t>京</t></r><rPh><t>トウキョウ</t></rPh></is>");
        assertMeans("North Gate {}; a_x000D_ {}; 東京 {}", TableSample.WAREHOUSES.read(file(workbook.bytes())));
    }

    @Test
    void errorsTruthValuesAndDatesAreNoNumbers() {
        TableProblem problem = assertError(
                level(" t='e'><f>1/0</f><v>#DIV/0!</v>"), "table-number", "'#DIV/0!' in cell B2 of sheet 'Data'");
        assertEquals(Optional.of(new CellPosition(Optional.of("Data"), 2, 2)), problem.position());
        assertError(level(" t='b'><v>1</v>"), "table-number", "'true'");
        assertError(level("2024-05-01"), "table-number", "is a date");
        assertError(
                TableSample.WAREHOUSES.read(
                        file(Workbook.of("name", " t='e'><v>#REF!</v>").bytes())),
                "table-missing-value",
                "#REF!");
    }

    @Test
    void datesFollowTheWorkbooksCalendar() {
        Workbook workbook = Workbook.of("date|Köln", " s='2'><f>A1+1</f><v>45322.5</v>|1");
        assertMeans("2024-01-31 12:00 0=1.0", TableSample.WIDE_HISTORY.read(file(workbook.bytes())));
        assertMeans(
                "2028-02-01 12:00 0=1.0",
                TableSample.WIDE_HISTORY.read(file(workbook.from1904().bytes())));
    }

    @Test
    void coversAndHiddenSheetsArePassedOver() {
        Workbook workbook = Workbook.of("Levels for May")
                .sheet("Old", "hidden", List.of(List.of("name", "level"), List.of("Köln", "1")))
                .sheet("May", "visible", TableSample.POLICY.rows());
        Reading<String> reading = TableSample.POLICY.read(file(workbook.bytes()));
        assertEquals(new Reading<>(Optional.of(TableSample.POLICY.meaning), List.of()), reading);
        assertMeans("0 1.0", TableSample.POLICY.read(sheet(workbook, "old")));
        assertError(TableSample.POLICY.read(sheet(workbook, "June")), "table-sheet", "'June'", "'Data', 'Old', 'May'");
    }

    @Test
    void aSheetOfAnotherKindIsNoRival() {
        Workbook workbook =
                Workbook.of(TableSample.WAREHOUSES.rows()).sheet("Levels", "visible", TableSample.POLICY.rows());
        assertEquals(
                new Reading<>(Optional.of(TableSample.POLICY.meaning), List.of()),
                TableSample.POLICY.read(file(workbook.bytes())));
    }

    @Test
    void aChoiceBetweenSheetsIsPointedOut() {
        Workbook workbook = Workbook.of(TableSample.POLICY.rows()).sheet("June", "visible", TableSample.POLICY.rows());
        assertProblem(
                TableSample.POLICY.read(file(workbook.bytes())),
                Severity.WARNING,
                "table-sheet",
                "'Data' was read",
                "'June'");
    }

    @Test
    void aTextFileHasNoSheets() {
        TableFile file = file(TableSample.POLICY.csv()).withSheet("May");
        assertError(TableSample.POLICY.read(file), "table-sheet", "not a workbook");
    }

    @Test
    void otherFormatsAreNamed() {
        assertError(
                TableSample.POLICY.read(file(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))),
                "table-format",
                ".xls",
                "password");
        assertError(TableSample.POLICY.read(file(Workbook.zip(Map.of("content.xml", "<a/>")))), "table-format", ".ods");
        assertError(
                TableSample.POLICY.read(file(Arrays.copyOf(Form.WORKBOOK.save(TableSample.POLICY), 300))),
                "table-format",
                "damaged");
    }

    @Test
    void columnsAreLetteredAsInASpreadsheet() {
        assertEquals("cell AAB7 of sheet 'S'", new CellPosition(Optional.of("S"), 7, 704).toString());
    }
}
