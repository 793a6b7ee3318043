package lateral.run;

import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.core.UnsolvableException;

/** Answers requests. It keeps no state, so runs may go on side by side. */
public final class Runner {
    private Runner() {}

    /**
     * Reads the model and does the task on the calling thread. Whatever goes wrong is told by the result's status and
     * diagnostics. A cancelled or timed-out run gives the best answer so far.
     */
    public static Result run(Request request, Progress progress) {
        ResultDraft draft = new ResultDraft(request);
        try {
            answer(request, Deadline.of(request, progress), draft);
            return draft.finish();
        } catch (Rejection e) {
            return draft.fail(e.status(), e.diagnostics());
        } catch (UnsolvableException e) {
            Rejection rejection = Rejection.of(e, request.model());
            return draft.fail(rejection.status(), rejection.diagnostics());
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return draft.fail(Status.FAULT, List.of(Diagnostic.fault(request.model(), e)));
        }
    }

    private static void answer(Request request, Progress progress, ResultDraft draft) {
        Optional<String> problem = request.problem();
        if (problem.isPresent()) {
            throw Rejection.usage(request.model(), problem.get());
        }
        progress.report("Reading the model", Double.NaN, Double.NaN);
        Model model = Model.read(request);
        draft.describe(model);
        model.requireSound();
        switch (request.task()) {
            case CHECK -> draft.status = Status.OK;
            case SWEEP -> new Sweep(model, request, progress, draft).run();
            case OPTIMIZE -> new LevelTasks(model, request, progress, draft).optimize();
            case EVALUATE -> new LevelTasks(model, request, progress, draft).evaluate();
            case ALLOCATE -> new LevelTasks(model, request, progress, draft).allocate();
            case SIMULATE -> new LevelTasks(model, request, progress, draft).simulate();
            case REDISTRIBUTE -> RedistributeTask.run(model, request, draft);
            case EXPORT -> ExportTask.run(model, request, progress, draft);
        }
    }
}
