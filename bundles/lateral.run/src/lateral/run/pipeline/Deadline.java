package lateral.run.pipeline;

import lateral.core.Progress;

/** The caller's progress, also cancelled once the time limit has passed. */
record Deadline(Progress caller, long start, long nanos) implements Progress {

    static Progress after(double seconds, Progress caller) {
        return Double.isInfinite(seconds) ? caller : new Deadline(caller, System.nanoTime(), (long) (seconds * 1e9));
    }

    @Override
    public boolean isCancelled() {
        return System.nanoTime() - start >= nanos || caller.isCancelled();
    }

    @Override
    public void report(String phase, double bestCost, double gap) {
        caller.report(phase, bestCost, gap);
    }
}
