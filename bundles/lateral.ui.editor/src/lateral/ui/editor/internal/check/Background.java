package lateral.ui.editor.internal.check;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Makes this bundle's jobs, and ends them before the workspace closes. */
public final class Background implements BundleActivator {
    private static volatile boolean stopped;

    public static Job job(String name, ICoreRunnable work) {
        Job job = new Job(name) {
            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.run(monitor);
                    return Status.OK_STATUS;
                } catch (CancellationException cancelled) {
                    return Status.CANCEL_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                }
            }

            @Override
            public boolean shouldRun() {
                return !stopped && !PlatformUI.getWorkbench().isClosing();
            }

            @Override
            @NonNullByDefault({})
            public boolean belongsTo(Object family) {
                return family == Background.class;
            }
        };
        job.setSystem(true);
        return job;
    }

    @Override
    @NonNullByDefault({})
    public void start(BundleContext context) {
        stopped = false;
    }

    @Override
    @NonNullByDefault({})
    public void stop(BundleContext context) throws InterruptedException {
        stopped = true;
        Job.getJobManager().cancel(Background.class);
        Job.getJobManager().join(Background.class, null);
    }
}
