package lateral.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The median time of some work in a warm JVM, with its last result. */
record Timing<T>(double seconds, T result) {
    /** Where two threads keep both cores busy, the compiler needs about five seconds to finish. */
    private static final long WARM_UP_NANOS = 6_000_000_000L;

    private static final long TIMED_NANOS = 2_500_000_000L;
    private static final int LEAST_RUNS = 5;

    static <T> Timing<T> of(Supplier<T> work) {
        repeat(work, 1, WARM_UP_NANOS);
        return repeat(work, LEAST_RUNS, TIMED_NANOS);
    }

    private static <T> Timing<T> repeat(Supplier<T> work, int leastRuns, long leastNanos) {
        List<Double> times = new ArrayList<>();
        long begin = System.nanoTime();
        T result;
        do {
            long start = System.nanoTime();
            result = work.get();
            times.add((System.nanoTime() - start) / 1e9);
        } while (times.size() < leastRuns || System.nanoTime() - begin < leastNanos);
        return new Timing<>(median(times), result);
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}
