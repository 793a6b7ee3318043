package lateral.run.pipeline;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.core.Progress;
import lateral.dsl.Loading;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.ProductLoader;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.catalogue.ProductJournal;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.CommonOptions;

/**
 * Answers a request on this machine: loads its model, and hands it to the task, or a catalogue to the {@link Pipeline}.
 * Whatever goes wrong is told by the result's status and diagnostics. A cancelled or timed-out run gives the best answer
 * so far. Runs may go on side by side.
 */
public final class Runner {
    /** A shorter time limit still lets an ordinary model be read on a cold JVM, so that there is a first answer. */
    private static final double LEAST_READING_SECONDS = 3;

    private Runner() {}

    /** With the whole machine. */
    public static Result run(Request request, Progress progress) {
        return run(request, Resources.all(progress), ProductJournal.NONE);
    }

    /** The request's number of threads, if it has one, takes the place of the available ones. */
    public static Result run(Request request, Resources available, ProductJournal journal) {
        Progress caller = available.progress();
        double seconds = request.options().find(CommonOptions.TIME_LIMIT).orElse(Double.POSITIVE_INFINITY);
        int threads = request.options().find(CommonOptions.THREADS).orElse(available.threads());
        Resources resources = new Resources(threads, available.memory(), Deadline.after(seconds, caller));
        Progress reading = Deadline.after(Math.max(seconds, LEAST_READING_SECONDS), caller);
        ModelRun run = new ModelRun(request, resources, reading);
        return run.guarded(() -> {
            Loading loading = run.read();
            if (loading.catalogue().isEmpty()) {
                return single(loading, run, reading);
            }
            ProductLoader catalogue = (ProductLoader) loading.catalogue().get();
            if (!request.task().suitsCatalogue()) {
                throw Rejection.usage("The model has products, and "
                        + request.task().name() + " works on one at a time. Name it, as with --product "
                        + catalogue.products().get(0) + ".");
            }
            Map<String, ProductResult> restored = new HashMap<>();
            journal.open(request, run.inputs()).forEach(product -> restored.put(product.name(), product));
            return new Pipeline(
                            run, catalogue, new LocalExecutor(request, catalogue, resources, journal, restored, caller))
                    .answer(loading.diagnostics());
        });
    }

    /** A product that is asked for alone gets the same forecast and the same purchases as in a run of the whole catalogue. */
    private static Result single(Loading loading, ModelRun run, Progress reading) {
        Request request = run.request();
        Optional<String> product = request.options().find(CommonOptions.PRODUCT);
        boolean together = Pipeline.ordersTogether(request)
                && loading.model()
                        .filter(model -> model.network().purchasing().isShared())
                        .isPresent();
        if (product.isEmpty()
                || !together && loading.model().flatMap(ResolvedModel::forecast).isEmpty()) {
            return run.solve(run.prepare(loading, false));
        }
        Request whole = request.with(request.options().without(CommonOptions.PRODUCT));
        ProductLoader catalogue = (ProductLoader)
                new ModelReader(whole, reading).read().catalogue().orElseThrow();
        Function<Resources, Pipeline> pipeline = resources -> new Pipeline(
                run,
                catalogue,
                new LocalExecutor(whole, catalogue, resources, ProductJournal.NONE, Map.of(), resources.progress()));
        Learnt learnt = pipeline.apply(run.resources().withProgress(reading)).learn();
        PlanningProblem problem = run.prepare(
                new Loading(
                        learnt.told(catalogue.load(product.get(), reading)).model(),
                        loading.diagnostics(),
                        loading.files(),
                        Optional.empty(),
                        loading.tables()),
                false);
        return together
                ? run.result(Optional.of(pipeline.apply(run.resources())
                        .decisionFor(product.get(), learnt)
                        .answer(() -> problem, run.request().options(), run.resources())))
                : run.solve(problem);
    }
}
