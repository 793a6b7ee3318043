package lateral.ui.internal.sales;

import static lateral.ui.internal.Forms.button;
import static lateral.ui.internal.Forms.choose;
import static lateral.ui.internal.Forms.click;
import static lateral.ui.internal.Forms.field;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.tables.TableFile;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.start.StartPage;
import lateral.ui.internal.workspace.Links;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class SalesWizardTest {
    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path folder;

    @AfterEach
    void closeTheWizard() {
        dialog().ifPresent(WizardDialog::close);
    }

    @Test
    void openedTableLeadsToAPlanWithoutAnyModelText() throws Exception {
        Links.open(sales());
        Desk.awaitText("No model reads these sales yet");
        click(Workbench.shell(), "New Model from This File...");
        Desk.awaitText("Read 28 days");
        Desk.await(
                "the guess",
                () -> field(shell(), "Demand:", Combo.class).getText().equals("units"));

        choose(field(shell(), "Product:", Combo.class), "Only one");
        choose(field(shell(), "Demand:", Combo.class), "ordered");
        click(shell(), "Next >");
        choose(field(shell(), "Period length:", Combo.class), "Week");
        click(shell(), "Add Filter");
        choose(field(shell(), "Only rows where", Combo.class), "product");
        Desk.visible(shell(), Combo.class)
                .reduce((first, last) -> last)
                .orElseThrow()
                .setText("Cake");
        Desk.awaitText("Read 4 weeks");
        turnToTheEnd();
        field(shell(), "Keeping it for one week:", Text.class).setText("0,5");
        field(shell(), "A lost sale costs:", Text.class).setText("4");
        click(shell(), "Forecast the trend and the seasons");
        click(shell(), "Finish");

        Desk.awaitText("Proven optimal");
        String model = Files.readString(folder.resolve("sales.inv"));
        for (String part : List.of(
                "demand: \"ordered\")\n  where \"product\" = \"Cake\"\n  per week\n", "holding 0.5", "shortage 4")) {
            assertTrue(model.contains(part), model);
        }
        assertFalse(model.contains("\nforecast") || model.contains("products from"), model);
    }

    @Test
    void catalogueWithATargetIsWrittenAndNoFileIsReplaced() throws Exception {
        Path mine = Files.writeString(folder.resolve("sales.inv"), "// mine");
        SalesWizard.open(Optional.of(TableFile.of(sales())));
        Desk.awaitText("2 products");
        click(shell(), "Next >");
        click(shell(), "Next >");
        click(shell(), "Next >");
        click(shell(), "Leftovers stay in stock");
        field(shell(), "Lead time, in days:", Text.class).setText("2");
        field(shell(), "Units in a case:", Text.class).setText("six");
        assertRefuses("no quantity");
        field(shell(), "Units in a case:", Text.class).setText("");
        click(shell(), "Next >");
        Text path = field(shell(), "Model file:", Text.class);
        Path proposed = Path.of(path.getText());
        path.setText(mine.toString());
        assertRefuses("exists already");
        path.setText(proposed.toString());
        button(shell(), "A lost sale costs:").setSelection(false);
        click(shell(), "Meet this share of demand, in %:");
        field(shell(), "Meet this share of demand, in %:", Text.class).setText("0.98");
        assertRefuses("percentage");
        field(shell(), "Meet this share of demand, in %:", Text.class).setText("98");
        click(shell(), "Forecast the trend and the seasons");

        Files.writeString(proposed, "// made meanwhile");
        click(shell(), "Finish");
        assertTrue(message().contains("exists already"), message());
        path.setText(folder.resolve("third.inv").toString());
        click(shell(), "Finish");

        Desk.await(
                "the result",
                () -> Workbench.page().getActiveEditor() != null
                        && Workbench.page().getActiveEditor().getTitle().equals("third-optimize.invresult"));
        assertEquals(
                List.of("// mine", "// made meanwhile"), List.of(Files.readString(mine), Files.readString(proposed)));
        String model = Files.readString(folder.resolve("third.inv"));
        for (String part :
                List.of("products from history", "target fillrate 0.98", "leadtime 2", "\nhorizon repeating")) {
            assertTrue(model.contains(part), model);
        }
    }

    @Test
    void stockIsReadByProductAndBlocksFinishWhileItCannotBe() throws Exception {
        Path totals = Files.writeString(folder.resolve("totals.csv"), "store,on hand\nUlm,9\n");
        Path stock = Files.writeString(
                folder.resolve("stock.csv"), "Code,store,on hand\nCake,Ulm,4\nRolls,Ulm,5\nCake,Hub,9\n");
        SalesWizard.open(Optional.of(TableFile.of(sales())));
        Desk.awaitText("2 products");
        click(shell(), "Next >");
        click(shell(), "Next >");

        field(shell(), "Stock on hand:", Text.class).setText(totals.toString());
        Desk.awaitText("No column names the products");
        assertRefuses("cannot be read");
        field(shell(), "Stock on hand:", Text.class).setText(stock.toString());
        Desk.awaitText("the product under 'Code'");
        click(shell(), "Next >");
        assertTrue(button(shell(), "Leftovers stay in stock").getSelection());
        assertEquals(
                List.of("Hub"), List.of(field(shell(), "Depot:", Combo.class).getItems()));
        click(shell(), "Next >");
        click(shell(), "Forecast the trend and the seasons");
        click(shell(), "Finish");

        Desk.awaitText("still runs on placeholders");
        String model = Files.readString(folder.resolve("sales.inv"));
        assertTrue(model.contains("\ninventory from \"stock.csv\" (product: \"Code\","), model);
        assertFalse(model.contains("\nroutes"), model);
    }

    @Test
    void badCellBlocksFinishUntilAFilterPassesOverIt() throws Exception {
        Path sales = Files.writeString(
                folder.resolve("bad.csv"), "date,store,units\n2024-01-01,Ulm,4\n2024-01-02,Ulm,5\n2024-01-02,Test,x\n");
        SalesWizard.open(Optional.of(TableFile.of(sales)));
        Desk.awaitText("Line 4, under units:  x");
        assertRefuses("'x' in line 4");

        click(shell(), "Next >");
        click(shell(), "Add Filter");
        List<Combo> combos = Desk.visible(shell(), Combo.class).toList();
        choose(combos.get(combos.size() - 3), "store");
        choose(combos.get(combos.size() - 2), "is not");
        combos.get(combos.size() - 1).setText("Test");

        Desk.awaitText("Read 2 days");
        turnToTheEnd();
        assertTrue(button(shell(), "Finish").isEnabled());
    }

    @Test
    void enterLeadsThroughEveryPageBeforeItFinishes() throws Exception {
        SalesWizard.open(Optional.of(TableFile.of(sales())));
        Desk.awaitText("2 products");
        for (int page = 1; page < 5; page++) {
            assertEquals(button(shell(), "Next >"), shell().getDefaultButton());
            click(shell(), "Next >");
        }
        assertEquals(button(shell(), "Finish"), shell().getDefaultButton());
        assertTrue(message().contains("placeholder"), message());
    }

    @Test
    void readingCanBeStoppedAndTakenUpAgain() throws Exception {
        SalesWizard.open(Optional.of(TableFile.of(sales())));
        Desk.awaitText("Read 28 days");
        choose(field(shell(), "Demand:", Combo.class), "ordered");

        click(shell(), "Stop Reading");
        Desk.awaitText("Reading was stopped");
        click(shell(), "Read Again");

        Desk.awaitText("Read 28 days");
    }

    @Test
    void startPageOpensTheWizardOnTheExampleSales() throws Exception {
        StartPage.open();
        click(Workbench.shell(), "Use Example Sales...");

        Desk.await(
                "the guess",
                () -> dialog().isPresent() && button(shell(), "Next >").isEnabled());
        assertTrue(field(shell(), "Layout:", Combo.class).getText().startsWith("A row per period"));
    }

    /** Four weeks from a Monday. */
    private Path sales() throws IOException {
        StringBuilder text = new StringBuilder("date,store,product,units,ordered\n");
        for (int day = 0; day < 28; day++) {
            for (String row : List.of("A&B,Cake", "A&B,Rolls", "Ulm,Cake", "Ulm,Rolls")) {
                int units = (day * row.length()) % 11;
                text.append(
                        LocalDate.of(2024, 1, 1).plusDays(day) + "," + row + "," + units + "," + (units + 1) + "\n");
            }
        }
        return Files.writeString(folder.resolve("sales.csv"), text);
    }

    private static void turnToTheEnd() {
        while (button(shell(), "Next >").isEnabled()) {
            click(shell(), "Next >");
        }
    }

    private static void assertRefuses(String reason) {
        assertTrue(message().contains(reason), message());
        assertFalse(button(shell(), "Finish").isEnabled());
    }

    private static String message() {
        return String.valueOf(dialog().orElseThrow().getCurrentPage().getMessage());
    }

    private static Optional<WizardDialog> dialog() {
        return Arrays.stream(Workbench.shell().getShells())
                .map(Shell::getData)
                .filter(WizardDialog.class::isInstance)
                .map(WizardDialog.class::cast)
                .findFirst();
    }

    private static Shell shell() {
        return dialog().orElseThrow().getShell();
    }
}
