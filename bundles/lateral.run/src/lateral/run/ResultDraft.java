package lateral.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import lateral.core.Horizon;

/** A {@link Result} that a task is still filling in. */
final class ResultDraft {
    Request request;
    Status status = Status.STOPPED;
    String method = "";
    long scenarios;
    Optional<Cost> cost = Optional.empty();
    OptionalDouble lowerBound = OptionalDouble.empty();
    Optional<Cost> withoutTransshipment = Optional.empty();
    List<Site> warehouses = List.of();
    List<Flow> flows = List.of();
    Optional<Details.Comparison> comparison = Optional.empty();
    Optional<Details.Holdout> holdout = Optional.empty();
    Optional<Details.Allocation> allocation = Optional.empty();
    Optional<Details.Simulation> simulation = Optional.empty();
    Optional<List<Details.SweepPoint>> sweep = Optional.empty();
    Optional<Details.Tableau> tableau = Optional.empty();
    Optional<Details.Surface> surface = Optional.empty();
    Optional<Details.Export> export = Optional.empty();
    final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    private String title;
    private Horizon horizon = Horizon.SINGLE;
    private List<Input> inputs = List.of();

    ResultDraft(Request request) {
        this.request = request;
        title = String.valueOf(request.model().getFileName()).replaceFirst("(?<=.)\\.inv$", "");
    }

    /** Takes the fingerprints at once, so that an edit during a long run counts as a change. */
    void describe(Model model) {
        title = model.title().orElse(title);
        horizon = model.horizon();
        diagnostics.addAll(model.diagnostics());
        inputs = model.files().stream()
                .flatMap(file -> fingerprint(file).stream())
                .toList();
    }

    Result finish() {
        return new Result(
                request.task(),
                status,
                method,
                title,
                horizon,
                scenarios,
                cost,
                lowerBound,
                withoutTransshipment,
                warehouses,
                flows,
                List.copyOf(diagnostics),
                comparison,
                holdout,
                allocation,
                simulation,
                sweep,
                tableau,
                surface,
                export,
                request,
                inputs);
    }

    /** Keeps what is known of the model, and drops any half-made answer. */
    Result fail(Status failure, List<Diagnostic> reasons) {
        ResultDraft failed = new ResultDraft(request);
        failed.status = failure;
        failed.title = title;
        failed.horizon = horizon;
        failed.inputs = inputs;
        failed.diagnostics.addAll(diagnostics);
        failed.diagnostics.addAll(reasons);
        return failed.finish();
    }

    /** A file that cannot be read has its own diagnostic already, and a pipe cannot be read twice. */
    private static Optional<Input> fingerprint(Path file) {
        try {
            return Files.isRegularFile(file) ? Optional.of(Input.of(file)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
