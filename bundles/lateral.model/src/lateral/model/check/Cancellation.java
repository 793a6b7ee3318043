package lateral.model.check;

import java.util.concurrent.CancellationException;
import lateral.core.Progress;

/** Stops loading a model. Half a model is of no use, so there is no outcome to return. */
public final class Cancellation {
    private Cancellation() {}

    /** @throws CancellationException if the caller wants to stop */
    public static void poll(Progress progress) {
        if (progress.isCancelled()) {
            throw new CancellationException("Loading the model was stopped.");
        }
    }
}
