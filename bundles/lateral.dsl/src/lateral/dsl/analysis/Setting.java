package lateral.dsl.analysis;

import lateral.dsl.Place;

/** One of a warehouse's values, and where it came from. */
public record Setting<T>(T value, Origin origin, Place place) {
    /** From the strongest to the weakest. */
    public enum Origin {
        BLOCK,
        TABLE,
        HISTORY,
        DEFAULTS
    }
}
