package lateral.ui.internal.launch;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import lateral.run.Request;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourceAttributes;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;

/** How a launch configuration names its model: by its path in the workspace, or else by its path on disk. */
public record ModelReference(String text) {

    static ModelReference to(IFile file) {
        return new ModelReference(file.getFullPath().toString());
    }

    /** The model that a file, an editor's input or a selected element stands for, if it does. */
    static Optional<ModelReference> of(@Nullable Object element) {
        IFile file = Adapters.adapt(element, IFile.class);
        Optional<ModelReference> reference = file != null
                ? Optional.of(to(file))
                : element instanceof IEditorInput input
                        ? Editors.pathOf(input).map(ModelReference::to)
                        : Optional.empty();
        return reference.filter(found -> found.text().endsWith(".inv"));
    }

    static ModelReference to(Path file) {
        return Editors.inWorkspace(file).map(ModelReference::to).orElseGet(() -> new ModelReference(file.toString()));
    }

    /** The selected model, else the one being edited, else the one whose result or table is shown. */
    public static Optional<ModelReference> current() {
        IWorkbenchPage page = Workbench.page();
        Optional<IEditorPart> editor = Optional.ofNullable(page.getActiveEditor());
        return (page.getSelection() instanceof IStructuredSelection selection
                        ? of(selection.getFirstElement())
                        : Optional.<ModelReference>empty())
                .or(() -> editor.flatMap(part -> of(part.getEditorInput())))
                .or(() -> editor.map(part -> part.getAdapter(Request.class)).map(request -> to(request.model())))
                .or(() -> editor.flatMap(
                                part -> part instanceof Editors.CellViewer table ? table.model() : Optional.empty())
                        .map(ModelReference::to));
    }

    Optional<IFile> inWorkspace() {
        return ResourcesPlugin.getWorkspace().getRoot().findMember(text) instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }

    /** Empty if there is no such file. */
    public Optional<Path> file() {
        File file = inWorkspace().map(IFile::getLocation).map(IPath::toFile).orElseGet(() -> new File(text));
        return file.isAbsolute() && file.isFile() ? Optional.of(file.toPath()) : Optional.empty();
    }

    /** The file's name without its extension. */
    String stem() {
        return Objects.toString(IPath.fromOSString(text).removeFileExtension().lastSegment(), "model");
    }

    /** Where the explorer shows the model, or its project if that folder is read-only. */
    Path outputFolder() {
        return inWorkspace()
                .map(file -> isWritable(file.getParent()) ? file.getParent() : file.getProject())
                .map(folder -> folder.getLocation().toPath())
                .orElseGet(() -> Path.of(text).getParent());
    }

    private static boolean isWritable(IContainer folder) {
        ResourceAttributes attributes = folder.getResourceAttributes();
        IPath location = folder.getLocation();
        return location != null
                && attributes != null
                && !attributes.isReadOnly()
                && Files.isWritable(location.toPath());
    }
}
