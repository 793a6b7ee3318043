package lateral.ui.internal.launch;

import java.nio.file.Path;
import lateral.report.ResultFile;
import lateral.run.Request;
import lateral.ui.internal.Workbench;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Turns a launch configuration into a background job. The result file is named after the configuration. */
@NonNullByDefault({})
public final class RunDelegate extends LaunchConfigurationDelegate {
    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        // A launch without a process would count as running for ever.
        DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
        RunForm form = RunForm.read(configuration);
        Request request = form.request();
        Configurations.rememberAsLast(configuration);
        Path resultFile = form.model().outputFolder().resolve(configuration.getName() + "." + ResultFile.EXTENSION);
        Workbench.later(() -> RunJob.start(
                request, resultFile, problem -> Configurations.edit(configuration, Status.error(problem))));
    }

    /** The job saves without asking. */
    @Override
    protected boolean saveBeforeLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return true;
    }

    /** The run checks the model itself, so it need not wait for the builder. */
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }
}
