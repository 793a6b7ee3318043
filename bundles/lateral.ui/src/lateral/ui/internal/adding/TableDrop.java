package lateral.ui.internal.adding;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/**
 * Takes the tables that are dropped on a model, in the explorer or on its editor. It filters the display's events, since
 * the explorer always asks its own assistant first, which would copy or move the files.
 */
public final class TableDrop {
    private TableDrop() {}

    public static void install(Display display) {
        // What comes from another program is known only at the drop, and is let in anyway.
        IntStream.of(DND.DragEnter, DND.DragOver, DND.DragOperationChanged, DND.DropAccept, DND.Drop)
                .forEach(type -> display.addFilter(type, TableDrop::filter));
    }

    private static void filter(Event event) {
        List<Path> tables = dragged(event);
        if (!tables.isEmpty() && tables.stream().allMatch(Editors::isTable)) {
            target(event).ifPresent(model -> {
                if (event.type == DND.Drop) {
                    Workbench.later(() -> AddTable.open(model, tables));
                }
                // Never a move, after which the source would delete the original.
                event.detail = DND.DROP_COPY;
                event.type = SWT.None;
            });
        }
    }

    private static List<Path> dragged(Event event) {
        if (event.data instanceof String[] files) {
            return Stream.of(files).map(Path::of).toList();
        }
        return LocalSelectionTransfer.getTransfer().getSelection() instanceof IStructuredSelection selection
                ? selection.stream()
                        .flatMap(element -> fileOf(element).stream())
                        .toList()
                : List.of();
    }

    private static Optional<Path> target(Event event) {
        Stream<Path> files = event.item != null
                ? fileOf(event.item.getData()).stream()
                : Stream.of(Workbench.page().getEditorReferences())
                        .map(reference -> reference.getEditor(false))
                        .filter(editor -> editor != null && lies(event, editor.getAdapter(Control.class)))
                        .flatMap(editor -> Editors.pathOf(editor.getEditorInput()).stream());
        return files.filter(file -> file.toString().endsWith(".inv")).findFirst();
    }

    private static Optional<Path> fileOf(@Nullable Object element) {
        return Optional.ofNullable(Adapters.adapt(element, IFile.class))
                .map(IFile::getLocation)
                .map(IPath::toPath);
    }

    /** On the text, or on anything else in the editor's tab. */
    private static boolean lies(Event event, @Nullable Control text) {
        Control tab = text;
        while (tab != null && !(tab.getParent() instanceof CTabFolder)) {
            tab = tab.getParent();
        }
        return tab != null
                && tab.isVisible()
                && tab.getBounds().contains(tab.getParent().toControl(event.x, event.y));
    }
}
