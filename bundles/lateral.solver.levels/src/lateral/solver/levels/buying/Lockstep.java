package lateral.solver.levels.buying;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.solver.levels.internal.work.WorkerPool;

/** Plays products period by period. Their own work goes on side by side, and the answer does not depend on the threads. */
public final class Lockstep {
    private Lockstep() {}

    /** Until the progress cancels, but at least one period. */
    public static void play(List<? extends Player> players, int periods, int threads, Progress progress) {
        try (WorkerPool workers = new WorkerPool(threads)) {
            for (int period = 0; period < periods && (period == 0 || !progress.isCancelled()); period++) {
                List<Map<String, Bid>> bids = new ArrayList<>(Collections.nCopies(players.size(), Map.of()));
                each(workers, players.size(), k -> bids.set(k, players.get(k).bids()));
                List<Map<String, Purchase>> purchases = players.stream()
                        .<Map<String, Purchase>>map(any -> new HashMap<>())
                        .toList();
                List<String> strategies = bids.stream()
                        .flatMap(own -> own.keySet().stream())
                        .distinct()
                        .toList();
                for (String strategy : strategies) {
                    Iterator<Purchase> decided = Buyer.quickly(bids.stream()
                                    .flatMap(own -> Stream.ofNullable(own.get(strategy)))
                                    .toList())
                            .purchases()
                            .iterator();
                    for (int k = 0; k < bids.size(); k++) {
                        if (bids.get(k).containsKey(strategy)) {
                            purchases.get(k).put(strategy, decided.next());
                        }
                    }
                }
                each(workers, players.size(), k -> players.get(k).play(purchases.get(k)));
                progress.report("Period " + (period + 1) + " of " + periods, Double.NaN, Double.NaN);
            }
        }
    }

    private static void each(WorkerPool workers, int count, IntConsumer work) {
        workers.split(
                count, (worker, slice, from, to) -> IntStream.range(from, to).forEach(work));
    }
}
