package lateral.core.series;

import java.util.Optional;

/**
 * A planner's change to some periods of one product.
 *
 * @param first the number of the first period, and {@code last} that of the last
 * @param warehouse its name; empty for all
 * @param value holds for each of the periods
 */
public record Adjustment(long first, long last, Optional<String> warehouse, Kind kind, double value) {
    public enum Kind {
        /** The mean demand: of one warehouse, or of all together. It beats any factor. */
        FORECAST,
        /** On the demand. Several multiply. */
        FACTOR,
        /** The quantity that is ordered. */
        ORDER
    }

    public Adjustment {
        if (last < first || !(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("An adjustment needs periods, and a value of zero or more.");
        }
    }

    public boolean covers(long period, String name) {
        return first <= period && period <= last && warehouse.map(name::equals).orElse(true);
    }
}
