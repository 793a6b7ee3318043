package lateral.run.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.UnsolvableException;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.run.Answer;
import lateral.run.Caveats;
import lateral.run.InputFile;
import lateral.run.OutputFile;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.CommonOptions;
import lateral.run.option.OptionValues;

/** One request on its way to a result, for a model or for one product of a catalogue. */
public final class ModelRun {
    private final Resources resources;
    private final ModelReader reader;
    private Request request;

    public ModelRun(Request request, Resources resources, Progress whileReading) {
        this.request = request;
        this.resources = resources;
        reader = new ModelReader(request, whileReading);
    }

    public Request request() {
        return request;
    }

    public Resources resources() {
        return resources;
    }

    /** Checks the request and does the work. Whatever goes wrong is told by the result's status and diagnostics. */
    public Result guarded(Supplier<Result> work) {
        try {
            request.problem().ifPresent(problem -> {
                throw Rejection.usage(problem);
            });
            return work.get();
        } catch (CancellationException e) {
            return result(Optional.empty());
        } catch (Rejection | UnsolvableException e) {
            Rejection rejection =
                    e instanceof UnsolvableException unsolvable ? Rejection.of(unsolvable) : (Rejection) e;
            return result(rejection.status(), rejection.diagnostics(request.model()), Optional.empty());
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return result(RunStatus.FAULT, List.of(RunDiagnostic.fault(request.model(), e)), Optional.empty());
        }
    }

    public Loading read() {
        Loading loading = reader.read();
        reader.product().ifPresent(name -> request = request.with(CommonOptions.PRODUCT, name));
        return loading;
    }

    public List<InputFile> inputs() {
        return reader.summary().inputs();
    }

    public PlanningProblem prepare(Loading loading, boolean oneOfMany) {
        PlanningProblem problem = reader.problem(loading, oneOfMany);
        complete(request.task().complete(problem, request.options()));
        request.outputs().forEach(this::probe);
        return problem;
    }

    /** @param loader gives the product with other values for some parameters, and reads no file */
    public PlanningProblem prepareProduct(Function<Map<String, Double>, Loading> loader) {
        return prepare(reader.describe(loader.apply(Map.of()), List.of()), true).withVariations((parameter, value) -> {
            ModelReader other = new ModelReader(request, resources.progress());
            try {
                return other.problem(loader.apply(Map.of(parameter, value)), true);
            } finally {
                other.diagnostics().stream()
                        .filter(found -> reader.diagnostics().stream()
                                .noneMatch(known ->
                                        known.code().equals(found.code()) && known.severity() == found.severity()))
                        .forEach(found ->
                                reader.diagnostics().add(found.withPrefix(PlanningProblem.at(parameter, value))));
            }
        });
    }

    /** The result is to record these options. */
    public void complete(OptionValues options) {
        request = request.with(options);
    }

    public Result solve(PlanningProblem problem) {
        return result(
                request.task().answer(problem, request.options(), resources).map(Answer.class::cast));
    }

    /** Takes in the language's findings on a catalogue, and what else its products have to tell. */
    public void reportOn(List<ProductResult> products, List<Diagnostic> findings) {
        reader.reportOn(products, findings);
    }

    /** Without an answer, that of a run that was stopped. */
    public Result result(Optional<Answer> answer) {
        RunStatus status = answer.map(found -> found.accuracy().status()).orElse(RunStatus.STOPPED);
        return result(status, answer.map(found -> Caveats.after(request, found)).orElse(List.of()), answer);
    }

    public Result result(RunStatus status, List<RunDiagnostic> reasons, Optional<Answer> answer) {
        List<RunDiagnostic> diagnostics = Stream.concat(reader.diagnostics().stream(), reasons.stream())
                .distinct()
                .toList();
        return new Result(request, status, reader.summary(), diagnostics, answer);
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
}
