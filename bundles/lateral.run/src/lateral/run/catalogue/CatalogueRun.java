package lateral.run.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import lateral.core.Progress;
import lateral.run.Resources;
import lateral.run.Result;

/**
 * Solves the products of a catalogue side by side. Each is solved by itself, with the same seed as when it is asked for
 * alone, so the answer depends neither on the number of threads nor on the order in which they finish.
 */
public final class CatalogueRun {
    private static final long REPORT_MILLISECONDS = 200;
    private static final Set<String> LACK_OF_MEMORY = Set.of("too-large", "out-of-memory");

    private final List<String> names;
    private final BiFunction<String, Resources, Result> solver;
    private final Resources resources;
    private final ProductJournal journal;
    private final Map<String, ProductResult> results = new ConcurrentHashMap<>();
    private volatile boolean interrupted;

    /** @param solver answers the task for the named product, and tells any failure by its result */
    public CatalogueRun(
            List<String> names,
            BiFunction<String, Resources, Result> solver,
            Resources resources,
            ProductJournal journal) {
        this.names = names;
        this.solver = solver;
        this.resources = resources;
        this.journal = journal;
    }

    /**
     * @param restored products that need no solving
     * @param watcher is told how many products are done, if it is a {@link ProductProgress}
     * @return a result for every product, in the order of the names
     */
    public List<ProductResult> run(List<ProductResult> restored, Progress watcher) {
        restored.forEach(product -> results.put(product.name(), product));
        List<String> open =
                names.stream().filter(name -> !results.containsKey(name)).toList();
        int workers = Math.max(1, Math.min(resources.threads(), open.size()));
        solve(open, workers, watcher);
        if (workers > 1) {
            // Whether a product fits must not depend on how many shared the memory with it.
            List<String> cramped = open.stream().filter(this::lackedMemory).toList();
            cramped.forEach(results::remove);
            solve(cramped, 1, watcher);
        }
        return names.stream()
                .map(name -> results.getOrDefault(name, ProductResult.notReached(name)))
                .toList();
    }

    private void solve(List<String> products, int workers, Progress watcher) {
        Progress stop = () -> interrupted || resources.progress().isCancelled();
        Resources share = resources.dividedAmong(workers).withProgress(stop);
        int before = results.size();
        long start = System.nanoTime();
        ExecutorService pool = Executors.newFixedThreadPool(workers, work -> new Thread(work, "lateral-product"));
        List<Future<?>> jobs = new ArrayList<>();
        products.forEach(name -> jobs.add(pool.submit(() -> solve(name, share))));
        pool.shutdown();
        try {
            while (!pool.awaitTermination(REPORT_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                int done = results.size();
                double seconds = (System.nanoTime() - start) * 1e-9;
                if (watcher instanceof ProductProgress counter) {
                    counter.reportProducts(
                            done,
                            names.size(),
                            done > before ? seconds / (done - before) * (names.size() - done) : Double.NaN);
                }
            }
            for (Future<?> job : jobs) {
                job.get();
            }
        } catch (InterruptedException e) {
            interrupted = true;
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw new IllegalStateException("A product could not be kept.", e.getCause());
        }
    }

    private void solve(String name, Resources share) {
        if (!share.progress().isCancelled()) {
            ProductResult product = ProductResult.of(name, solver.apply(name, share));
            results.put(name, product);
            if (product.answer().isPresent()) {
                journal.add(product);
            }
        }
    }

    private boolean lackedMemory(String name) {
        return Optional.ofNullable(results.get(name))
                .flatMap(ProductResult::error)
                .filter(error -> LACK_OF_MEMORY.contains(error.code()))
                .isPresent();
    }
}
