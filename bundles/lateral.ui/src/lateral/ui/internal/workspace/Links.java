package lateral.ui.internal.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import lateral.core.Progress;
import lateral.dsl.ModelLoader;
import lateral.dsl.UnknownParameterException;
import lateral.report.ResultFile;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * Brings files and folders from anywhere into the workspace as links. The project that holds a link lies in the
 * workspace, so nothing is written where the files are.
 */
public final class Links {
    private static final String FOLDERS = "Folders";
    private static final FileInfoMatcherDescription HIDDEN =
            new FileInfoMatcherDescription("org.eclipse.core.resources.regexFilterMatcher", "\\..*");

    private Links() {}

    /** Results and tables are only shown. A table comes into the workspace with the model that reads it. */
    public static void open(Path path) {
        if (path.toString().endsWith("." + ResultFile.EXTENSION) || Editors.isTable(path) && !Files.isDirectory(path)) {
            Workbench.later(() -> Editors.open(path));
        } else {
            open(path, linked -> {});
        }
    }

    /** @param then runs on the UI thread, once the file or folder is shown */
    public static void open(Path path, Consumer<IResource> then) {
        Projects.prepare("Opening " + path.getFileName(), progress -> link(path, progress), then);
    }

    /** Shows a table that the model has come to read beside it, unless their project has it already. */
    public static void beside(IFile model, Path table) {
        Projects.make(
                "Adding " + table.getFileName(),
                progress -> {
                    Path real = table.toRealPath();
                    Editors.refresh(real);
                    if (Editors.handles(real).stream()
                            .noneMatch(known ->
                                    known.exists() && known.getProject().equals(model.getProject()))) {
                        linkInto(model.getParent(), real);
                    }
                    return model;
                },
                made -> {});
    }

    static IResource link(Path path, Progress progress) throws CoreException, IOException {
        if (!Files.exists(path)) {
            throw new IOException("There is no file or folder " + path + ".");
        }
        Path real = path.toRealPath();
        IResource resource = Files.isDirectory(real) ? folder(real) : file(real, progress);
        Projects.addNature(resource.getProject());
        return resource;
    }

    private static IContainer folder(Path folder) throws CoreException {
        Optional<IContainer> known = Arrays.stream(
                        ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri()))
                .filter(container -> container.isAccessible() && container.getType() != IResource.ROOT)
                .findFirst();
        if (known.isPresent()) {
            known.get().refreshLocal(IResource.DEPTH_INFINITE, null);
            return known.get();
        }
        IProject project = Projects.named(FOLDERS);
        Projects.open(project, null);
        IFolder link = project.getFolder(
                unused(Objects.toString(folder.getFileName(), "root"), name -> project.findMember(name) != null));
        link.createFilter(
                IResourceFilterDescription.EXCLUDE_ALL
                        | IResourceFilterDescription.FOLDERS
                        | IResourceFilterDescription.INHERITABLE,
                HIDDEN,
                IResource.NONE,
                null);
        link.createLink(folder.toUri(), IResource.NONE, null);
        return link;
    }

    /** A model gets a project of its own, with the tables that it reads beside it. */
    private static IFile file(Path file, Progress progress) throws CoreException {
        Editors.refresh(file);
        Optional<IFile> known = Editors.inWorkspace(file);
        if (known.isPresent()) {
            return known.get();
        }
        // Reading can be cancelled, so it comes before anything is created.
        List<Path> tables = filesRead(file, progress);
        String stem = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        IProject project =
                Projects.named(unused(stem, name -> Projects.named(name).exists()));
        Projects.open(project, null);
        IFile model = linkInto(project, file);
        for (Path table : tables) {
            if (Files.isRegularFile(table) && !table.equals(file)) {
                linkInto(project, table.normalize());
            }
        }
        return model;
    }

    private static List<Path> filesRead(Path model, Progress progress) {
        try {
            return new ModelLoader().load(model, Map.of(), progress).files();
        } catch (UnknownParameterException e) {
            throw new IllegalStateException("No parameter was overridden.", e);
        }
    }

    private static IFile linkInto(IContainer folder, Path file) throws CoreException {
        IFile link = folder.getFile(
                IPath.fromOSString(unused(file.getFileName().toString(), name -> folder.findMember(name) != null)));
        link.createLink(file.toUri(), IResource.NONE, null);
        return link;
    }

    /** The number goes in front of the extension, which decides the editor. */
    private static String unused(String wanted, Predicate<String> taken) {
        String name = wanted;
        for (int number = 2; taken.test(name); number++) {
            name = wanted.replaceFirst("(\\.[^.]*)?$", " " + number + "$1");
        }
        return name;
    }
}
