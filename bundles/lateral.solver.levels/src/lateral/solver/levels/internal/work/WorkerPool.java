package lateral.solver.levels.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Spreads a range of work over threads, the caller's included. The range is cut into the same slices whatever the
 * number of threads, so sums that are formed slice by slice come out the same.
 */
public final class WorkerPool implements AutoCloseable {
    public static final int SLICES = 64;

    /**
     * The pause between two passes is often shorter than a parked thread takes to wake, so threads wait actively first.
     */
    private static final long SPIN_NANOS = 300_000;

    /** One slice of the work. No two threads have the same worker number at once. */
    @FunctionalInterface
    public interface Slice {
        void run(int worker, int slice, int from, int to);
    }

    private final int size;
    private final List<Thread> helpers = new ArrayList<>();
    private volatile @Nullable Round current;
    private volatile boolean closed;

    public WorkerPool(int threads) {
        size = Math.min(threads, SLICES);
    }

    public int size() {
        return size;
    }

    /** Returns when all slices have ended, and throws the first failure among them. */
    public void split(int count, Slice task) {
        Round round = new Round(count, task, size);
        current = round;
        helpers.forEach(LockSupport::unpark);
        while (helpers.size() < size - 1) {
            int worker = helpers.size() + 1;
            Thread helper = new Thread(() -> help(worker), "Lateral solver " + worker);
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        round.work(0);
        round.await();
    }

    private void help(int worker) {
        Round done = null;
        long idleSince = System.nanoTime();
        while (!closed) {
            Round round = current;
            if (round != null && round != done) {
                round.work(worker);
                done = round;
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park(this);
            }
        }
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
    }

    /** Each worker begins with the same stretch of slices in every round, whose data its cache still holds. */
    private static final class Round {
        /** Counters this far apart are on different cache lines. */
        private static final int SPACING = 16;

        private final int count;
        private final Slice task;
        private final int stretches;
        /** For each stretch, how many of its slices were taken. */
        private final AtomicIntegerArray taken;

        private final AtomicInteger finished = new AtomicInteger();
        private final CountDownLatch unfinished = new CountDownLatch(1);
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Round(int count, Slice task, int stretches) {
            this.count = count;
            this.task = task;
            this.stretches = stretches;
            taken = new AtomicIntegerArray(SPACING * (stretches + 1));
        }

        void work(int worker) {
            int done = 0;
            for (int turn = 0; turn < stretches; turn++) {
                int stretch = (worker + turn) % stretches;
                int end = SLICES * (stretch + 1) / stretches;
                for (int slice = take(stretch); slice < end; slice = take(stretch)) {
                    run(worker, slice);
                    done++;
                }
            }
            if (finished.addAndGet(done) == SLICES) {
                unfinished.countDown();
            }
        }

        private int take(int stretch) {
            return SLICES * stretch / stretches + taken.getAndIncrement(SPACING * stretch + SPACING - 1);
        }

        private void run(int worker, int slice) {
            try {
                if (failure.get() == null) {
                    task.run(worker, slice, start(slice), start(slice + 1));
                }
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
        }

        private int start(int slice) {
            return (int) ((long) count * slice / SLICES);
        }

        void await() {
            long start = System.nanoTime();
            while (unfinished.getCount() > 0 && System.nanoTime() - start < SPIN_NANOS) {
                Thread.yield();
            }
            boolean interrupted = false;
            while (unfinished.getCount() > 0) {
                try {
                    unfinished.await();
                } catch (InterruptedException stillWorking) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
            Throwable thrown = failure.get();
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
