package lateral.run.pipeline;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.analysis.ProductLoader;
import lateral.run.Answer;
import lateral.run.CoordinatedTask;
import lateral.run.CoordinatedTask.Decision;
import lateral.run.PlanningProblem;
import lateral.run.Rejection;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.pipeline.ProductExecutor.Decided;
import lateral.run.pipeline.ProductExecutor.Outcome;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Support;
import lateral.solver.levels.buying.Buying;

/**
 * Answers a request for a catalogue in stages: learn across products, load and solve each, coordinate those that depend
 * on each other, and total. A {@link ProductExecutor} decides where the work on single products is done.
 */
public record Pipeline(ModelRun run, ProductLoader catalogue, ProductExecutor executor) {

    /** @param whole what was found about the model as a whole */
    public Result answer(List<Diagnostic> whole) {
        Learnt learnt = learn();
        List<Outcome> outcomes = executor.solve(learnt);
        outcomes.stream()
                .filter(outcome ->
                        outcome.result().answer().isPresent() || outcome.part().isPresent())
                .findFirst()
                .ifPresent(first -> run.complete(first.options()));
        boolean waiting = outcomes.stream().anyMatch(outcome -> outcome.part().isPresent());
        return waiting && !run.resources().progress().isCancelled()
                ? coordinate(outcomes, learnt, whole)
                : total(
                        outcomes.stream().map(Outcome::result).toList(),
                        OptionalDouble.empty(),
                        Optional.empty(),
                        whole);
    }

    /** The season, the noise and the effects of events that the products share, and what each supplier's products sell together. */
    public Learnt learn() {
        return Learnt.from(catalogue, executor, ordersTogether(run.request()));
    }

    /** Whether the task heeds a budget and the suppliers' terms. */
    static boolean ordersTogether(Request request) {
        return request.task() instanceof CoordinatedTask
                && request.task()
                        .question()
                        .filter(question ->
                                question.support(Feature.SHARED_PURCHASES).kind() != Support.Kind.UNUSED)
                        .isPresent();
    }

    /**
     * What is decided for one product that depends on the others. They are all asked, but none is answered.
     *
     * @throws Rejection if one of them fails
     */
    Decision<?> decisionFor(String product, Learnt learnt) {
        List<Outcome> outcomes = executor.solve(learnt);
        if (run.resources().progress().isCancelled()) {
            throw new CancellationException();
        }
        outcomes.stream()
                .map(Outcome::result)
                .filter(result -> result.status().isFailure())
                .findFirst()
                .ifPresent(failed -> {
                    throw new Rejection(
                            failed.status(),
                            "products-failed",
                            "Its purchases depend on the other products, and '" + failed.name()
                                    + "' cannot be planned. "
                                    + failed.error().map(RunDiagnostic::message).orElse(""));
                });
        List<Outcome> waiting = waiting(outcomes);
        return decide((CoordinatedTask<?, ?>) run.request().task(), waiting)
                .each()
                .get(waiting.stream()
                        .map(outcome -> outcome.result().name())
                        .toList()
                        .indexOf(product));
    }

    private static List<Outcome> waiting(List<Outcome> outcomes) {
        return outcomes.stream().filter(outcome -> outcome.part().isPresent()).toList();
    }

    private <A extends Answer, P> CoordinatedTask.Decisions<A> decide(
            CoordinatedTask<A, P> task, List<Outcome> waiting) {
        @SuppressWarnings("unchecked") // The same task has made them.
        List<P> parts = (List<P>)
                waiting.stream().map(outcome -> outcome.part().orElseThrow()).toList();
        return task.coordinate(parts, run.request().options(), run.resources());
    }

    /**
     * Loads and solves one product. Any failure is told by its result.
     *
     * @param loader gives it with other values for some parameters
     * @param waiting is handed the product if it has to wait for the others
     */
    public static Outcome solve(
            Request request,
            String name,
            Function<Map<String, Double>, Loading> loader,
            Resources resources,
            Consumer<PlanningProblem> waiting) {
        ModelRun own = new ModelRun(request, resources, resources.progress());
        AtomicReference<Optional<Object>> part = new AtomicReference<>(Optional.empty());
        Result result = own.guarded(() -> {
            PlanningProblem problem = own.prepareProduct(loader);
            if (request.task() instanceof CoordinatedTask<?, ?> joint && joint.dependsOnOthers(problem)) {
                part.set(Optional.of(joint.part(problem, request.options(), resources)));
                waiting.accept(problem);
                return own.result(Optional.empty());
            }
            return own.solve(problem);
        });
        return new Outcome(ProductResult.of(name, result), result.request().options(), part.get());
    }

    /** Answers one product that has waited, and loads it again unless it was kept. */
    public static ProductResult finish(
            Request request,
            Decided product,
            Function<Map<String, Double>, Loading> loader,
            Resources resources,
            Optional<PlanningProblem> kept) {
        ModelRun own = new ModelRun(request, resources, resources.progress());
        Result result = own.guarded(() -> own.result(Optional.of(product.decision()
                .answer(() -> kept.orElseGet(() -> own.prepareProduct(loader)), request.options(), resources))));
        return ProductResult.asItIs(product.name(), result);
    }

    private Result coordinate(List<Outcome> outcomes, Learnt learnt, List<Diagnostic> whole) {
        List<Outcome> waiting = waiting(outcomes);
        CoordinatedTask.Decisions<?> decisions =
                decide((CoordinatedTask<?, ?>) run.request().task(), waiting);
        List<Decided> decided = IntStream.range(0, waiting.size())
                .mapToObj(k -> new Decided(
                        waiting.get(k).result().name(), decisions.each().get(k)))
                .toList();
        List<ProductResult> finished = executor.finish(decided, learnt);
        Iterator<ProductResult> next = finished.iterator();
        List<ProductResult> products = outcomes.stream()
                .map(outcome ->
                        outcome.part().isPresent() ? outcome.result().followedBy(next.next()) : outcome.result())
                .toList();
        boolean allAnswered =
                finished.stream().allMatch(product -> product.answer().isPresent());
        return allAnswered
                ? total(products, decisions.lowerBound(), decisions.buying(), whole)
                : total(products, OptionalDouble.empty(), Optional.empty(), whole);
    }

    private Result total(
            List<ProductResult> products, OptionalDouble jointBound, Optional<Buying> buying, List<Diagnostic> whole) {
        run.reportOn(
                products,
                Stream.concat(whole.stream(), catalogue.diagnostics().stream()).toList());
        if (products.stream().anyMatch(product -> product.answer().isPresent())) {
            return run.result(Optional.of(new CatalogueAnswer(products, jointBound, buying)));
        }
        boolean allFailed =
                products.stream().allMatch(product -> product.status().isFailure());
        return run.result(allFailed ? products.get(0).status() : RunStatus.STOPPED, List.of(), Optional.empty());
    }
}
