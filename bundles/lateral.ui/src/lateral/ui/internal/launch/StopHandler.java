package lateral.ui.internal.launch;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.HandlerEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Stops all runs. It is enabled while there are any. */
public final class StopHandler extends AbstractHandler {
    private final Runnable unwatch = RunJob.watch(() -> fireHandlerChanged(new HandlerEvent(this, true, false)));

    @Override
    public boolean isEnabled() {
        return Job.getJobManager().find(RunJob.FAMILY).length > 0;
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Job.getJobManager().cancel(RunJob.FAMILY);
        return null;
    }

    @Override
    public void dispose() {
        unwatch.run();
    }
}
