package lateral.dsl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;

/**
 * A model with many products, each of which is a planning problem of its own. It holds the tables as they were when it
 * was loaded, and may be shared between threads. It is not meant to be implemented by others.
 */
public interface Catalogue {
    Optional<String> title();

    /** What was read from the history and what was left out, in one line. */
    Optional<String> historySummary();

    /** The values of the parameters for a product that sets none, overrides included. */
    Map<String, Double> parameters();

    /** Their names, in the order of the text and its tables. */
    List<String> products();

    /** The product of a name as a user typed it. Case is ignored where that leaves no doubt. */
    Optional<String> find(String typed);

    /** The product that was probably meant, if one is only a slip or two away. */
    Optional<String> nearest(String typed);

    /**
     * Resolves one product, into a network of the warehouses that carry it. The diagnostics are only its own.
     *
     * @throws IllegalArgumentException if it is not one of the {@link #products}
     * @throws CancellationException soon after the progress is cancelled
     */
    Loading load(String product, Progress progress);

    /**
     * The diagnostics of all products that have been loaded so far: one for each code and place in the model, which
     * tells how many products it concerns and quotes the worst. The order of loading makes no difference.
     */
    List<Diagnostic> diagnostics();
}
