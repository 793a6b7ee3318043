package lateral.ui.internal.launch;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * The bundle's activator. A job must not outlive its bundle, so runs and the jobs made here are cancelled and joined
 * when it stops. A run then saves its best answer so far, as it does after Stop.
 */
public final class BundleJobs implements BundleActivator {
    static final Object FAMILY = BundleJobs.class;

    /** A job that shows in the Progress view. */
    public static Job create(String name, ICoreRunnable work) {
        return new Job(name) {
            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == FAMILY;
            }

            @Override
            @NonNullByDefault({})
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    work.run(monitor);
                    return Status.OK_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                }
            }
        };
    }

    /** A job that the user does not see. */
    public static Job createSystem(String name, ICoreRunnable work) {
        Job job = create(name, work);
        job.setSystem(true);
        return job;
    }

    @Override
    public void start(@Nullable BundleContext context) {
        // Every job is started by something that the user does.
    }

    @Override
    public void stop(@Nullable BundleContext context) throws InterruptedException {
        cancelAndJoin(FAMILY);
    }

    static void cancelAndJoin(Object family) throws InterruptedException {
        Job.getJobManager().cancel(family);
        Job.getJobManager().join(family, null);
    }
}
