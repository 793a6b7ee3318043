package lateral.ui.editor.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Outline;
import lateral.dsl.ide.Outline.OutlineEntry;
import lateral.ui.editor.internal.check.Subscription;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** Shows a model's statements in the Outline view. A click selects the statement in the editor. */
final class OutlinePage extends ContentOutlinePage {
    /**
     * An entry that is compared by its key, so that expanded nodes stay expanded after an edit.
     *
     * @param key the names from the top down, numbered where they repeat
     */
    private record OutlineNode(String key, OutlineEntry entry) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof OutlineNode node && key.equals(node.key);
        }

        @Override
        public int hashCode() {
            return key.hashCode();
        }
    }

    private final ModelEditor editor;
    private List<OutlineEntry> entries = List.of();
    private boolean refreshing;

    OutlinePage(ModelEditor editor) {
        this.editor = editor;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new TreeContent());
        tree.setLabelProvider(new Labels());
        tree.setInput(this);
        Subscription subscription = new Subscription(editor.viewer(), this::show);
        tree.getControl().addDisposeListener(event -> subscription.cancel());
    }

    @Override
    @NonNullByDefault({})
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!refreshing && event.getStructuredSelection().getFirstElement() instanceof OutlineNode node) {
            editor.selectAndReveal(
                    node.entry.focus().offset(), node.entry.focus().length());
        }
    }

    private void show(ModelText model) {
        entries = Outline.of(model);
        refreshing = true;
        try {
            getTreeViewer().refresh();
        } finally {
            refreshing = false;
        }
    }

    private static Object[] nodes(String parent, List<OutlineEntry> entries) {
        Map<String, Integer> repeats = new HashMap<>();
        return entries.stream()
                .map(entry -> new OutlineNode(
                        parent + "\n" + entry.name() + "\n" + repeats.merge(entry.name(), 1, Integer::sum), entry))
                .toArray();
    }

    private final class TreeContent implements ITreeContentProvider {
        @Override
        @NonNullByDefault({})
        public Object[] getElements(Object input) {
            return nodes("", entries);
        }

        @Override
        @NonNullByDefault({})
        public Object[] getChildren(Object parent) {
            return nodes(((OutlineNode) parent).key, ((OutlineNode) parent).entry.children());
        }

        @Override
        @NonNullByDefault({})
        public Object getParent(Object element) {
            return null;
        }

        @Override
        @NonNullByDefault({})
        public boolean hasChildren(Object element) {
            return !((OutlineNode) element).entry.children().isEmpty();
        }
    }

    private static final class Labels extends StyledCellLabelProvider {
        @Override
        @NonNullByDefault({})
        public void update(ViewerCell cell) {
            OutlineEntry entry = ((OutlineNode) cell.getElement()).entry;
            StyledString label =
                    new StyledString(entry.name()).append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
            cell.setImage(EditorIcons.of(entry.topic()));
            super.update(cell);
        }
    }
}
