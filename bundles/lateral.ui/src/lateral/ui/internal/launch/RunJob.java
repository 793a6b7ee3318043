package lateral.ui.internal.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lateral.report.Reports;
import lateral.report.ResultFile;
import lateral.run.KeptRun;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.catalogue.ProductProgress;
import lateral.run.pipeline.RunRecorder;
import lateral.run.pipeline.RunRecorder.LoggedResult;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Workbench;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.IProgressConstants;

/** One run in the background. Cancelling it keeps the best answer so far, but not in the place of a finished one. */
public final class RunJob extends Job {
    /** All runs belong to this job family. */
    public static final Object FAMILY = RunJob.class;

    private static final int PATIENCE_MILLISECONDS = 1500;
    private static final int MOST_ERRORS_SHOWN = 3;

    /** Runs end before the workspace is saved, so that it knows of their results at the next start. */
    private static final IWorkbenchListener STOP_AT_EXIT = new IWorkbenchListener() {
        @Override
        public boolean preShutdown(@Nullable IWorkbench workbench, boolean forced) {
            try {
                BundleJobs.cancelAndJoin(FAMILY);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            return true;
        }

        @Override
        public void postShutdown(@Nullable IWorkbench workbench) {
            // BundleJobs ends whatever is left.
        }
    };

    private final Request request;
    private final Path resultFile;
    private final Consumer<String> onWrongRequest;
    private volatile boolean superseded;

    private RunJob(Request request, Path resultFile, Consumer<String> onWrongRequest) {
        super("Running " + request.task().name() + " on " + request.model().getFileName());
        this.request = request;
        this.resultFile = resultFile;
        this.onWrongRequest = onWrongRequest;
        setProperty(IProgressConstants.ICON_PROPERTY, Icons.RUN.descriptor());
    }

    /**
     * Saves all editors, and takes the place of an earlier run for the same file. Call it on the UI thread.
     *
     * @param onWrongRequest told on the UI thread why the request does not fit the model
     */
    public static void start(Request request, Path resultFile, Consumer<String> onWrongRequest) {
        if (!PlatformUI.getWorkbench().saveAllEditors(false)) {
            return;
        }
        writing(resultFile).forEach(earlier -> {
            earlier.superseded = true;
            earlier.cancel();
        });
        RunJob job = new RunJob(request, resultFile, onWrongRequest);
        PlatformUI.getWorkbench().addWorkbenchListener(STOP_AT_EXIT);
        job.schedule();
        Display.getCurrent().timerExec(PATIENCE_MILLISECONDS, job::showProgress);
    }

    /** The runs under way that will write this file. */
    public static List<RunJob> writing(Path resultFile) {
        return Arrays.stream(getJobManager().find(FAMILY))
                .map(RunJob.class::cast)
                .filter(job -> job.resultFile.equals(resultFile))
                .toList();
    }

    /** Calls back on the UI thread whenever a run starts or ends, until the returned action is run. */
    public static Runnable watch(Runnable callback) {
        IJobChangeListener listener = new JobChangeAdapter() {
            @Override
            @NonNullByDefault({})
            public void running(IJobChangeEvent event) {
                done(event);
            }

            @Override
            @NonNullByDefault({})
            public void done(IJobChangeEvent event) {
                if (event.getJob() instanceof RunJob) {
                    Workbench.later(callback);
                }
            }
        };
        getJobManager().addJobChangeListener(listener);
        return () -> getJobManager().removeJobChangeListener(listener);
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == FAMILY || family == BundleJobs.FAMILY;
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask("", IProgressMonitor.UNKNOWN);
        LoggedResult run = RunRecorder.run(request, new MonitorProgress(monitor));
        Result result = run.result();
        if (superseded) {
            return Status.CANCEL_STATUS;
        }
        if (result.status() == RunStatus.INVALID_REQUEST) {
            Workbench.later(() -> onWrongRequest.accept(errors(result).get(0).message()));
        } else if (result.status().isFailure()) {
            boolean kept = archive(run, false).isPresent();
            Workbench.later(() -> explain(errors(result), kept));
        } else if (result.hasAnswer()) {
            keep(run, monitor.isCanceled() && result.status() == RunStatus.STOPPED);
        } else if (!monitor.isCanceled()) {
            Workbench.complain("No Answer", Reports.exactness(result).text());
        }
        return Status.OK_STATUS;
    }

    /** A long run brings the Progress view forward, and gives the place back when it ends. */
    private void showProgress() {
        if (getState() != NONE) {
            String before = Workbench.isInFront(KeptRuns.VIEW) ? KeptRuns.VIEW : IPageLayout.ID_PROBLEM_VIEW;
            Workbench.later(() -> Workbench.bringForward(IPageLayout.ID_PROGRESS_VIEW));
            addJobChangeListener(
                    IJobChangeListener.onDone(event -> Workbench.later(() -> Workbench.bringForward(before))));
        }
    }

    private void keep(LoggedResult run, boolean stopped) {
        request.outputs().forEach(Editors::refresh);
        try {
            if (stopped && KeptRuns.archive().holdsFinished(resultFile)) {
                show(KeptRuns.archive()
                        .keep(run.result(), run.log(), resultFile, false)
                        .file());
            } else {
                ResultFile.write(run.result(), resultFile);
                archive(run, true);
                show(resultFile);
            }
        } catch (IOException e) {
            rescue(run.result(), e.getMessage());
        }
    }

    private Optional<KeptRun> archive(LoggedResult run, boolean atHome) {
        try {
            return Optional.of(KeptRuns.archive().keep(run.result(), run.log(), resultFile, atHome));
        } catch (IOException e) {
            Workbench.complain("Cannot Keep the Run", e.getMessage());
            return Optional.empty();
        }
    }

    private static void rescue(Result result, @Nullable String cause) {
        String outcome;
        try {
            Path file = ResultFile.rescue(result);
            show(file);
            outcome = "The result is in " + file + " instead.";
        } catch (IOException e) {
            outcome = e.getMessage();
        }
        Workbench.complain("Cannot Save the Result", cause + "\n\n" + outcome);
    }

    private static void show(Path file) {
        Editors.refresh(file);
        Workbench.later(() -> {
            IEditorPart active = Workbench.page().getActiveEditor();
            Editors.open(file, Editors.RESULT_EDITOR);
            // Everything was saved at the start, so the user has been typing since and should not be interrupted.
            if (active != null && active.isDirty()) {
                Workbench.page().activate(active);
            }
        });
    }

    private static List<RunDiagnostic> errors(Result result) {
        return result.diagnostics().stream()
                .filter(found -> found.severity() == RunDiagnostic.Grade.ERROR)
                .toList();
    }

    /** The Problems view need not have these: it knows nothing of a task's needs, nor of files outside the workspace. */
    private static void explain(List<RunDiagnostic> errors, boolean kept) {
        if (errors.get(0).line() > 0) {
            Editors.reveal(errors.get(0).position());
        }
        String shown = errors.stream()
                .limit(MOST_ERRORS_SHOWN)
                .map(error -> (error.line() > 0 ? error.file().getFileName() + ", line " + error.line() + ": " : "")
                        + error.message())
                .collect(Collectors.joining("\n\n"));
        boolean more = errors.size() > MOST_ERRORS_SHOWN;
        Workbench.bringForward(more ? KeptRuns.VIEW : IPageLayout.ID_PROBLEM_VIEW);
        Workbench.complain(
                "Cannot Run the Model",
                shown
                        + (more ? "\n\nThere are " + errors.size() + " errors in all." : "")
                        + (more && kept ? " Open this run in the Runs view to see them." : ""));
    }

    private record MonitorProgress(IProgressMonitor monitor) implements ProductProgress {
        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }

        @Override
        public void report(String phase, double bestCost, double gap) {
            monitor.subTask(Reports.progress(phase, bestCost, gap));
        }

        @Override
        public void reportProducts(int done, int total, double secondsLeft) {
            monitor.subTask(Reports.productProgress(done, total, secondsLeft));
        }
    }
}
