package lateral.ui.editor.internal.check;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;

/**
 * Checks all models when the workbench starts, and again when a project is opened, closed or deleted. No builder is
 * called at those times.
 */
public final class StartupCheck implements IStartup {
    @Override
    public void earlyStartup() {
        Job checker = Background.job("Checking models", StartupCheck::checkAll);
        IResourceChangeListener projects = event -> {
            if (Stream.of(event.getDelta().getAffectedChildren()).anyMatch(StartupCheck::comesOrGoes)) {
                checker.schedule();
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(projects, IResourceChangeEvent.POST_CHANGE);
        checker.schedule();
    }

    private static boolean comesOrGoes(IResourceDelta project) {
        return project.getKind() == IResourceDelta.REMOVED || (project.getFlags() & IResourceDelta.OPEN) != 0;
    }

    private static void checkAll(IProgressMonitor monitor) {
        Set<Path> models = new LinkedHashSet<>(Checks.known());
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            try {
                models.addAll(ModelNature.isOn(project) ? ModelBuilder.modelsIn(project) : Set.of());
            } catch (CoreException closed) {
                // The project was closed meanwhile, which has scheduled another check of all models.
            }
        }
        models.stream().takeWhile(model -> !monitor.isCanceled()).forEach(model -> Checks.check(model, monitor));
    }
}
