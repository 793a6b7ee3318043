package lateral.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The median time of some work in a warm JVM, with its last result. */
record Timing<T>(double seconds, T result) {
    private static final long NANOS_PER_PHASE = 2_500_000_000L;
    private static final int LEAST_RUNS = 5;

    static <T> Timing<T> of(Supplier<T> work) {
        repeat(work, 1);
        return repeat(work, LEAST_RUNS);
    }

    private static <T> Timing<T> repeat(Supplier<T> work, int leastRuns) {
        List<Double> times = new ArrayList<>();
        long begin = System.nanoTime();
        T result;
        do {
            long start = System.nanoTime();
            result = work.get();
            times.add((System.nanoTime() - start) / 1e9);
        } while (times.size() < leastRuns || System.nanoTime() - begin < NANOS_PER_PHASE);
        return new Timing<>(median(times), result);
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
