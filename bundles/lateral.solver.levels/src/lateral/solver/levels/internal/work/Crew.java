package lateral.solver.levels.internal.work;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Spreads a range of work over threads, the caller's included. The range is cut into the same slices whatever the number
 * of threads, so sums that are formed slice by slice come out the same.
 */
public final class Crew implements AutoCloseable {
    public static final int SLICES = 64;

    /** The last slice of a pass often ends sooner than a parked thread could wake. */
    private static final int SPINS = 2000;

    /** One slice of the work. No two threads have the same worker number at once. */
    @FunctionalInterface
    public interface Task {
        void run(int worker, int slice, int from, int to);
    }

    private final int size;
    private final ExecutorService helpers;

    public Crew(int threads) {
        size = Math.min(threads, SLICES);
        helpers = Executors.newFixedThreadPool(Math.max(1, size - 1), work -> {
            Thread thread = new Thread(work, "Lateral solver");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int size() {
        return size;
    }

    /** Returns when all slices have ended, and throws the first failure among them. */
    public void split(int count, Task task) {
        Round round = new Round(count, task);
        for (int worker = 1; worker < size; worker++) {
            int number = worker;
            helpers.execute(() -> round.work(number));
        }
        round.work(0);
        round.await();
    }

    @Override
    public void close() {
        helpers.shutdownNow();
    }

    private static final class Round {
        private final int count;
        private final Task task;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished = new CountDownLatch(SLICES);
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Round(int count, Task task) {
            this.count = count;
            this.task = task;
        }

        void work(int worker) {
            for (int slice = next.getAndIncrement(); slice < SLICES; slice = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        task.run(worker, slice, start(slice), start(slice + 1));
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private int start(int slice) {
            return (int) ((long) count * slice / SLICES);
        }

        void await() {
            for (int spin = 0; spin < SPINS && unfinished.getCount() > 0; spin++) {
                Thread.onSpinWait();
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
