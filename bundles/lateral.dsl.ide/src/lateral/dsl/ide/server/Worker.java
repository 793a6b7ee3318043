package lateral.dsl.ide.server;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The one thread that does the server's work, in the order in which it was asked for. So nothing needs a lock. */
final class Worker {
    private static final int LAST_ANSWERS_SECONDS = 2;

    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(1, Worker::daemon);
    private volatile boolean finishing;

    static Thread daemon(Runnable work) {
        Thread daemon = new Thread(work, "lateral-lsp");
        daemon.setDaemon(true);
        return daemon;
    }

    /** A request that the client cancels while it waits is never started. */
    <T> CompletableFuture<T> answer(Supplier<T> request) {
        return CompletableFuture.supplyAsync(request, thread);
    }

    void run(Runnable work) {
        thread.execute(logged(work));
    }

    Future<?> runAfter(Duration delay, Runnable work) {
        return thread.schedule(unlessFinishing(work), delay.toMillis(), TimeUnit.MILLISECONDS);
    }

    void repeat(Duration pause, Runnable work) {
        thread.scheduleWithFixedDelay(unlessFinishing(work), pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Drops delayed and repeating work, and completes when the rest is done. */
    CompletableFuture<@Nullable Object> finish() {
        finishing = true;
        return CompletableFuture.supplyAsync(() -> null, thread);
    }

    void close() {
        thread.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        thread.shutdown();
        try {
            thread.awaitTermination(LAST_ANSWERS_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    private Runnable unlessFinishing(Runnable work) {
        return logged(() -> {
            if (!finishing) {
                work.run();
            }
        });
    }

    /** The executor would swallow a fault, and silently drop the work that repeats. */
    private static Runnable logged(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (RejectedExecutionException closing) {
                // The process is about to end.
            } catch (RuntimeException fault) {
                Logger.getLogger(Worker.class.getName()).log(Level.SEVERE, "A model could not be checked.", fault);
            }
        };
    }
}
