package lateral.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import lateral.run.Position;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens files by their place on disk, whether or not they are in the workspace. Opening needs the UI thread. */
public final class Editors {
    public static final String RESULT_EDITOR = "lateral.ui.resultEditor";
    public static final String TABLE_EDITOR = "lateral.ui.tableEditor";

    /** For a file dialog. */
    public static final String TABLE_PATTERNS = "*.csv;*.tsv;*.xlsx;*.gz;*.zip;*.CSV;*.XLSX";

    /** On a table's marker: the paths of the models that have the problem, one on each line. */
    public static final String MODELS_OF_MARKER = "models";

    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";
    private static final Pattern TEXT_TABLE = Pattern.compile("(?is).*\\.[ct]sv");
    private static final Pattern PACKED_TABLE = Pattern.compile("(?is).*\\.(xlsx|gz|zip)");

    /** An editor that shows cells, and finds the one at a line and column. */
    public interface CellViewer {
        void reveal(int line, int column);

        /** That of the selected cell; 0 while there is none. */
        int line();

        /** The model through which the table is shown, if one reads it. */
        Optional<Path> model();
    }

    private Editors() {}

    /** Every workspace file that stands, or would stand, for this one. Links can make it several. */
    public static List<IFile> handles(Path file) {
        return List.of(ResourcesPlugin.getWorkspace()
                .getRoot()
                .findFilesForLocationURI(file.normalize().toUri()));
    }

    public static Optional<IFile> inWorkspace(Path file) {
        return handles(file).stream().filter(IFile::exists).findFirst();
    }

    /** Tells the workspace that the file was written behind its back. */
    public static void refresh(Path file) {
        try {
            for (IFile handle : handles(file)) {
                handle.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        } catch (CoreException e) {
            ILog.get().warn("The explorer may not show " + file + ".", e);
        }
    }

    public static Optional<Path> pathOf(IEditorInput input) {
        return input instanceof IURIEditorInput located
                ? Optional.ofNullable(located.getURI())
                        .filter(uri -> "file".equals(uri.getScheme()))
                        .map(Path::of)
                : Optional.empty();
    }

    public static Optional<IEditorPart> open(Path file) {
        return open(file, editorFor(file));
    }

    public static Optional<IEditorPart> open(Path file, String editor) {
        if (!Files.isRegularFile(file)) {
            Workbench.complain("Cannot Open the File", "There is no file " + file + ".");
            return Optional.empty();
        }
        IWorkbenchPage page = Workbench.page();
        IEditorInput input = Arrays.stream(page.getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull)
                .map(IEditorPart::getEditorInput)
                .filter(shown -> pathOf(shown).map(Path::normalize).equals(Optional.of(file.normalize())))
                .findFirst()
                .or(() -> inWorkspace(file).map(FileEditorInput::new))
                .orElseGet(() -> new FileStoreEditorInput(
                        EFS.getLocalFileSystem().getStore(file.normalize().toUri())));
        try {
            return Optional.ofNullable(page.openEditor(
                    input,
                    editor,
                    true,
                    isTable(file) ? IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID : IWorkbenchPage.MATCH_INPUT));
        } catch (PartInitException e) {
            Workbench.complain("Cannot Open the File", e.getMessage());
            return Optional.empty();
        }
    }

    /** Selects the cell or puts the caret at the position, or as near to it as the file now allows. */
    public static void reveal(Position position) {
        reveal(position.file(), position.line(), position.column());
    }

    public static void reveal(Path file, int line, int column) {
        open(file).ifPresent(editor -> reveal(editor, line, column));
    }

    /** Opens a table where it can be changed: as text at this line, or else in the system's program for it. */
    public static void edit(Path table, int line) {
        open(table, isText(table) ? TEXT_EDITOR : IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID)
                .ifPresent(editor -> reveal(editor, line, 1));
    }

    private static void reveal(IEditorPart part, int line, int column) {
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        if (part instanceof CellViewer cells) {
            cells.reveal(line, column);
        } else if (editor != null) {
            IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
            try {
                IRegion region = text.getLineInformation(Math.max(0, line - 1));
                editor.selectAndReveal(region.getOffset() + Math.min(region.getLength(), Math.max(0, column - 1)), 0);
            } catch (BadLocationException e) {
                editor.selectAndReveal(text.getLength(), 0);
            }
        }
    }

    /** By its name. */
    public static boolean isTable(Path file) {
        return TEXT_TABLE.matcher(file.toString()).matches() || !isText(file);
    }

    /** Whether the text editor can show the file. */
    public static boolean isText(Path file) {
        return !PACKED_TABLE.matcher(file.toString()).matches();
    }

    /** The system's own program is never taken, since it cannot be led to a line. */
    private static String editorFor(Path file) {
        if (isTable(file)) {
            return TABLE_EDITOR;
        }
        String name = file.getFileName().toString();
        IEditorDescriptor editor = PlatformUI.getWorkbench()
                .getEditorRegistry()
                .getDefaultEditor(name, Platform.getContentTypeManager().findContentTypeFor(name));
        return editor != null && editor.isInternal() ? editor.getId() : TEXT_EDITOR;
    }
}
