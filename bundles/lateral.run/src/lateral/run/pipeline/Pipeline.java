package lateral.run.pipeline;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.PeerTrend;
import lateral.dsl.Diagnostic;
import lateral.dsl.Loading;
import lateral.dsl.ResolvedModel;
import lateral.dsl.analysis.ProductLoader;
import lateral.forecast.Peers;
import lateral.run.Answer;
import lateral.run.CoordinatedTask;
import lateral.run.PlanningProblem;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.pipeline.ProductExecutor.Decided;
import lateral.run.pipeline.ProductExecutor.Outcome;

/**
 * Answers a request for a catalogue in stages: learn across products, load and solve each, coordinate those that depend
 * on each other, and total. A {@link ProductExecutor} decides where the work on single products is done.
 */
public record Pipeline(ModelRun run, ProductLoader catalogue, ProductExecutor executor) {

    /** @param whole what was found about the model as a whole */
    public Result answer(List<Diagnostic> whole) {
        PeerTrend peers = learn();
        List<Outcome> outcomes = executor.solve(peers);
        outcomes.stream()
                .filter(outcome ->
                        outcome.result().answer().isPresent() || outcome.part().isPresent())
                .findFirst()
                .ifPresent(first -> run.complete(first.options()));
        boolean waiting = outcomes.stream().anyMatch(outcome -> outcome.part().isPresent());
        return waiting && !run.resources().progress().isCancelled()
                ? coordinate((CoordinatedTask<?, ?>) run.request().task(), outcomes, peers, whole)
                : total(outcomes.stream().map(Outcome::result).toList(), OptionalDouble.empty(), whole);
    }

    /** The season, the noise and the effects of events that the products share, if the model has a forecast. */
    public PeerTrend learn() {
        return catalogue.forecastsFromSales()
                ? Peers.trend(executor.sales(Peers.sample(catalogue.products())))
                : PeerTrend.NONE;
    }

    /** One product's share in {@link #learn}. */
    public static Optional<Peers.ProductTotals> sales(Loading product) {
        return product.model().flatMap(ResolvedModel::forecast).map(Peers.ProductTotals::of);
    }

    /**
     * Loads and solves one product. Any failure is told by its result.
     *
     * @param loader gives it with other values for some parameters
     */
    public static Outcome solve(
            Request request, String name, Function<Map<String, Double>, Loading> loader, Resources resources) {
        ModelRun own = new ModelRun(request, resources, resources.progress());
        AtomicReference<Optional<Object>> part = new AtomicReference<>(Optional.empty());
        Result result = own.guarded(() -> {
            PlanningProblem problem = own.prepareProduct(loader);
            if (request.task() instanceof CoordinatedTask<?, ?> joint && joint.dependsOnOthers(problem)) {
                part.set(Optional.of(joint.part(problem, request.options(), resources)));
                return own.result(Optional.empty());
            }
            return own.solve(problem);
        });
        return new Outcome(ProductResult.of(name, result), result.request().options(), part.get());
    }

    /** Answers one product that has waited. The parameters are those of {@link #solve}. */
    public static ProductResult finish(
            Request request, Decided product, Function<Map<String, Double>, Loading> loader, Resources resources) {
        ModelRun own = new ModelRun(request, resources, resources.progress());
        Result result = own.guarded(() -> own.result(Optional.of(
                product.decision().answer(() -> own.prepareProduct(loader), request.options(), resources))));
        return ProductResult.asItIs(product.name(), result);
    }

    private <A extends Answer, P> Result coordinate(
            CoordinatedTask<A, P> task, List<Outcome> outcomes, PeerTrend peers, List<Diagnostic> whole) {
        List<Outcome> waiting =
                outcomes.stream().filter(outcome -> outcome.part().isPresent()).toList();
        @SuppressWarnings("unchecked") // The same task has made them.
        List<P> parts = (List<P>)
                waiting.stream().map(outcome -> outcome.part().orElseThrow()).toList();
        CoordinatedTask.Decisions<A> decisions =
                task.coordinate(parts, run.request().options(), run.resources());
        List<Decided> decided = IntStream.range(0, waiting.size())
                .mapToObj(k -> new Decided(
                        waiting.get(k).result().name(), decisions.each().get(k)))
                .toList();
        List<ProductResult> finished = executor.finish(decided, peers);
        Iterator<ProductResult> next = finished.iterator();
        List<ProductResult> products = outcomes.stream()
                .map(outcome ->
                        outcome.part().isPresent() ? outcome.result().followedBy(next.next()) : outcome.result())
                .toList();
        boolean allAnswered =
                finished.stream().allMatch(product -> product.answer().isPresent());
        return total(products, allAnswered ? decisions.lowerBound() : OptionalDouble.empty(), whole);
    }

    private Result total(List<ProductResult> products, OptionalDouble jointBound, List<Diagnostic> whole) {
        run.reportOn(
                products,
                Stream.concat(whole.stream(), catalogue.diagnostics().stream()).toList());
        if (products.stream().anyMatch(product -> product.answer().isPresent())) {
            return run.result(Optional.of(new CatalogueAnswer(products, jointBound)));
        }
        boolean allFailed =
                products.stream().allMatch(product -> product.status().isFailure());
        return run.result(allFailed ? products.get(0).status() : RunStatus.STOPPED, List.of(), Optional.empty());
    }
}
