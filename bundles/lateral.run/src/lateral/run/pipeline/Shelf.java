package lateral.run.pipeline;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import lateral.dsl.Loading;
import lateral.dsl.ResolvedModel;
import lateral.run.PlanningProblem;
import lateral.run.Resources;

/**
 * Keeps products from one stage of a catalogue's run to the next, so that they need not be loaded and forecast again. It has a fixed room,
 * and what does not fit is simply made anew.
 */
final class Shelf {
    private static final long MOST_BYTES = 256L << 20;

    // A demand is kept by itself and in its law, and a warehouse has its terms, its place in the text and the like.
    private static final int BYTES_PER_DEMAND = 12;
    private static final int BYTES_PER_WAREHOUSE = 2000;

    private final AtomicLong room;
    private final Map<String, Loading> loaded = new ConcurrentHashMap<>();
    private final Map<String, PlanningProblem> prepared = new ConcurrentHashMap<>();

    Shelf(Resources resources) {
        room = new AtomicLong(Math.min(
                MOST_BYTES, resources.memory().orElse(Runtime.getRuntime().maxMemory()) / 8));
    }

    void keep(String product, Loading loading) {
        if (take(bytes(loading))) {
            loaded.put(product, loading);
        }
    }

    void keep(String product, PlanningProblem problem) {
        long demands = problem.paths().stream()
                .flatMap(paths -> paths.scenarios().stream())
                .mapToLong(period -> (long) period.periods().size() * period.columnCount())
                .sum();
        if (take(bytes(problem.model()) + BYTES_PER_DEMAND * demands)) {
            prepared.put(product, problem);
        }
    }

    /** Each is handed out once. */
    Optional<Loading> takeLoaded(String product) {
        Optional<Loading> kept = Optional.ofNullable(loaded.remove(product));
        kept.ifPresent(loading -> room.addAndGet(bytes(loading)));
        return kept;
    }

    Optional<PlanningProblem> takePrepared(String product) {
        return Optional.ofNullable(prepared.remove(product));
    }

    private boolean take(long bytes) {
        return room.getAndUpdate(left -> left >= bytes ? left - bytes : left) >= bytes;
    }

    private static long bytes(Loading loading) {
        return loading.model().map(Shelf::bytes).orElse(0L);
    }

    private static long bytes(ResolvedModel model) {
        long size = model.network().size();
        long periods = model.sales().map(sales -> sales.periods().size()).orElse(0);
        return size * (BYTES_PER_WAREHOUSE + BYTES_PER_DEMAND * (2 * periods + size));
    }
}
