package lateral.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import lateral.core.Progress;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.ResolvedModel;
import lateral.dsl.UnknownParameterException;
import lateral.run.task.CheckTask;

/** Loads the model of one request as a problem, and keeps what the result has to say about the model. */
final class ModelReader {
    private final ModelLoader loader = new ModelLoader();
    private final Request request;
    private final Progress progress;
    private final List<RunDiagnostic> diagnostics = new ArrayList<>();
    private ModelSummary summary;
    private List<Path> files = List.of();

    ModelReader(Request request, Progress progress) {
        this.request = request;
        this.progress = progress;
        summary = ModelSummary.unread(request.model());
    }

    /** @throws Rejection if the model has errors that stand in the task's way */
    PlanningProblem read() {
        progress.report("Reading the model", Double.NaN, Double.NaN);
        Loading loading = load(request.task().parameters(request.options()));
        files = loading.files();
        // The fingerprints are taken at once, so that an edit during a long run counts as a change.
        summary = new ModelSummary(
                loading.model().flatMap(ResolvedModel::title).orElse(summary.title()),
                loading.model().map(model -> model.network().horizon()).orElse(summary.horizon()),
                loading.model().flatMap(ResolvedModel::historySummary),
                files.stream().flatMap(file -> fingerprint(file).stream()).toList(),
                Optional.empty());
        PlanningProblem problem =
                problem(loading, "", found -> true).forecastFor(request.task(), request.options(), progress);
        summary = summary.withForecast(problem.forecastSummary());
        request.task()
                .leavesOut(problem, request.options())
                .ifPresent(message -> diagnostics.add(
                        new RunDiagnostic("left-out", RunDiagnostic.Grade.WARNING, request.model(), 0, 0, message)));
        return problem;
    }

    ModelSummary summary() {
        return summary;
    }

    /** The model file and every table that it names, whether or not they could be read. */
    List<Path> files() {
        return files;
    }

    List<RunDiagnostic> diagnostics() {
        return diagnostics;
    }

    /** Reads the model again, but not its tables. A finding that several values share is reported at the first. */
    private PlanningProblem vary(String parameter, double value) {
        return problem(
                load(Map.of(parameter, value)),
                PlanningProblem.at(parameter, value),
                found -> diagnostics.stream().noneMatch(known -> isSameFinding(known, found)));
    }

    private Loading load(Map<String, Double> parameters) {
        Map<String, Double> overrides = new TreeMap<>(request.overrides());
        overrides.putAll(parameters);
        try {
            return loader.load(request.model(), overrides, progress);
        } catch (UnknownParameterException e) {
            throw Rejection.usage(e.getMessage());
        }
    }

    private PlanningProblem problem(Loading loading, String prefix, Predicate<RunDiagnostic> isNews) {
        boolean hasOptimum = loading.diagnostics().stream().noneMatch(Diagnostic::rulesOutOptimum);
        Optional<PlanningProblem> solvable = loading.model()
                .map(model -> new PlanningProblem(model, hasOptimum, this::vary))
                .filter(problem -> hasOptimum || !request.task().needsOptimum(problem, request.options()));
        for (Diagnostic found : loading.diagnostics()) {
            RunDiagnostic reported = RunDiagnostic.of(found).withPrefix(prefix);
            if (found.rulesOutOptimum() && solvable.isPresent()) {
                reported = reported.withSeverity(RunDiagnostic.Grade.WARNING);
            }
            if (isNews.test(reported) && concernsTask(found)) {
                diagnostics.add(reported);
            }
        }
        return solvable.orElseThrow(Rejection::modelHasErrors);
    }

    /** A task that forecasts reports missing values itself, for the periods that it plans. */
    private boolean concernsTask(Diagnostic found) {
        return request.task() instanceof CheckTask || !found.code().equals(ComingForecast.MISSING_VALUE);
    }

    private static boolean isSameFinding(RunDiagnostic one, RunDiagnostic other) {
        return one.code().equals(other.code())
                && one.severity() == other.severity()
                && one.position().equals(other.position());
    }

    /** A file that cannot be read has its own diagnostic already, and a pipe cannot be read twice. */
    private static Optional<InputFile> fingerprint(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(InputFile.of(file)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
