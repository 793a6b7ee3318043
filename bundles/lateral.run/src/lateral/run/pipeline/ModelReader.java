package lateral.run.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.Catalogue;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.ResolvedModel;
import lateral.dsl.UnknownParameterException;
import lateral.dsl.analysis.ProductLoader;
import lateral.run.Caveats;
import lateral.run.ComingForecast;
import lateral.run.InputFile;
import lateral.run.ModelSummary;
import lateral.run.PlaceholderCosts;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Request;
import lateral.run.RunDiagnostic;
import lateral.run.TableUsage;
import lateral.run.catalogue.ProductDiagnostics;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.CommonOptions;
import lateral.run.task.CheckTask;
import lateral.solver.levels.buying.OrderCycle;

/** Loads the model of one request, makes a problem of it, and keeps what the result has to say about the model. */
final class ModelReader {
    private final ModelLoader loader = new ModelLoader();
    private final Request request;
    private final Progress progress;
    private final List<RunDiagnostic> diagnostics = new ArrayList<>();
    private ModelSummary summary;
    private List<Path> files = List.of();
    private Optional<ProductLoader> products = Optional.empty();
    private Optional<String> product = Optional.empty();

    ModelReader(Request request, Progress progress) {
        this.request = request;
        this.progress = progress;
        summary = ModelSummary.unread(request.model());
    }

    /** Reads the model file and its tables. If the request names a product, this gives that one alone. */
    Loading read() {
        progress.report("Reading the model", Double.NaN, Double.NaN);
        Loading loading = load(request.task().parameters(request.options()));
        files = loading.files();
        PlaceholderCosts.in(request.model()).ifPresent(diagnostics::add);
        // The fingerprints are taken at once, so that an edit during a long run counts as a change.
        return describe(
                loading,
                files.stream().flatMap(file -> fingerprint(file).stream()).toList());
    }

    /** Notes what a result says of this model, and returns it. */
    Loading describe(Loading loading, List<InputFile> inputs) {
        summary = new ModelSummary(
                loading.model()
                        .flatMap(ResolvedModel::title)
                        .or(() -> loading.catalogue().flatMap(Catalogue::title))
                        .orElse(summary.title()),
                loading.model().map(model -> model.network().horizon()).orElse(summary.horizon()),
                loading.model()
                        .flatMap(ResolvedModel::historySummary)
                        .or(() -> loading.catalogue().flatMap(Catalogue::historySummary)),
                inputs,
                Optional.empty(),
                TableUsage.of(loading.tables()));
        products = loading.catalogue().map(ProductLoader.class::cast);
        return loading;
    }

    /**
     * @param oneOfMany see {@link PlanningProblem}
     * @throws Rejection if the model has errors that stand in the task's way
     */
    PlanningProblem problem(Loading loading, boolean oneOfMany) {
        PlanningProblem problem = request.task()
                .withForecast(checked(loading, oneOfMany, "", found -> true), request.options(), progress);
        summary = summary.withForecast(problem.forecastSummary(request.options()));
        diagnostics.addAll(Caveats.before(request, problem, diagnostics));
        return problem;
    }

    /** Takes in the language's findings on a catalogue, and what else its products have to tell. */
    void reportOn(List<ProductResult> products, List<Diagnostic> findings) {
        this.products.ifPresent(loaded -> summary = summary.withTables(TableUsage.of(loaded.tables())));
        boolean needsNoOptimum = products.stream()
                .flatMap(each -> each.diagnostics().stream())
                .filter(found -> found.severity() == RunDiagnostic.Grade.ERROR)
                .noneMatch(error -> findings.stream()
                        .anyMatch(
                                found -> found.rulesOutOptimum() && found.code().equals(error.code())));
        diagnostics.addAll(asTheTaskSeesThem(findings, needsNoOptimum));
        diagnostics.addAll(ProductDiagnostics.grouped(products, diagnostics, request.model()));
        products.stream()
                .filter(each -> each.answer().isPresent())
                .findFirst()
                .ifPresent(first -> summary = summary.withHorizon(first.horizon()));
    }

    ModelSummary summary() {
        return summary;
    }

    /** The model file and every table that it names, whether or not they could be read. */
    List<Path> files() {
        return files;
    }

    /** The product that the request names, as the model spells it. */
    Optional<String> product() {
        return product;
    }

    List<RunDiagnostic> diagnostics() {
        return diagnostics;
    }

    /** Reads the model again, but not its tables. A finding that several values share is reported at the first. */
    private PlanningProblem vary(String parameter, double value) {
        return checked(
                load(Map.of(parameter, value)),
                false,
                PlanningProblem.at(parameter, value),
                found -> diagnostics.stream().noneMatch(known -> isSameFinding(known, found)));
    }

    private Loading load(Map<String, Double> parameters) {
        Map<String, Double> overrides = new TreeMap<>(request.overrides());
        overrides.putAll(parameters);
        try {
            Loading whole = loader.load(request.model(), overrides, progress);
            return request.options()
                    .find(CommonOptions.PRODUCT)
                    .map(typed -> narrowed(whole, typed))
                    .orElse(whole);
        } catch (UnknownParameterException e) {
            throw Rejection.usage(e.getMessage());
        }
    }

    private Loading narrowed(Loading whole, String typed) {
        if (whole.model().isPresent()) {
            throw Rejection.usage("There is no product '" + typed + "', as the model has no products.");
        }
        if (whole.catalogue().isEmpty()) {
            return whole;
        }
        Catalogue catalogue = whole.catalogue().get();
        String name = catalogue
                .find(typed)
                .orElseThrow(() -> Rejection.usage("There is no product '" + typed + "'."
                        + catalogue
                                .nearest(typed)
                                .map(near -> " Did you mean " + near + "?")
                                .orElse("")));
        product = Optional.of(name);
        Loading own = catalogue.load(name, progress);
        return new Loading(
                own.model(),
                Stream.concat(whole.diagnostics().stream(), own.diagnostics().stream())
                        .toList(),
                whole.files(),
                Optional.empty(),
                own.tables());
    }

    private PlanningProblem checked(
            Loading loading, boolean oneOfMany, String prefix, Predicate<RunDiagnostic> isNews) {
        boolean hasOptimum = loading.diagnostics().stream().noneMatch(Diagnostic::rulesOutOptimum);
        Optional<PlanningProblem> solvable = loading.model()
                .map(model -> ProductLoader.among(model, OrderCycle.knownTurnovers(model.network())))
                .map(model -> new PlanningProblem(model, hasOptimum, this::vary, Optional.empty(), oneOfMany))
                .filter(problem -> hasOptimum || !request.task().needsOptimum(problem, request.options()));
        for (RunDiagnostic found : asTheTaskSeesThem(loading.diagnostics(), solvable.isPresent())) {
            if (isNews.test(found)) {
                diagnostics.add(found.withPrefix(prefix));
            }
        }

        return solvable.orElseThrow(Rejection::modelHasErrors);
    }

    /**
     * To a task that can go on without a finite optimum, its lack is only a warning. A task that forecasts reports
     * missing values itself, for the periods that it plans.
     */
    private List<RunDiagnostic> asTheTaskSeesThem(List<Diagnostic> findings, boolean goesOn) {
        return findings.stream()
                .filter(found -> request.task() instanceof CheckTask
                        || !Set.of(ComingForecast.MISSING_VALUE, Caveats.INSTANT_DEPOT)
                                .contains(found.code()))
                .map(found -> found.rulesOutOptimum() && goesOn
                        ? RunDiagnostic.of(found).withSeverity(RunDiagnostic.Grade.WARNING)
                        : RunDiagnostic.of(found))
                .toList();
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
