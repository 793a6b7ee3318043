package lateral.ui.internal.workspace;

import java.io.IOException;
import java.net.URI;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.navigator.CommonNavigator;

/** Creates projects whose models are checked as they change. */
final class Projects {
    private static final String NATURE = "lateral.ui.editor.nature";

    private Projects() {}

    static IProject named(String name) {
        return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    }

    /**
     * Opens the project, creating it first if need be.
     *
     * @param location null for a folder in the workspace
     */
    static void open(IProject project, @Nullable URI location) throws CoreException {
        if (!project.exists()) {
            IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
            description.setLocationURI(location);
            project.create(description, null);
        }
        project.open(null);
        addNature(project);
    }

    static void addNature(IProject project) throws CoreException {
        if (!project.hasNature(NATURE) && project.getWorkspace().getNatureDescriptor(NATURE) != null) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(NATURE))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    /** Selects the resource in the explorer, and opens it if it is a file. Call it on the UI thread. */
    private static void show(IResource resource) {
        if (Workbench.page().findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof CommonNavigator explorer) {
            // The explorer refreshes in the background, and may not list the new resource yet.
            explorer.getCommonViewer().refresh();
            explorer.getCommonViewer().expandToLevel(resource, 1);
            explorer.selectReveal(new StructuredSelection(resource));
        }
        if (resource instanceof IFile file) {
            Editors.open(file.getLocation().toPath());
        }
    }

    /** Makes a resource in the background, and then shows it. */
    static void prepare(String activity, Preparation preparation) {
        prepare(activity, preparation, shown -> {});
    }

    static void prepare(String activity, Preparation preparation, Consumer<IResource> then) {
        make(activity, preparation, resource -> {
            show(resource);
            then.accept(resource);
        });
    }

    /** The same, but the user stays where they are. */
    static void make(String activity, Preparation preparation, Consumer<IResource> then) {
        Job job = BundleJobs.create(activity, monitor -> {
            try {
                IResource resource = preparation.run(monitor::isCanceled);
                Workbench.later(() -> then.accept(resource));
            } catch (CancellationException cancelled) {
                throw new OperationCanceledException();
            } catch (CoreException | IOException e) {
                Workbench.complain(activity, e.getMessage());
            }
        });
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }

    @FunctionalInterface
    interface Preparation {
        IResource run(Progress progress) throws CoreException, IOException;
    }
}
