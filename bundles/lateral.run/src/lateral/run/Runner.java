package lateral.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.UnsolvableException;
import lateral.run.option.CommonOptions;

/** Answers a request: checks it, loads its model, and hands the problem to the task. Runs may go on side by side. */
public final class Runner {
    /** A shorter time limit still lets an ordinary model be read on a cold JVM, so that there is a first answer. */
    private static final double LEAST_READING_SECONDS = 3;

    private final Resources resources;
    private final ModelReader reader;
    private Request request;

    private Runner(Request request, Resources available) {
        this.request = request;
        Progress caller = available.progress();
        double seconds = request.options().find(CommonOptions.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY);
        resources = available
                .withThreads(request.options().find(CommonOptions.THREADS).orElse(available.threads()))
                .withProgress(Deadline.after(seconds, caller));
        reader = new ModelReader(request, Deadline.after(Math.max(seconds, LEAST_READING_SECONDS), caller));
    }

    /** With the whole machine. */
    public static Result run(Request request, Progress progress) {
        return run(request, Resources.all(progress));
    }

    /**
     * Works on the calling thread. Whatever goes wrong is told by the result's status and diagnostics. A cancelled or
     * timed-out run gives the best answer so far.
     */
    public static Result run(Request request, Resources resources) {
        return new Runner(request, resources).run();
    }

    private Result run() {
        try {
            Optional<Answer> answer = answer();
            return result(answer.map(found -> found.accuracy().status()).orElse(RunStatus.STOPPED), List.of(), answer);
        } catch (CancellationException e) {
            return result(RunStatus.STOPPED, List.of(), Optional.empty());
        } catch (Rejection e) {
            return failure(e);
        } catch (UnsolvableException e) {
            return failure(Rejection.of(e));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return result(RunStatus.FAULT, List.of(RunDiagnostic.fault(request.model(), e)), Optional.empty());
        }
    }

    private Optional<Answer> answer() {
        request.problem().ifPresent(problem -> {
            throw Rejection.usage(problem);
        });
        PlanningProblem problem = reader.read();
        request = request.with(request.task().complete(problem, request.options()));
        request.outputs().forEach(this::probe);
        return request.task().answer(problem, request.options(), resources).map(Answer.class::cast);
    }

    private void probe(Path output) {
        if (OutputFile.isAmong(output, reader.files())) {
            throw Rejection.usage("Will not write " + output + ", because this run reads it.");
        }
        try {
            OutputFile.probe(output);
        } catch (IOException e) {
            throw new Rejection(RunStatus.INVALID_REQUEST, "cannot-write", e.getMessage());
        }
    }

    private Result failure(Rejection rejection) {
        return result(rejection.status(), rejection.diagnostics(request.model()), Optional.empty());
    }

    private Result result(RunStatus status, List<RunDiagnostic> reasons, Optional<Answer> answer) {
        List<RunDiagnostic> diagnostics = Stream.concat(reader.diagnostics().stream(), reasons.stream())
                .distinct()
                .toList();
        return new Result(request, status, reader.summary(), diagnostics, answer);
    }
}
