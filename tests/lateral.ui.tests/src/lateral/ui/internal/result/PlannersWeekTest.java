package lateral.ui.internal.result;

import static lateral.ui.internal.Forms.click;
import static lateral.ui.internal.Forms.field;
import static lateral.ui.internal.Forms.ready;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import lateral.tables.TableFile;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Forms;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.adding.AddTable;
import lateral.ui.internal.sales.SalesWizard;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** From separate files to exported orders with one override, without a word of model text. */
class PlannersWeekTest {

    private static final String BACKGROUND = "lateral.ui.result.background";

    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path folder;

    private final ColorRegistry colours =
            PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    private final RGB light = colours.getRGB(BACKGROUND);
    private ResultEditor result;

    @AfterEach
    void turnTheLightOn() {
        colours.put(BACKGROUND, light);
    }

    @Test
    void fromTheFilesToTheOrders() throws Exception {
        planFromTheFiles();
        Path model = folder.resolve("sales.inv");
        String written = Files.readString(model);
        Text find = Desk.visible(page(), Text.class).findFirst().orElseThrow();
        find.setText("jam");
        Desk.awaitText("2 of 4 lines");
        command(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE);
        assertEquals("jam", find.getSelectionText());
        find.setText("");
        click(Workbench.shell(), "Exceptions only");
        assertTrue(account().startsWith("Probably runs out in 2025-05-26"), account());

        type("50");
        assertTrue(account().startsWith("It does not fill cases of 6.\nYou order 50 in place of"), account());
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(written, Files.readString(model));
        assertTrue(account().startsWith("Probably runs out"), account());
        command(IWorkbenchCommandConstants.EDIT_REDO);
        type("lots");
        Desk.awaitText("Nothing was changed. 'lots' is no quantity.");
        type("54");
        assertTrue(account().startsWith("You order 54") && account().contains("adds an estimated"), account());
        Desk.awaitText("Out of date: sales.inv");
        Desk.await(
                "the table in the project",
                () -> Editors.inWorkspace(folder.resolve("sales-adjustments.csv"))
                        .isPresent());

        Control before = grid();
        colours.put(BACKGROUND, new RGB(30, 31, 34));
        Desk.await("the dark theme", before::isDisposed);
        assertTrue(account().startsWith("You order 54"), account());
        List<String> orders = export("Export All");
        assertTrue(orders.contains("Tea,purchase,Acme,North,54,64.8,2025-06-02"), orders::toString);
        assertTrue(orders.stream().anyMatch(line -> line.startsWith("Jam,")), orders::toString);

        Desk.press(Workbench.shell(), "Run Again");
        Desk.await(
                "the next plan", () -> account().startsWith("The order is fixed by hand, and the plan allows for it."));
        assertEquals(orders, export("Export All"));
        assertEquals(2, export("Export the 1 on Show").size());
    }

    /** Tea sells about 20 a week in each shop, and jam about 10. Only tea in the north runs out. */
    private void planFromTheFiles() throws Exception {
        StringBuilder sales = new StringBuilder("Week,Store,Product,Sold\n");
        for (int week = 0; week < 20; week++) {
            for (String shop : List.of("North", "South")) {
                String key = LocalDate.of(2025, 1, 6).plusWeeks(week) + "," + shop;
                sales.append(key + ",Tea," + (18 + week * 3 % 5) + "\n" + key + ",Jam," + (9 + week % 3) + "\n");
            }
        }
        SalesWizard.open(Optional.of(TableFile.of(Files.writeString(folder.resolve("sales.csv"), sales))));
        for (int page = 0; page < 4; page++) {
            click(ready("New Model from Sales File", "Next >"), "Next >");
        }
        click(ready("New Model from Sales File", "Finish"), "Finish");
        Desk.awaitText("still runs on placeholders");
        result = (ResultEditor) Workbench.page().getActiveEditor();

        AddTable.open(
                folder.resolve("sales.inv"),
                List.of(
                        Files.writeString(
                                folder.resolve("stock.csv"),
                                "Store,Product,On hand\nNorth,Tea,2\nSouth,Tea,15\nNorth,Jam,14\nSouth,Jam,14\n"),
                        Files.writeString(
                                folder.resolve("open.csv"),
                                "Store,Product,Open quantity,Due date\nSouth,Tea,12,2025-05-26\n"),
                        Files.writeString(
                                folder.resolve("products.csv"),
                                "Product,Price,Lead time,Case size,Supplier\nTea,2,1,6,Acme\nJam,3,1,6,Bolt\n")));
        click(ready("Add Table", "Add"), "Add");
        click(ready("Add Table", "Add"), "Add");
        Shell products = ready("Add Table", "Add");
        field(products, "In % of the price, buying costs:", Text.class).setText("60");
        field(products, "Keeping for one week:", Text.class).setText("1");
        field(products, "A lost sale:", Text.class).setText("100");
        click(ready("Add Table", "Add"), "Add");
        Desk.await(
                "the model", () -> Files.readString(folder.resolve("sales.inv")).contains("products.csv"));

        Workbench.page().activate(result);
        Desk.press(Workbench.shell(), "Run Again");
        Desk.awaitText("1 of 4 lines");
        assertTrue(Desk.texts().stream().noneMatch(text -> text.contains("placeholder")), Desk.texts()::toString);
    }

    private static Control page() {
        return Desk.pages().getSelection().getControl();
    }

    private static Control grid() {
        return Desk.visible(page(), Canvas.class).findFirst().orElseThrow();
    }

    private static String account() {
        return Desk.visible(page(), StyledText.class)
                .map(StyledText::getText)
                .findFirst()
                .orElse("");
    }

    /** Over the selected cell. */
    private static void type(String text) {
        Event key = new Event();
        key.character = text.charAt(0);
        grid().notifyListeners(SWT.KeyDown, key);
        Text field = Desk.visible(grid(), Text.class).findFirst().orElseThrow();
        field.append(text.substring(1));
        field.notifyListeners(SWT.DefaultSelection, new Event());
    }

    private void command(String id) throws Exception {
        Desk.await(id, result.getSite().getService(ICommandService.class).getCommand(id)::isEnabled);
        result.getSite().getService(IHandlerService.class).executeCommand(id, null);
    }

    /** @param answer how the button starts that is pressed, when asked about the orders that are not on show */
    private List<String> export(String answer) throws Exception {
        Path file = folder.resolve("orders.csv");
        Files.deleteIfExists(file);
        result.chooser = (suggestion, extensions) -> Optional.of(file);
        Display.getCurrent()
                .asyncExec(() -> Forms.dialog("Export Orders").stream()
                        .flatMap(dialog -> Desk.visible(dialog, Button.class))
                        .filter(button -> button.getText().startsWith(answer))
                        .findFirst()
                        .ifPresentOrElse(
                                button -> button.notifyListeners(SWT.Selection, new Event()),
                                () -> Forms.dialog("Export Orders").ifPresent(Shell::close)));
        Desk.press(page(), "Export Orders");
        Desk.await("the orders", () -> Files.exists(file));
        return Files.readAllLines(file);
    }
}
