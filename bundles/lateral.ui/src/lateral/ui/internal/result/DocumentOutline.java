package lateral.ui.internal.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.report.document.Block;
import lateral.report.document.Document;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.ui.internal.Icons;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeNode;
import org.eclipse.jface.viewers.TreeNodeContentProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** Shows a document's pages in the Outline view, each with its tables and pictures. A click goes there. */
final class DocumentOutline extends ContentOutlinePage {
    /** @param section its number among the page's tables and pictures, or {@link PageView#TOP} */
    private record OutlineTarget(String page, int section, String label, Icons icon) {}

    private Optional<DocumentView> view = Optional.empty();

    /** False once the Outline view has been closed. */
    boolean isUsable() {
        return getControl() == null || !getControl().isDisposed();
    }

    void show(Optional<DocumentView> next) {
        if (!next.equals(view)) {
            view = next;
            next.ifPresent(shown -> shown.onTurn(this::markPage));
            refill();
        }
    }

    @Override
    protected int getTreeStyle() {
        return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        viewer.setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        viewer.setContentProvider(new TreeNodeContentProvider());
        ResourceManager images = JFaceResources.managerFor(viewer.getControl());
        viewer.setLabelProvider(LabelProvider.createTextImageProvider(
                node -> entry(node).label(),
                node -> images.get(entry(node).icon().descriptor())));
        // Not the viewer's own event, which the marking of a page sends too.
        viewer.getTree().addListener(SWT.Selection, event -> {
            if (event.item != null) {
                go(entry(event.item.getData()));
            }
        });
        refill();
    }

    private boolean isShowing() {
        return getControl() != null && !getControl().isDisposed();
    }

    private void refill() {
        if (isShowing()) {
            getTreeViewer()
                    .setInput(view.stream()
                            .flatMap(shown -> shown.document().pages().stream())
                            .map(DocumentOutline::node)
                            .toArray(TreeNode[]::new));
            markPage();
        }
    }

    /** A page's only section is left out if it would just repeat the page's title. */
    private static TreeNode node(Document.Page page) {
        List<OutlineTarget> sections = new ArrayList<>();
        for (Block block : page.blocks()) {
            if (block instanceof Table table) {
                sections.add(new OutlineTarget(page.title(), sections.size(), table.title(), Icons.ROWS));
            } else if (block instanceof Picture picture) {
                sections.add(new OutlineTarget(page.title(), sections.size(), picture.title(), Icons.CHART));
            }
        }
        TreeNode node = new TreeNode(new OutlineTarget(page.title(), PageView.TOP, page.title(), Icons.PAGE));
        if (sections.size() != 1 || !sections.get(0).label().equals(page.title())) {
            node.setChildren(sections.stream().map(TreeNode::new).toArray(TreeNode[]::new));
        }
        return node;
    }

    private void go(OutlineTarget target) {
        view.ifPresent(shown -> {
            shown.turnTo(target.page());
            shown.page().reveal(target.section());
        });
    }

    /** Selects the page on show, unless one of its sections is selected. */
    private void markPage() {
        if (isShowing() && view.isPresent()) {
            String title = view.get().pageTitle();
            Object selected = getTreeViewer().getStructuredSelection().getFirstElement();
            if (selected == null || !entry(selected).page().equals(title)) {
                Arrays.stream((TreeNode[]) getTreeViewer().getInput())
                        .filter(node -> entry(node).page().equals(title))
                        .forEach(node -> setSelection(new StructuredSelection(node)));
            }
        }
    }

    private static OutlineTarget entry(Object node) {
        return (OutlineTarget) ((TreeNode) node).getValue();
    }
}
