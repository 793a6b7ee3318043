package lateral.ui.editor.internal.check;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.ui.internal.Editors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;

/** Maps between files on disk, which is what models name, and the workspace, where links can show one several times. */
final class Locations {
    private Locations() {}

    static List<IFile> inWorkspace(Path file) {
        return Editors.handles(file).stream().filter(IFile::exists).toList();
    }

    /** In the projects of these files, or in any if there are none. */
    static List<IFile> beside(List<IFile> others, Path file) {
        return inWorkspace(file).stream()
                .filter(handle -> others.isEmpty()
                        || others.stream().map(IFile::getProject).anyMatch(handle.getProject()::equals))
                .toList();
    }

    static Optional<Path> onDisk(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    static Optional<Path> local(URI location) {
        return Optional.ofNullable(org.eclipse.core.filesystem.URIUtil.toPath(location))
                .map(IPath::toPath);
    }
}
