package lateral.ui.internal.table;

import java.util.Optional;
import java.util.stream.IntStream;
import lateral.tables.InspectedSheet;
import lateral.ui.internal.sheet.SheetView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** Lists a sheet's columns in the Outline view, with what each is read as. A click goes there. */
final class ColumnOutline extends ContentOutlinePage {
    /** The tree is not virtual, and nobody scrolls through more. */
    private static final int MOST_LISTED = 1000;

    private record ListedColumn(int index, String label) {}

    private Optional<SheetView> view = Optional.empty();

    /** False once the Outline view has been closed. */
    boolean isUsable() {
        return getControl() == null || !getControl().isDisposed();
    }

    void show(Optional<SheetView> next) {
        view = next;
        if (getControl() != null && isUsable()) {
            getTreeViewer()
                    .setInput(next.map(SheetView::sheet).stream()
                            .flatMap(sheet -> IntStream.range(0, Math.min(sheet.columnCount(), MOST_LISTED))
                                    .mapToObj(column -> new ListedColumn(column, label(sheet, column))))
                            .map(TreeNode::new)
                            .toArray(TreeNode[]::new));
        }
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(new TreeNodeContentProvider());
        getTreeViewer().setLabelProvider(LabelProvider.createTextProvider(node -> entry(node).label));
        getTreeViewer().getTree().addListener(SWT.Selection, event -> {
            if (event.item != null) {
                view.ifPresent(shown -> shown.selectColumn(entry(event.item.getData()).index));
            }
        });
        show(view);
    }

    private static ListedColumn entry(Object node) {
        return (ListedColumn) ((TreeNode) node).getValue();
    }

    private static String label(InspectedSheet sheet, int column) {
        String header = sheet.header(column).lines().findFirst().orElse("Column " + (column + 1));
        String use = SheetView.useOf(sheet, column);
        return use.isEmpty() ? header : header + "  (" + use + ")";
    }
}
