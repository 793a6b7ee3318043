package lateral.ui.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.report.document.Picture;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.pipeline.Runner;
import lateral.run.task.RedistributeTask;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultEditorTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path elsewhere;

    private Result result;

    /** As the command line saves it: outside the workspace, with no launch configuration. */
    @BeforeEach
    void openASavedResult() throws Exception {
        result = Runner.run(Request.of(new RedistributeTask(), Desk.path(desk.pair())), Progress.NONE);
        ResultFile.write(result, elsewhere.resolve("monday.invresult"));
        Editors.open(elsewhere.resolve("monday.invresult"));
        Desk.awaitText("Fish & Chips");
    }

    @Test
    void saysWhenTheModelHasChangedAndRunsAgain() throws Exception {
        assertTrue(Desk.texts().contains("19.00"), "3 shipped at 1, and 4 left over at 4");

        desk.write("pair.inv", Desk.PAIR.replace("freight = 1", "freight = 2"));
        Desk.awaitText("Out of date: pair.inv has changed");
        Desk.press(Workbench.shell(), "Run Again");

        Desk.awaitText("22.00");
        Desk.await(
                "the banner to go",
                () -> Desk.texts().stream()
                        .noneMatch(text -> text.contains("Out of date") || text.contains("under way")));
    }

    @Test
    void tableSortsCopiesAndLeadsToTheSource() {
        Control page = Desk.turnTo("Warehouses");
        Table table = Desk.visible(page, Table.class).findFirst().orElseThrow();
        assertEquals("A&B", table.getItem(0).getText());

        table.getColumn(0).notifyListeners(SWT.Selection, new Event());
        assertEquals("<script>", table.getItem(0).getText());

        table.select(0);
        Desk.press(page, "Copy");
        Clipboard clipboard = new Clipboard(table.getDisplay());
        List<String> lines = ((String) clipboard.getContents(TextTransfer.getInstance()))
                .lines()
                .toList();
        clipboard.dispose();
        assertEquals(2, lines.size());
        assertTrue(lines.get(1).startsWith("<script>\t2\t5"), lines.get(1));

        table.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("pair.inv:5", Desk.caret());
    }

    @Test
    void damagedFileGetsASentence() throws Exception {
        Path file = Desk.path(desk.write("torn.invresult", "{\"format\": 1, \"command\": \"opt"));
        String reason =
                assertThrows(IOException.class, () -> ResultFile.read(file)).getMessage();

        Editors.open(file);

        Desk.awaitText(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "map.png, PNG",
        "map.svg, &lt;script&gt;",
        "stock.csv, ï»¿Warehouse",
        "stock.xlsx, xl/workbook.xml",
        "all.xlsx, sheet5.xml",
        "all.html, Fish &amp; Chips"
    })
    void exportsFollowTheChosenExtension(String name, String expected) throws Exception {
        Path file = elsewhere.resolve(name);
        Exports exports =
                new Exports(elsewhere.resolve("monday.invresult"), (suggestion, extensions) -> Optional.of(file));

        switch (name) {
            case "stock.csv", "stock.xlsx" ->
                exports.table((lateral.report.document.Table)
                        Reports.document(result).pages().get(1).blocks().get(0));
            case "all.xlsx" -> exports.workbook(result);
            case "all.html" -> exports.report(result);
            default ->
                exports.picture(
                        (Picture)
                                Reports.document(result).pages().get(3).blocks().get(0),
                        600,
                        400);
        }

        Desk.await(name, () -> Files.exists(file));
        assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).contains(expected));
    }
}
