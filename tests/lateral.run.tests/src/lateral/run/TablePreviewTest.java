package lateral.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.tables.InspectedSheet;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablePreviewTest {
    private static final String SALES = """
            date,store,sku,units,returned
            2024-01-01,Ulm,Rolls,4,1
            2024-01-02,Ulm,Rolls,5,0
            2024-01-01,Ulm,Cake,1,0
            2024-01-02,Ulm,Cake,2,none
            """;
    private static final String COSTS = "defaults { holding 1  shortage 9 }\nwarehouses from history\n";

    @TempDir
    Path folder;

    @Test
    void modelThatReadsTheFileDecidesAndANamesakeDoesNot() throws IOException {
        Path sales = write("sales.csv", SALES);
        write("other/sales.csv", "date,Jena\n2024-01-01,1\n");
        Path stranger = write("other/model.inv", COSTS + "history from \"sales.csv\"");
        Path model = write("model.inv", COSTS + """
                products from history
                history from "sal*.csv" (period: "date", warehouse: "store", product: "sku", demand: "returned")
                """);

        TablePreview preview = preview(sales, List.of(stranger, model));

        InspectedSheet sheet = preview.mainSheet().orElseThrow();
        assertEquals(Optional.of(model), preview.model());
        assertEquals(List.of(4), sheet.columns("demand"));
        assertEquals(List.of(2), sheet.columns("product"));
        assertEquals(Severity.ERROR, sheet.marks(4, 4).get(0).severity());
        assertTrue(preview.summaryOf(sheet).orElseThrow().contains("2 products"));
    }

    @Test
    void withoutAModelTheGuessDecides() throws IOException {
        TablePreview preview = preview(write("sales.csv", SALES), List.of());

        assertEquals(Optional.empty(), preview.model());
        assertEquals(List.of(3), preview.mainSheet().orElseThrow().columns("demand"));
        assertEquals("day", preview.draft().orElseThrow().periodNoun());
    }

    @Test
    void catalogueCanBeUsedBeforeItsProductsAreChecked() throws IOException {
        List<TablePreview> stages = new ArrayList<>();
        Path sales = write("sales.csv", SALES.replace("Cake,2", "Cake,two"));
        stages.add(TablePreview.of(sales, List.of(), Progress.NONE, stages::add));

        assertEquals(
                List.of(false, true, true),
                stages.stream().map(stage -> stage.draft().isPresent()).toList());
        assertEquals(
                List.of(0, 0, 1),
                stages.stream()
                        .map(stage -> stage.sheets().get(0).marks(4, 3).size())
                        .toList());
    }

    @Test
    void badCellLeavesTheGuessedColumns() throws IOException {
        TablePreview preview = preview(
                write("sales.csv", "day,shop,qty\n2024-01-01,Ulm,4\n2024-01-02,Ulm,5\n2024-01-03,Ulm,x\n"), List.of());

        assertEquals(List.of("qty"), preview.draft().orElseThrow().sales().columns("demand"));
        assertEquals(1, preview.mainSheet().orElseThrow().marks(3, 2).size());
        assertEquals(Optional.empty(), preview.historySummary());
    }

    @Test
    void tableThatAllProductsShareIsMarkedOnce() throws IOException {
        write("sales.csv", SALES);
        Path levels = write("levels.csv", "name,level\nUlm,high\n");
        Path model = write("model.inv", COSTS + """
                products from history
                history from "sales.csv" (product: "sku")
                policy Now from "levels.csv"
                """);

        TablePreview preview = preview(levels, List.of(model));

        InspectedSheet sheet = preview.mainSheet().orElseThrow();
        assertEquals(List.of("name", "level"), sheet.uses());
        assertEquals(1, sheet.marks(1, 1).size());
        assertEquals(Optional.empty(), preview.summaryOf(sheet));
    }

    @Test
    void listOfSitesIsShownButMakesNoDraft() throws IOException {
        TablePreview preview = preview(write("sites.csv", "name,holding\nUlm,1\nJena,2\n"), List.of());

        assertEquals("Jena", preview.mainSheet().orElseThrow().text(2, 0));
        assertEquals(Optional.empty(), preview.draft());
    }

    @Test
    void readingCanBeCancelled() throws IOException {
        Path sales = write("sales.csv", SALES);

        assertThrows(CancellationException.class, () -> TablePreview.of(sales, List.of(), () -> true, cells -> {}));
    }

    private static TablePreview preview(Path file, List<Path> models) {
        return TablePreview.of(file, models, Progress.NONE, cells -> {});
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
