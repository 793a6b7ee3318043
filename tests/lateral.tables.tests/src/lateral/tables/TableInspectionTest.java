package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;

class TableInspectionTest extends TableFixture {
    private static final Names NOBODY = new Names(List.of());
    private static final HistoryOptions OPEN = HistoryOptions.NONE.addingWarehouses();

    @Test
    void showsTheColumnsThatAreUsedAndWhyRowsAreNot() {
        TableFile file = file(
                "Sales report",
                "",
                "date;store;channel;note;units",
                "2024-01-01;Ulm;shop;;4",
                "2024-01-02;Ulm;shop;;5",
                "2024-01-02;Ulm;web;;50",
                "2024-01-03;Ulm;shop;;6",
                "Total;;;;65");
        HistoryOptions options =
                OPEN.where(new RowFilter("channel", true, "shop")).since("2024-01-02");

        InspectedSheet sheet = inspect(file, progress -> TableReader.history(file, options, NOBODY, Set.of(), progress))
                .get(0);

        assertEquals(List.of("period", "warehouse", "where", "", "demand"), uses(sheet));
        assertEquals(3, sheet.line(sheet.headerRow()));
        List<String> reasons = List.of("above the header", "", "'since'", "", "filter", "", "a totals row");
        for (int row = 0; row < reasons.size(); row++) {
            String reason = sheet.whyRowIsPassedOver(row).orElse("");
            assertTrue(
                    reason.contains(reasons.get(row))
                            && reason.isEmpty() == reasons.get(row).isEmpty(),
                    reason);
        }
        assertEquals(4, sheet.rowsPassedOver());
        assertEquals(OptionalInt.of(4), sheet.nextPassedOver(2));
        assertEquals(OptionalInt.of(0), sheet.nextPassedOver(6));
    }

    @Test
    void marksEveryBadCellThoughOnlyAFewAreReported() {
        List<String> lines = new ArrayList<>(List.of("name,\"holding\",remark"));
        IntStream.range(0, 40)
                .forEach(site -> lines.add("\"Site, " + site + "\", " + (site % 2 == 0 ? "1" : "x") + ","));
        TableFile file = file(lines.toArray(String[]::new));

        InspectedSheet sheet = inspect(file, progress -> TableReader.warehouses(file, Set.of(), progress))
                .get(0);

        assertEquals(List.of("name", "holding", ""), uses(sheet));
        assertEquals(20, errors(sheet).size());
        assertEquals(Set.of("x"), Set.copyOf(errors(sheet)));
    }

    @Test
    void eachSheetOfAWorkbookHasItsOwnNotes() {
        TableFile book = file(Workbook.of("name|holding", "Ulm|dear")
                .sheet("Notes", "visible", List.of(List.of("Ask the buyer")))
                .sheet(
                        "Sales",
                        "hidden",
                        List.of(
                                List.of("", "date", "Ulm"),
                                List.of("", "2024-01-01", "3"),
                                List.of("", "2024-01-02", "?!")))
                .bytes());

        List<InspectedSheet> sheets = inspect(book, progress -> {
            TableReader.history(book.withSheet("Sales"), OPEN, NOBODY, Set.of(), progress);
            TableReader.warehouses(book.withSheet("Data"), Set.of(), progress);
        });

        assertEquals(
                List.of("Data", "Notes", "Sales"),
                sheets.stream().map(InspectedSheet::name).toList());
        assertEquals(List.of("dear"), errors(sheets.get(0)));
        assertFalse(sheets.get(1).isRead());
        assertEquals(List.of("?!"), errors(sheets.get(2)));
        assertEquals(List.of("period", "demand"), sheets.get(2).uses());
    }

    @Test
    void periodsAcrossTheTopArePassedOverAsColumns() {
        TableFile file = file("store,2024-01-01,2024-01-02,2024-01-03", "Ulm,1,2,3", "Jena,4,5,6");

        InspectedSheet sheet = inspect(
                        file,
                        progress -> TableReader.history(file, OPEN.until("2024-01-02"), NOBODY, Set.of(), progress))
                .get(0);

        assertEquals(List.of("warehouse", "demand", "demand", ""), uses(sheet));
        assertTrue(sheet.whyColumnIsPassedOver(3).orElseThrow().contains("'until'"));
    }

    /** Above 4 MB a catalogue is streamed, and its positions pass over the quotes. */
    @Test
    void badCellOfAStreamedCatalogueIsFoundAmongQuotes() {
        List<String> lines = new ArrayList<>(List.of("\"date\",\"store\",\"product\",\"note\",\"a\",\"units\""));
        String note = "n".repeat(2000);
        for (int row = 0; row < 2200; row++) {
            lines.add("\"2024-01-0%d\",\"S%d\",\"P%d\",\"%s\",\"\",\"%s\""
                    .formatted(1 + row % 5, row / 10, row / 5 % 2, note, row == 2107 ? "x" : "1"));
        }
        TableFile file = file(lines.toArray(String[]::new));

        InspectedSheet sheet = inspect(file, progress -> {
                    CatalogueHistory all = TableReader.catalogueHistory(file, OPEN, NOBODY, progress)
                            .value()
                            .orElseThrow();
                    Names stores =
                            new Names(all.added().stream().map(TableCell::value).toList());
                    all.history("P1", stores, Set.of(210), progress);
                })
                .get(0);

        assertEquals(List.of("period", "warehouse", "product", "", "", "demand"), uses(sheet));
        assertEquals(List.of("x"), errors(sheet));
    }

    @Test
    void cellsComeEarlyAndOutliveACancelledReading() {
        TableFile file = file("date,Ulm", "2024-01-01,3");
        AtomicBoolean cancelled = new AtomicBoolean();
        List<InspectedSheet> early = new ArrayList<>();
        TableReader.guess(file, new TableInspection(file.path(), cancelled::get, early::addAll).progress());
        cancelled.set(true);

        assertFalse(early.get(0).isRead());
        IntStream.range(0, 5000).forEach(again -> assertEquals("3", early.get(0).text(1, 1)));
    }

    @Test
    void fileThatIsNoTableHasAProblemAndNoSheets() {
        TableFile file = file("<html><table></table></html>");
        TableInspection inspection = new TableInspection(file.path(), Progress.NONE, cells -> {});
        TableReader.guess(file, inspection.progress());

        assertEquals(List.of(), inspection.sheets());
        assertEquals(
                List.of("table-format"),
                inspection.problems().stream().map(TableProblem::code).toList());
        assertEquals(Optional.empty(), inspection.periodNoun());
    }

    private static List<InspectedSheet> inspect(TableFile file, Consumer<Progress> reading) {
        TableInspection inspection = new TableInspection(file.path(), Progress.NONE, cells -> {});
        reading.accept(inspection.progress());
        return inspection.sheets();
    }

    private static List<String> uses(InspectedSheet sheet) {
        return IntStream.range(0, sheet.columnCount())
                .mapToObj(column -> sheet.use(column).orElse(""))
                .toList();
    }

    private static List<String> errors(InspectedSheet sheet) {
        return sheet.marks().stream()
                .filter(mark -> mark.severity() == Severity.ERROR)
                .map(mark -> sheet.text(mark.row(), mark.column()))
                .toList();
    }
}
