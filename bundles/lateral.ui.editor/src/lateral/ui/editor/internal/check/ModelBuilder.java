package lateral.ui.editor.internal.check;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Checks the models that have changed, and those that read a file that has. */
public final class ModelBuilder extends IncrementalProjectBuilder {
    static final String ID = "lateral.ui.editor.builder";

    @Override
    @NonNullByDefault({})
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
        Set<Path> models = delta == null ? modelsIn(getProject()) : affectedBy(delta);
        SubMonitor progress = SubMonitor.convert(monitor, "Checking models", models.size());
        for (Path model : models) {
            progress.split(1).subTask(String.valueOf(model.getFileName()));
            try {
                Checks.check(model, monitor);
            } catch (CancellationException cancelled) {
                throw new OperationCanceledException();
            }
        }
        return null;
    }

    @Override
    @NonNullByDefault({})
    protected void clean(IProgressMonitor monitor) throws CoreException {
        modelsIn(getProject()).forEach(Checks::forget);
    }

    /** Only markers are written, so nothing needs to be locked. */
    @Override
    @NonNullByDefault({})
    public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
        return null;
    }

    static Set<Path> modelsIn(IProject project) throws CoreException {
        Set<Path> models = new LinkedHashSet<>();
        project.accept(resource -> {
            if (isModel(resource)) {
                Locations.onDisk(resource).ifPresent(models::add);
            }
            return true;
        });
        return models;
    }

    private static Set<Path> affectedBy(IResourceDelta changes) throws CoreException {
        Set<Path> models = new LinkedHashSet<>();
        changes.accept(delta -> {
            IResource resource = delta.getResource();
            if (delta.getKind() == IResourceDelta.REMOVED && resource.getType() == IResource.FILE) {
                // A deleted link has no location any more, so its readers are found by the file name.
                models.addAll(Checks.readersOf(tables -> tables.includesName(resource.getName())));
                if (isModel(resource)) {
                    Checks.known().stream()
                            .filter(model -> Locations.inWorkspace(model).isEmpty())
                            .forEach(models::add);
                }
            } else if (resource.getType() == IResource.FILE && delta.getFlags() != IResourceDelta.MARKERS) {
                Locations.onDisk(resource).ifPresent(file -> {
                    models.addAll(
                            isModel(resource) ? List.of(file) : Checks.readersOf(tables -> tables.includes(file)));
                });
            }
            return true;
        });
        return models;
    }

    /** Copies that a build has made, as in a bin folder, are not checked again. */
    private static boolean isModel(IResource resource) {
        return resource.getType() == IResource.FILE
                && "inv".equalsIgnoreCase(resource.getFileExtension())
                && !resource.isDerived(IResource.CHECK_ANCESTORS);
    }
}
