package lateral.dsl.analysis;

import java.util.List;
import java.util.function.Supplier;
import lateral.dsl.Diagnostic;
import lateral.dsl.Place;
import lateral.dsl.syntax.Fix;

/**
 * A diagnostic with what an editor adds to it.
 *
 * @param anchor where to show it in the model's text: its own place, or else the path of its table
 * @param margin by how much a condition is broken; 0 for any other finding
 * @param fixes worked out on demand, as those of a condition can take as long as the check itself
 */
public record Finding(Diagnostic diagnostic, Origin anchor, double margin, Supplier<List<Fix>> fixes) {
    /** The message, after the file and line if those are not the anchor's. */
    public String messageAtAnchor() {
        Place place = diagnostic.place();
        return (place.isInTable() ? place.file().getFileName() + ":" + place.line() + ": " : "") + diagnostic.message();
    }
}
