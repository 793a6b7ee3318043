package lateral.ui.internal.launch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import lateral.run.Task;
import lateral.run.option.TaskOption;
import lateral.ui.internal.Workbench;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;

/** Finds or makes the launch configuration for a model and a task, and starts it. */
final class Configurations {
    static final String TYPE = "lateral.ui.run";

    private static final String PREFERENCES = "lateral.ui";
    private static final String LAST_RUN = "lastRun";

    private Configurations() {}

    /** Whether the task needs more than a model, so that its configuration is shown before each run. */
    static boolean asksFirst(Task<?> task) {
        return task.options().stream().anyMatch(TaskOption::isRequired);
    }

    static void launch(ModelReference model, Task<?> task) {
        try {
            ILaunchConfiguration configuration = of(model, task);
            if (asksFirst(task) || problem(configuration).isPresent()) {
                edit(configuration, null);
            } else {
                // Not through DebugUITools, which first waits until the builder has checked every model.
                configuration.launch(ILaunchManager.RUN_MODE, null);
            }
        } catch (CoreException e) {
            Workbench.complain("Cannot Run the Model", e.getMessage());
        }
    }

    /** Of several that fit, the first by name: that is the one made here, since copies get longer names. */
    static ILaunchConfiguration of(ModelReference model, Task<?> task) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(TYPE);
        Optional<ILaunchConfiguration> existing = Arrays.stream(manager.getLaunchConfigurations(type))
                .filter(configuration -> runs(
                        configuration,
                        form -> form.model().equals(model) && form.task().equals(task)))
                .min(Comparator.comparing(ILaunchConfiguration::getName));
        if (existing.isPresent()) {
            return existing.get();
        }
        ILaunchConfigurationWorkingCopy draft = type.newInstance(null, freeName(model, task));
        RunForm.initial(model, task).write(draft);
        return draft.doSave();
    }

    /** The platform's launch history will not do, as it begins only once its dialog has been opened. */
    static void rememberAsLast(ILaunchConfiguration configuration) {
        InstanceScope.INSTANCE.getNode(PREFERENCES).put(LAST_RUN, configuration.getName());
    }

    /** The one that was run last, or any other if that is gone. */
    static Optional<ILaunchConfiguration> last() throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        String name = InstanceScope.INSTANCE.getNode(PREFERENCES).get(LAST_RUN, "");
        return Arrays.stream(manager.getLaunchConfigurations(manager.getLaunchConfigurationType(TYPE)))
                .max(Comparator.comparing(
                        configuration -> configuration.getName().equals(name)));
    }

    static String freeName(ModelReference model, Task<?> task) {
        return DebugPlugin.getDefault()
                .getLaunchManager()
                .generateLaunchConfigurationName(model.stem() + "-" + task.name());
    }

    /** Shows the configuration with a Run button, and with the reason for showing it if there is one. */
    static void edit(ILaunchConfiguration configuration, @Nullable IStatus reason) {
        DebugUITools.openLaunchConfigurationDialog(
                Workbench.shell(), configuration, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, reason);
    }

    static Optional<String> problem(ILaunchConfiguration configuration) {
        try {
            RunForm.read(configuration).request();
            return Optional.empty();
        } catch (CoreException e) {
            return Optional.of(e.getStatus().getMessage());
        }
    }

    static boolean runs(ILaunchConfiguration configuration, Predicate<RunForm> wanted) {
        try {
            return wanted.test(RunForm.read(configuration));
        } catch (CoreException unreadable) {
            return false;
        }
    }
}
