package lateral.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.dsl.Loading;
import lateral.dsl.ModelLoader;
import lateral.dsl.Place;
import lateral.dsl.ResolvedModel;
import lateral.dsl.UnknownParameterException;
import lateral.tables.Names;

/** A model file as it was read, with or without errors. This is all that the tasks see of the language. */
final class Model {
    private final ModelLoader loader;
    private final Request request;
    private final Path file;
    private final Map<String, Double> overrides;
    private final Loading loading;

    private Model(ModelLoader loader, Request request, Map<String, Double> overrides) {
        this.loader = loader;
        this.request = request;
        file = request.model();
        this.overrides = overrides;
        try {
            loading = loader.load(file, overrides);
        } catch (UnknownParameterException e) {
            throw Rejection.usage(file, String.valueOf(e.getMessage()));
        }
    }

    /** For a sweep, at its first value. */
    static Model read(Request request) {
        Map<String, Double> overrides = new TreeMap<>(request.overrides());
        request.sweep()
                .filter(range -> request.task() == Task.SWEEP)
                .ifPresent(range -> overrides.put(range.parameter(), range.from()));
        return new Model(new ModelLoader(), request, overrides);
    }

    /** Reads the model again, but not its tables. */
    Model with(String parameter, double value) {
        Map<String, Double> changed = new TreeMap<>(overrides);
        changed.put(parameter, value);
        return new Model(loader, request, changed);
    }

    List<Path> files() {
        return loading.files();
    }

    List<Diagnostic> diagnostics() {
        return loading.diagnostics().stream()
                .map(found -> new Diagnostic(
                        found.code(),
                        found.rulesOutOptimum() && !needsOptimum()
                                ? Diagnostic.Severity.WARNING
                                : Diagnostic.Severity.valueOf(found.severity().name()),
                        found.place().file(),
                        found.place().line(),
                        found.place().column(),
                        found.message()))
                .toList();
    }

    /** What may be promised of a solver's answer: a cost that is only a bound is neither exact nor optimal. */
    Status promise(Status solved) {
        boolean bound = diagnostics().stream().anyMatch(Diagnostic::boundsCost);
        return bound ? Answers.weakest(solved, Status.BOUNDED) : solved;
    }

    Optional<String> title() {
        return loading.model().flatMap(ResolvedModel::title);
    }

    Horizon horizon() {
        return loading.model().map(model -> model.network().horizon()).orElse(Horizon.SINGLE);
    }

    boolean hasOptimum() {
        return loading.diagnostics().stream().noneMatch(found -> found.rulesOutOptimum());
    }

    /** Whether the task is to optimise the levels, or to vouch that this can be done. */
    boolean needsOptimum() {
        return switch (request.task()) {
            case CHECK, OPTIMIZE, SWEEP, EXPORT -> true;
            case REDISTRIBUTE, ALLOCATE, EVALUATE -> false;
            case SIMULATE -> request.optimum() || request.policy().isEmpty() && !hasPolicy();
        };
    }

    /** Rejects a model with errors that stand in the task's way. */
    void requireSound() {
        if (loading.model().isEmpty() || needsOptimum() && !hasOptimum()) {
            throw new Rejection(Status.INVALID_MODEL, List.of());
        }
    }

    Network network() {
        return resolved().network();
    }

    Position source(int warehouse) {
        Place place = resolved().declarations().get(warehouse);
        return new Position(place.file(), place.line(), place.column());
    }

    private boolean hasPolicy() {
        return loading.model().filter(model -> !model.policies().isEmpty()).isPresent();
    }

    Policy policy(Optional<String> name) {
        List<Policy> all = resolved().policies();
        return all.get(
                choose("policy", name, all.stream().map(Policy::name).toList(), "policy Current { Berlin: 130 }"));
    }

    Observation observation(Optional<String> name) {
        List<Observation> all = resolved().observations();
        return all.get(choose(
                "observation",
                name,
                all.stream().map(Observation::name).toList(),
                "observation Monday { Berlin stock 130 demand 90 }"));
    }

    private int choose(String kind, Optional<String> wanted, List<String> names, String example) {
        if (names.isEmpty()) {
            Status blame = wanted.isPresent() ? Status.INVALID_REQUEST : Status.INVALID_MODEL;
            throw new Rejection(
                    blame, "no-" + kind, file, "The model has no " + kind + ". Add one, such as: " + example);
        }
        String choices = String.join(", ", names);
        if (wanted.isEmpty()) {
            if (names.size() > 1) {
                throw Rejection.usage(file, "Say which " + kind + " is meant. The model has " + choices + ".");
            }
            return 0;
        }
        Names known = new Names(names);
        return known.find(wanted.get())
                .orElseThrow(() -> Rejection.usage(
                        file,
                        "There is no " + kind + " '" + wanted.get() + "'. "
                                + known.nearest(wanted.get())
                                        .map(near -> "Did you mean " + near + "?")
                                        .orElse("The model has " + choices + ".")));
    }

    private ResolvedModel resolved() {
        return loading.model().orElseThrow(() -> new Rejection(Status.INVALID_MODEL, List.of()));
    }
}
