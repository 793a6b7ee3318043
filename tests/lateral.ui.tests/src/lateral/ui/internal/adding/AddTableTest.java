package lateral.ui.internal.adding;

import static lateral.ui.internal.Forms.button;
import static lateral.ui.internal.Forms.choose;
import static lateral.ui.internal.Forms.click;
import static lateral.ui.internal.Forms.field;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Forms;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class AddTableTest {
    private static final String MODEL = """
            warehouses from history
            history from "sales.csv"
            defaults { holding 1  shortage 9 }
            """;

    @RegisterExtension
    final Desk desk = new Desk();

    @TempDir
    Path elsewhere;

    private IFile model;

    @BeforeEach
    void writeModel() throws CoreException {
        desk.write("sales.csv", "week,Ulm,Jena\n2024-01-01,4,5\n2024-01-08,6,3\n");
        model = desk.write("shop.inv", MODEL);
    }

    @AfterEach
    void closeTheDialog() {
        Forms.dialog(AddTable.TITLE).ifPresent(Shell::close);
    }

    @Test
    void tablesAreAddedOneAfterTheOtherAndAppearInTheProject() throws Exception {
        Path stock = Files.writeString(elsewhere.resolve("stock.csv"), "Site,On hand,Free\nUlm,4,3\nBonn,2,2\n");
        Path orders = Files.writeString(elsewhere.resolve("po.csv"), "Site,Qty,ETA\nJena,8,2024-01-22\n");
        AddTable.open(Desk.path(model), List.of(stock, orders));

        Shell dialog = Forms.ready(AddTable.TITLE, "Add");
        Desk.awaitText("1 of 2 rows match");
        choose(field(dialog, "Stock:", Combo.class), "Free");
        assertFalse(button(dialog, "Add").isEnabled());
        click(Forms.ready(AddTable.TITLE, "Add"), "Add");

        dialog = Forms.ready(AddTable.TITLE, "Add");
        assertEquals("Open orders", field(dialog, "Holds:", Combo.class).getText());
        field(dialog, "Lead time of a new order, in weeks:", Text.class).setText("2");
        click(Forms.ready(AddTable.TITLE, "Add"), "Add");

        Desk.await(
                "the links",
                () -> desk.project().getFile("stock.csv").exists()
                        && desk.project().getFile("po.csv").exists());
        String text = Files.readString(Desk.path(model));
        for (String part : List.of("stock: \"Free\")", "\narrivals from ", "leadtime 2", "\nhorizon repeating")) {
            assertTrue(text.contains(part), text);
        }
    }

    @Test
    void dropOnAModelIsNeverAMove() throws Exception {
        Shell explorer = new Shell(Workbench.shell());
        Tree tree = new Tree(explorer, SWT.NONE);
        TableDrop.install(tree.getDisplay());
        Event drop = new Event();
        drop.item = new TreeItem(tree, SWT.NONE);
        drop.item.setData(model);
        drop.data = new String[] {
            Desk.path(desk.write("stock.csv", "Site,On hand\nUlm,4\n")).toString()
        };
        drop.detail = DND.DROP_MOVE;
        new DropTarget(tree, DND.DROP_MOVE).notifyListeners(DND.Drop, drop);
        explorer.dispose();

        assertEquals(DND.DROP_COPY, drop.detail);
        assertEquals(
                "Stock on hand",
                field(Forms.ready(AddTable.TITLE, "Add"), "Holds:", Combo.class).getText());
    }

    @Test
    void tableOfNoKnownKindWaitsToBeToldAndCancelChangesNothing() throws Exception {
        AddTable.open(Desk.path(model), List.of(Desk.path(desk.write("x.csv", "Site,N\nUlm,4\n"))));
        Shell dialog = Forms.ready(AddTable.TITLE, "Cancel");
        assertFalse(button(dialog, "Add").isEnabled());

        choose(field(dialog, "Holds:", Combo.class), "Stock on hand");
        Desk.awaitText("1 of 1 rows match");
        click(dialog, "Cancel");
        assertEquals(MODEL, Files.readString(Desk.path(model)));
    }
}
