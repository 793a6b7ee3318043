package lateral.ui.editor.internal.assist;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import lateral.ui.editor.internal.ModelEditor;
import lateral.ui.editor.internal.check.Locations;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Opens models and tables. Call it on the UI thread. */
final class Editors {
    private Editors() {}

    static Optional<IEditorPart> open(Path file) {
        return Locations.inWorkspace(file).stream()
                .findFirst()
                .map(Editors::open)
                .orElseGet(() ->
                        open(new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(file.toUri())), file));
    }

    static Optional<IEditorPart> open(IFile file) {
        return Locations.onDisk(file).flatMap(path -> open(new FileEditorInput(file), path));
    }

    private static Optional<IEditorPart> open(IEditorInput input, Path file) {
        // The default for a CSV file is often a spreadsheet program, in which nothing can lead to a line.
        boolean model = input.getName().toLowerCase(Locale.ROOT).endsWith(".inv");
        String asText = model ? ModelEditor.ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
        IEditorDescriptor preferred =
                PlatformUI.getWorkbench().getEditorRegistry().getDefaultEditor(input.getName());
        String editor = !model && preferred != null && preferred.isInternal() ? preferred.getId() : asText;
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        try {
            return Optional.ofNullable(page.openEditor(
                    input, Locations.isText(file) ? editor : IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID));
        } catch (PartInitException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(), "Cannot Open " + input.getName(), e.getMessage());
            return Optional.empty();
        }
    }
}
