package lateral.ui.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.report.ResultFile;
import lateral.run.Request;
import lateral.run.answer.Costed;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueResultTest {
    @RegisterExtension
    final Desk desk = new Desk();

    private Request request;
    private Path file;

    /** Item n stocks n units, and holds them half of the time at a cost of 2 × rent. */
    @BeforeEach
    void openTheResultOfThirtyProducts() throws Exception {
        desk.write(
                "items.csv",
                IntStream.rangeClosed(1, 30)
                        .mapToObj(n -> "Item " + n + "," + n)
                        .collect(Collectors.joining("\n", "name,size\n", "\n")));
        Path model = Desk.path(desk.write("range.inv", """
                network "The range"
                param size = 1
                param rent = 1
                products from "items.csv"
                warehouse Shop { holding 2 * rent  shortage 9  demand discrete(0: 0.5, size: 0.5) }
                """));
        request = Request.of(new OptimizeTask(), model);
        file = model.resolveSibling("range.invresult");
        ResultFile.write(Runner.run(request, Progress.NONE), file);
        Editors.open(file);
        Desk.awaitText("Total cost 465.00");
    }

    @Test
    void aProductOpensFromTheListWhichKeepsItsFilterAndOrder() throws Exception {
        assertEquals("Item 30", list().getItem(0).getText());
        list().getColumn(0).notifyListeners(SWT.Selection, new Event());
        Desk.visible(Desk.pages(), Text.class).findFirst().orElseThrow().setText("item 2");
        assertEquals(11, list().getItemCount());

        open(1);
        Desk.awaitText("product Item 20");
        assertTrue(Desk.texts().contains("20.00"));
        Desk.turnTo("Warehouses");
        assertEquals("Shop", list().getItem(0).getText());

        Desk.press(Workbench.shell(), "All Products");
        Desk.awaitText("Total cost 465.00");
        assertEquals(
                List.of("Item 2", "Item 20"),
                List.of(list().getItem(0).getText(), list().getItem(1).getText()));
    }

    /** An item that outlives its row points into freed memory, and the next change of theme would kill the process. */
    @ParameterizedTest
    @CsvSource({
        "0, '', 31",
        "4, '', 31",
        "30, '', 31",
        "4, item 2, 11",
        "11, item 2, 11",
        "20, item 2, 11",
        "0, none, 0",
        "4, none, 0"
    })
    void sortingAndFilteringWithASelectionLeaveNoItemBehind(int row, String filter, int left) throws Exception {
        Table list = list();
        List<Widget> made = new ArrayList<>();
        list.addListener(SWT.SetData, event -> made.add(event.item));
        // GTK reads the cursor's row for screen readers once the table has had the focus, or after this.
        list.getAccessible();

        list.setSelection(row);
        list.getColumn(0).notifyListeners(SWT.Selection, new Event());
        assertEquals(0, list.getSelectionCount(), "the selection would now stand for another product");
        assertEquals("Item 1", list.getItem(0).getText());
        list.setSelection(row);
        Desk.visible(Desk.pages(), Text.class).findFirst().orElseThrow().setText(filter);

        assertEquals(left, list.getItemCount());
        made.removeAll(List.of(list.getItems()));
        made.removeIf(Widget::isDisposed);
        assertEquals(0, made.size());
    }

    @Test
    void anOpenProductFollowsANewRunAndCanBeRunAlone() throws Exception {
        open(0);
        Desk.awaitText("30.00");

        ResultFile.write(Runner.run(request.overriding("rent", 2), Progress.NONE), file);
        Editors.refresh(file);
        Desk.awaitText("60.00");

        Desk.press(Workbench.shell(), "Run Alone");
        Desk.await(
                "its own result",
                () -> Workbench.page().getActiveEditor().getTitle().equals("range-item-30.invresult"));
        assertEquals(
                1,
                ResultFile.read(file.resolveSibling("range-item-30.invresult"))
                        .answer(Costed.class)
                        .orElseThrow()
                        .warehouses()
                        .size());
    }

    @Test
    void theOutlineListsWhatIsInFrontAndLeadsThere() throws Exception {
        Workbench.page().showView(IPageLayout.ID_OUTLINE);
        IContentOutlinePage outline = Workbench.page().getActiveEditor().getAdapter(IContentOutlinePage.class);
        Desk.await("the outline", () -> outline.getControl() != null);
        Tree tree = (Tree) outline.getControl();
        assertEquals(List.of("Summary", "Products", "Run"), texts(tree.getItems()));
        assertEquals(
                List.of("What the cost is paid for", "Cost split"),
                texts(tree.getItem(0).getItems()));
        assertEquals(List.of("Products"), texts(tree.getSelection()));

        Event click = new Event();
        click.item = tree.getItem(0).getItem(1);
        tree.notifyListeners(SWT.Selection, click);
        assertEquals("Summary", Desk.pages().getSelection().getText());

        Desk.turnTo("Products");
        open(0);
        assertTrue(texts(tree.getItems()).contains("Warehouses"));
    }

    @Test
    void inANarrowEditorTheToolsGoBelowTheTitle() throws Exception {
        Composite view = Desk.pages().getParent();
        Control title = Desk.visible(view, Label.class).findFirst().orElseThrow();
        List<ToolBar> tools = Desk.visible(view.getChildren()[0], ToolBar.class).toList();

        for (int width : List.of(1200, 380)) {
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.FILL)
                    .grab(false, true)
                    .hint(width, SWT.DEFAULT)
                    .applyTo(view);
            view.requestLayout();
            Desk.await("the tools to find their place at a width of " + width, () -> {
                boolean below = tools.get(0).toDisplay(0, 0).y >= title.toDisplay(0, title.getSize().y).y;
                int edge = view.toDisplay(width, 0).x;
                return view.getSize().x == width
                        && below == width < 1000
                        && tools.stream().allMatch(tool -> tool.toDisplay(tool.getSize().x, 0).x <= edge);
            });
        }
    }

    private static Table list() {
        return Desk.visible(Desk.pages().getSelection().getControl(), Table.class)
                .findFirst()
                .orElseThrow();
    }

    private static void open(int row) {
        list().select(row);
        list().notifyListeners(SWT.DefaultSelection, new Event());
    }

    private static List<String> texts(TreeItem[] items) {
        return Arrays.stream(items).map(TreeItem::getText).toList();
    }
}
