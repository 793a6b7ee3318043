package lateral.run.pipeline;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Function;
import lateral.core.Progress;
import lateral.dsl.Loading;
import lateral.dsl.analysis.ProductLoader;
import lateral.run.PlanningProblem;
import lateral.run.Request;
import lateral.run.Resources;
import lateral.run.catalogue.ProductJournal;
import lateral.run.catalogue.ProductProgress;
import lateral.run.catalogue.ProductResult;

/**
 * Works on the products of a catalogue side by side in this process. Each is solved with the same seed as when it is
 * asked for alone, so the answer depends neither on the number of threads nor on the order in which they finish.
 */
public final class LocalExecutor implements ProductExecutor {
    private static final long REPORT_MILLISECONDS = 200;

    private final Request request;
    private final ProductLoader catalogue;
    private final Resources resources;
    private final ProductJournal journal;
    private final Map<String, ProductResult> restored;
    private final Progress watcher;
    private final Shelf shelf;

    /**
     * @param restored products that an earlier run has solved
     * @param watcher is told how many products are done, if it is a {@link ProductProgress}
     */
    public LocalExecutor(
            Request request,
            ProductLoader catalogue,
            Resources resources,
            ProductJournal journal,
            Map<String, ProductResult> restored,
            Progress watcher) {
        this.request = request;
        this.catalogue = catalogue;
        this.resources = resources;
        this.journal = journal;
        this.restored = restored;
        this.watcher = watcher;
        shelf = new Shelf(resources);
    }

    @Override
    public <T extends Serializable> List<T> survey(
            List<String> products, Class<T> type, ProductExecutor.Survey<T> survey) {
        Map<String, Optional<T>> found = new ConcurrentHashMap<>();
        BiConsumer<String, Resources> work = (name, share) -> {
            if (!share.progress().isCancelled()) {
                Loading loading = shelf.takeLoaded(name).orElseGet(() -> catalogue.load(name, Progress.NONE));
                shelf.keep(name, loading);
                found.put(name, loading.model().flatMap(survey::of));
            }
        };
        sideBySide(products, found, Math.max(1, Math.min(resources.threads(), products.size())), work, Progress.NONE);
        if (found.size() < products.size()) {
            throw new CancellationException();
        }
        return products.stream()
                .flatMap(name -> found.getOrDefault(name, Optional.empty()).stream())
                .toList();
    }

    @Override
    public List<Outcome> solve(Learnt learnt) {
        List<String> names = catalogue.products();
        Map<String, Outcome> done = new ConcurrentHashMap<>();
        int workers = Math.min(resources.threads(), Math.max(1, names.size() - restored.size()));
        BiConsumer<String, Resources> work = (name, share) -> {
            if (!share.progress().isCancelled()) {
                done.put(name, solve(name, learnt, share));
            }
        };
        sideBySide(names, done, workers, work, watcher);
        if (workers > 1) {
            // Whether a product fits must not depend on how many shared the memory with it.
            done.values().removeIf(outcome -> outcome.result().lackedMemory());
            sideBySide(names, done, 1, work, watcher);
        }
        return names.stream()
                .map(name -> done.getOrDefault(
                        name,
                        new Outcome(
                                restored.getOrDefault(name, ProductResult.notReached(name)),
                                request.options(),
                                Optional.empty())))
                .toList();
    }

    @Override
    public List<ProductResult> finish(List<Decided> products, Learnt learnt) {
        Map<String, ProductResult> done = new ConcurrentHashMap<>();
        Map<String, Decided> byName = new LinkedHashMap<>();
        products.forEach(product -> byName.put(product.name(), product));
        List<String> names = List.copyOf(byName.keySet());
        BiConsumer<String, Resources> work = (name, share) -> done.put(
                name,
                Pipeline.finish(
                        request,
                        Objects.requireNonNull(byName.get(name)),
                        loader(name, learnt, share),
                        share,
                        shelf.takePrepared(name)));
        int workers = Math.min(resources.threads(), names.size());
        sideBySide(names, done, workers, work, watcher);
        if (workers > 1) {
            done.values().removeIf(ProductResult::lackedMemory);
            sideBySide(names, done, 1, work, watcher);
        }
        return names.stream()
                .map(name -> Objects.requireNonNull(done.get(name)))
                .toList();
    }

    private Function<Map<String, Double>, Loading> loader(String name, Learnt learnt, Resources share) {
        return parameters -> learnt.told((parameters.isEmpty() ? shelf.takeLoaded(name) : Optional.<Loading>empty())
                .orElseGet(() -> catalogue.load(name, any -> Map.of(), parameters, share.progress())));
    }

    /** Works on the products that are not done yet. The work adds them. */
    private void sideBySide(
            List<String> names, Map<String, ?> done, int workers, BiConsumer<String, Resources> work, Progress told) {
        Thread caller = Thread.currentThread();
        ExecutorService pool = Executors.newFixedThreadPool(workers, job -> new Thread(job, "lateral-product"));
        Resources share = resources
                .dividedAmong(workers)
                .withProgress(
                        () -> caller.isInterrupted() || resources.progress().isCancelled());
        int before = Math.max(done.size(), restored.size());
        long start = System.nanoTime();
        List<CompletableFuture<Void>> jobs = names.stream()
                .filter(name -> !done.containsKey(name))
                .map(name -> CompletableFuture.runAsync(() -> work.accept(name, share), pool))
                .toList();
        pool.shutdown();
        try {
            while (!pool.awaitTermination(REPORT_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                int count = Math.max(before, done.size());
                double pace = count > before ? (System.nanoTime() - start) * 1e-9 / (count - before) : Double.NaN;
                if (told instanceof ProductProgress counter) {
                    counter.reportProducts(count, names.size(), pace * (names.size() - count));
                }
            }
        } catch (InterruptedException e) {
            caller.interrupt();
        }
        jobs.forEach(CompletableFuture::join);
    }

    /** A restored product is loaded like any other, so that the model's findings cover it, and is spared the solving. */
    private Outcome solve(String name, Learnt learnt, Resources share) {
        if (restored.containsKey(name)) {
            PlanningProblem problem = PlanningProblem.of(
                    catalogue.load(name, Progress.NONE).model().orElseThrow());
            return new Outcome(
                    restored.get(name), request.task().complete(problem, request.options()), Optional.empty());
        }
        Outcome outcome =
                Pipeline.solve(request, name, loader(name, learnt, share), share, problem -> shelf.keep(name, problem));
        outcome.result().answer().ifPresent(answer -> journal.add(outcome.result()));
        return outcome;
    }
}
