package lateral.ui.internal.sheet;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import lateral.core.Progress;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;

/** Reads in the background. Each reading cancels the one before it, of which nothing more is heard. For the UI thread. */
public final class LatestReading {
    @FunctionalInterface
    public interface Work {
        /** @param publish runs its argument on the UI thread, unless this reading is no longer the latest */
        void run(Progress progress, Consumer<Runnable> publish);
    }

    private @Nullable Object latest;
    private @Nullable Job job;

    /** @param onEnd runs last, also if the reading was stopped or has failed */
    public void start(String name, int delayMilliseconds, Work work, Runnable onEnd) {
        abandon();
        Object ticket = new Object();
        latest = ticket;
        Consumer<Runnable> publish = step -> Workbench.later(() -> {
            if (latest == ticket) {
                step.run();
            }
        });
        Job started = BundleJobs.create(name, monitor -> {
            try {
                work.run(monitor::isCanceled, publish);
            } catch (CancellationException stopped) {
                monitor.setCanceled(true);
            }
        });
        started.addJobChangeListener(IJobChangeListener.onDone(event -> publish.accept(() -> {
            latest = null;
            onEnd.run();
        })));
        job = started;
        started.schedule(delayMilliseconds);
    }

    public boolean isRunning() {
        return latest != null;
    }

    public void stop() {
        Job running = job;
        if (running != null) {
            running.cancel();
        }
    }

    /** Stops without a word. */
    public void abandon() {
        latest = null;
        stop();
    }
}
