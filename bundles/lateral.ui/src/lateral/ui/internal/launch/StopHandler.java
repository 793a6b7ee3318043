package lateral.ui.internal.launch;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.HandlerEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;

/** Stops all runs. It is enabled while there are any. */
public final class StopHandler extends AbstractHandler {
    private final Runnable unwatch = RunJob.watch(this::update);

    @Override
    public boolean isEnabled() {
        return Job.getJobManager().find(RunJob.FAMILY).length > 0;
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        Job.getJobManager().cancel(RunJob.FAMILY);
        return null;
    }

    /** The toolbar looks at its buttons again only when something is evaluated. */
    private void update() {
        fireHandlerChanged(new HandlerEvent(this, true, false));
        PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
    }

    @Override
    public void dispose() {
        unwatch.run();
    }
}
