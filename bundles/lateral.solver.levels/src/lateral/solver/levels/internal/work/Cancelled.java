package lateral.solver.levels.internal.work;

import lateral.core.Progress;

/** Unwinds a computation to the place that holds its best answer so far. It never leaves the bundle. */
public final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Cancelled() {
        super(null, null, false, false);
    }

    public static void check(Progress progress) {
        if (progress.isCancelled()) {
            throw new Cancelled();
        }
    }

    /** A progress that cancels after the given time. */
    public static Progress after(long milliseconds) {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start > milliseconds * 1_000_000;
    }
}
