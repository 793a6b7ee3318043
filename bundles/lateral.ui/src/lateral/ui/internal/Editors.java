package lateral.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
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
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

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
            return Optional.ofNullable(page.openEditor(input, editor));
        } catch (PartInitException e) {
            Workbench.complain("Cannot Open the File", e.getMessage());
            return Optional.empty();
        }
    }

    /** Puts the caret at the position, or as near to it as the file now allows. */
    public static void reveal(Position position) {
        open(position.file())
                .map(editor -> Adapters.adapt(editor, ITextEditor.class))
                .ifPresent(editor -> {
                    IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
                    try {
                        IRegion line = text.getLineInformation(Math.max(0, position.line() - 1));
                        editor.selectAndReveal(
                                line.getOffset() + Math.min(line.getLength(), Math.max(0, position.column() - 1)), 0);
                    } catch (BadLocationException e) {
                        editor.selectAndReveal(text.getLength(), 0);
                    }
                });
    }

    /** Whether the platform's editors can show the file, and so lead to one of its lines. */
    public static boolean isText(Path file) {
        return !file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    /** Only a workbook goes to the system's program. That is often the default for CSV too, but cannot be led to a line. */
    private static String editorFor(Path file) {
        if (!isText(file)) {
            return IEditorRegistry.SYSTEM_EXTERNAL_EDITOR_ID;
        }
        String name = file.getFileName().toString();
        IEditorDescriptor editor = PlatformUI.getWorkbench()
                .getEditorRegistry()
                .getDefaultEditor(name, Platform.getContentTypeManager().findContentTypeFor(name));
        return editor != null && editor.isInternal() ? editor.getId() : TEXT_EDITOR;
    }
}
