package lateral.ui.editor.internal.check;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;

/** Maps between files on disk, which is what models name, and the workspace, where links can show one several times. */
public final class Locations {
    private Locations() {}

    public static List<IFile> inWorkspace(Path file) {
        return Stream.of(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findFilesForLocationURI(file.normalize().toUri()))
                .filter(IFile::exists)
                .toList();
    }

    public static Optional<Path> onDisk(IResource resource) {
        return Optional.ofNullable(resource.getLocation()).map(IPath::toPath);
    }

    /** Whether the platform's editors can show the file, and so lead to one of its lines. */
    public static boolean isText(Path file) {
        return !file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    static Optional<Path> local(URI location) {
        return Optional.ofNullable(org.eclipse.core.filesystem.URIUtil.toPath(location))
                .map(IPath::toPath);
    }
}
