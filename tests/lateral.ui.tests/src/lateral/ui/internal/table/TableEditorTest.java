package lateral.ui.internal.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lateral.dsl.ModelLoader;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TableEditorTest {
    private static final String SALES = """
            date,store,channel,units
            2024-01-01,A&B,shop,4
            2024-01-01,A&B,web,40
            2024-01-02,A&B,shop,5
            """;
    private static final String MODEL = """
            defaults { holding 1  shortage 9 }
            warehouses from history
            history from "sales.csv" where "channel" = "shop"
            """;

    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void tableIsShownAsItsModelReadsItAndFollowsBoth() throws Exception {
        IFile model = desk.write("shops.inv", MODEL);
        TableEditor editor =
                assertInstanceOf(TableEditor.class, IDE.openEditor(Workbench.page(), desk.write("sales.csv", SALES)));
        Desk.awaitText("As shops.inv reads it. Read 2 days");
        assertEquals(Optional.of(Desk.path(model)), editor.model());

        Desk.press(Workbench.shell(), "1 row passed over");
        assertEquals(3, editor.line());
        Desk.awaitText("does not pass the filter");

        desk.write("sales.csv", SALES + "2024-01-03,A&B,shop,6\n");
        Desk.awaitText("Read 3 days");
        assertEquals(3, editor.line());
        model.delete(true, null);
        Desk.awaitText("No model reads these sales yet");
    }

    @Test
    void markerLeadsToItsCellAndTheTextIsOneClickAway() throws Exception {
        desk.write("shops.inv", MODEL);
        IFile table = desk.write(
                "sales.csv", SALES + "2024-01-02,A&B,shop,1\n".repeat(20_000) + "2024-01-03,A&B,shop,many\n");
        IMarker marker = table.createMarker(
                IMarker.PROBLEM,
                Map.of(
                        IMarker.LINE_NUMBER,
                        20_005,
                        IMarker.MESSAGE,
                        new ModelLoader()
                                .load(Desk.path(desk.project().getFile("shops.inv"))).diagnostics().stream()
                                        .filter(found -> found.code().equals("table-number"))
                                        .findFirst()
                                        .orElseThrow()
                                        .message()));

        IDE.openEditor(Workbench.page(), marker);
        Desk.awaitText("Line 20005, under units:  many");

        press(SWT.ARROW_LEFT);
        press(SWT.ARROW_UP);
        Desk.awaitText("Line 20004, under channel:  shop");
        Desk.press(Workbench.shell(), "Edit as Text");
        assertInstanceOf(ITextEditor.class, Workbench.page().getActiveEditor());
        assertEquals("sales.csv:20004", Desk.caret());
    }

    @Test
    void positionLeadsToTheSheetThatHasItsMark() throws Exception {
        desk.write("shops.inv", MODEL.replace("\"sales.csv\"", "\"sales.zip\" (sheet: \"*\")"));
        Path archive = Desk.path(desk.project()).resolve("sales.zip");
        try (OutputStream file = Files.newOutputStream(archive);
                ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("first.csv"));
            zip.write(SALES.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("second.csv"));
            zip.write("date,store,channel,units\n2024-01-03,A&B,shop,lots\n".getBytes(StandardCharsets.UTF_8));
        }

        Editors.reveal(archive, 2, 4);

        Desk.awaitText("Row 2, under units:  lots");
    }

    @Test
    void lastColumnOfAWideTableCanBeReached() throws Exception {
        String header = IntStream.range(0, 2000).mapToObj(store -> "S" + store).collect(Collectors.joining(","));
        Editors.open(Desk.path(desk.write("wide.csv", "date," + header + "\n2024-01-01" + ",7".repeat(2000))));
        Desk.awaitText("for 2,000 warehouses");

        press(SWT.ARROW_DOWN);
        press(SWT.END);

        Desk.awaitText("Line 2, under S1999:  7");
        assertTrue(canvas().getHorizontalBar().getSelection() > 1900);
    }

    @Test
    void fileThatIsNoTableSaysWhy() throws Exception {
        Editors.open(Desk.path(desk.write("page.csv", "<html><body>Please log in</body></html>")));

        Desk.awaitText("is a web page");
    }

    private static Canvas canvas() {
        return Desk.visible(Workbench.shell(), Canvas.class)
                .filter(canvas -> canvas.getClass() == Canvas.class && canvas.getVerticalBar() != null)
                .findFirst()
                .orElseThrow();
    }

    private static void press(int key) {
        Event event = new Event();
        event.keyCode = key;
        canvas().notifyListeners(SWT.KeyDown, event);
    }

    @Test
    void findGoesToTheNextCellAndATwinsTabNamesItsFolder() throws Exception {
        Editors.open(Desk.path(desk.write("list.csv", "name,note\nUlm,old\nBonn,\nJena,Older\n")));
        desk.project().getFolder("next").create(true, true, null);
        Editors.open(Desk.path(desk.write("next/list.csv", "name,note\nUlm,old\nBonn,\nJena,Older\n")));
        Desk.awaitText("No model reads this table");
        Text find = Desk.visible(Workbench.shell(), Text.class)
                .filter(field -> field.getMessage().equals("Find"))
                .findFirst()
                .orElseThrow();
        find.setText("OLD");
        assertEquals("list.csv (next):2", Desk.caret());
        find.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("list.csv (next):4", Desk.caret());
        find.setText("new");
        Desk.awaitText("No cell holds 'new'.");
    }
}
