package lateral.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.core.UnsolvableException;
import lateral.dsl.Catalogue;
import lateral.dsl.Loading;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.CatalogueRun;
import lateral.run.catalogue.JointRun;
import lateral.run.catalogue.ProductJournal;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.CommonOptions;

/**
 * Answers a request: checks it, loads its model, and hands the problem to the task, or one problem for each product.
 * Whatever goes wrong is told by the result's status and diagnostics. A cancelled or timed-out run gives the best answer
 * so far. Runs may go on side by side.
 */
public final class Runner {
    /** A shorter time limit still lets an ordinary model be read on a cold JVM, so that there is a first answer. */
    private static final double LEAST_READING_SECONDS = 3;

    private final Resources resources;
    private final ModelReader reader;
    private Request request;

    private Runner(Request request, Resources resources, Progress whileReading) {
        this.request = request;
        this.resources = resources;
        reader = new ModelReader(request, whileReading);
    }

    /** With the whole machine. */
    public static Result run(Request request, Progress progress) {
        return run(request, Resources.all(progress), ProductJournal.NONE);
    }

    /** The request's number of threads, if it has one, takes the place of the available ones. */
    public static Result run(Request request, Resources available, ProductJournal journal) {
        Progress caller = available.progress();
        double seconds = request.options().find(CommonOptions.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY);
        Resources resources = available
                .withThreads(request.options().find(CommonOptions.THREADS).orElse(available.threads()))
                .withProgress(Deadline.after(seconds, caller));
        Runner runner =
                new Runner(request, resources, Deadline.after(Math.max(seconds, LEAST_READING_SECONDS), caller));
        return runner.guarded(() -> {
            Loading loading = runner.reader.read();
            return loading.catalogue().isPresent()
                    ? runner.solveAll(loading, journal, caller)
                    : runner.solve(runner.prepare(loading, false));
        });
    }

    /**
     * One of the many products of a catalogue. It reads no file itself, and keeps to the resources.
     *
     * @param product resolves it, as {@link Catalogue#load} does
     */
    public static Result runProduct(Request request, Function<Progress, Loading> product, Resources resources) {
        return runProduct(request, product, resources, problem -> false);
    }

    /** @param setAside takes over a problem that cannot be answered alone; the result then has no answer yet */
    private static Result runProduct(
            Request request,
            Function<Progress, Loading> product,
            Resources resources,
            Predicate<PlanningProblem> setAside) {
        Runner runner = new Runner(request, resources, resources.progress());
        return runner.guarded(() -> {
            Loading loading = runner.reader.describe(product.apply(resources.progress()), List.of());
            PlanningProblem problem = runner.prepare(loading, true);
            return setAside.test(problem)
                    ? runner.result(RunStatus.OK, List.of(), Optional.empty())
                    : runner.solve(problem);
        });
    }

    private Result guarded(Supplier<Result> work) {
        try {
            request.problem().ifPresent(problem -> {
                throw Rejection.usage(problem);
            });
            return work.get();
        } catch (CancellationException e) {
            return result(Optional.empty());
        } catch (Rejection e) {
            return failure(e);
        } catch (UnsolvableException e) {
            return failure(Rejection.of(e));
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return result(RunStatus.FAULT, List.of(RunDiagnostic.fault(request.model(), e)), Optional.empty());
        }
    }

    private PlanningProblem prepare(Loading loading, boolean oneOfMany) {
        reader.product().ifPresent(name -> request = request.with(CommonOptions.PRODUCT, name));
        PlanningProblem problem = reader.problem(loading, oneOfMany);
        complete(problem);
        request.outputs().forEach(this::probe);
        return problem;
    }

    private Result solve(PlanningProblem problem) {
        return result(
                request.task().answer(problem, request.options(), resources).map(Answer.class::cast));
    }

    private Result solveAll(Loading loading, ProductJournal journal, Progress watcher) {
        Catalogue catalogue = loading.catalogue().orElseThrow();
        if (!request.task().suitsCatalogue()) {
            throw Rejection.usage("The model has products, and "
                    + request.task().name() + " works on one at a time. Name it, as with --product "
                    + catalogue.products().stream().findFirst().orElse("NAME") + ".");
        }
        List<ProductResult> restored = journal.open(request, reader.summary().inputs());
        // The catalogue groups the findings of the products that it has resolved.
        restored.stream()
                .filter(product -> !product.diagnostics().isEmpty())
                .forEach(product -> catalogue.load(product.name(), resources.progress()));
        Optional<JointRun<?, ?>> joint = request.task() instanceof JointTask<?, ?> task
                ? Optional.of(new JointRun<>(task, request.options()))
                : Optional.empty();
        List<ProductResult> singly = new CatalogueRun(
                        catalogue.products(),
                        (name, share) -> runProduct(
                                request,
                                progress -> catalogue.load(name, progress),
                                share,
                                problem -> joint.isPresent() && joint.get().setAside(name, problem, share)),
                        resources,
                        journal)
                .run(restored, watcher);
        List<ProductResult> products =
                joint.map(run -> run.finish(singly, resources)).orElse(singly);
        reader.reportOn(
                products,
                Stream.concat(loading.diagnostics().stream(), catalogue.diagnostics().stream())
                        .toList());
        Optional<ProductResult> finished = products.stream()
                .filter(product -> product.answer().isPresent())
                .findFirst();
        if (finished.isPresent()) {
            catalogue
                    .load(finished.get().name(), Progress.NONE)
                    .model()
                    .map(PlanningProblem::of)
                    .ifPresent(this::complete);
            return result(Optional.of(new CatalogueAnswer(
                    products, joint.map(JointRun::lowerBound).orElse(OptionalDouble.empty()))));
        }
        boolean allFailed =
                products.stream().allMatch(product -> product.status().isFailure());
        RunStatus failure =
                products.stream().map(ProductResult::status).findFirst().orElse(RunStatus.INVALID_MODEL);
        return result(allFailed ? failure : RunStatus.STOPPED, List.of(), Optional.empty());
    }

    private void complete(PlanningProblem problem) {
        request = request.with(request.task().complete(problem, request.options()));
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

    private Result result(Optional<Answer> answer) {
        RunStatus status = answer.map(found -> found.accuracy().status()).orElse(RunStatus.STOPPED);
        return result(OmittedTerms.weaken(status, reader.diagnostics()), List.of(), answer);
    }

    private Result result(RunStatus status, List<RunDiagnostic> reasons, Optional<Answer> answer) {
        List<RunDiagnostic> diagnostics = Stream.concat(reader.diagnostics().stream(), reasons.stream())
                .distinct()
                .toList();
        return new Result(request, status, reader.summary(), diagnostics, answer);
    }
}
