package lateral.run;

import java.util.OptionalDouble;

/**
 * A period's cost and what it is paid for.
 *
 * @param halfWidth the 95% confidence half-width of the total: 0 when exact, empty when it cannot be told
 */
public record Cost(
        double total,
        double ordering,
        double holding,
        double shortage,
        double transshipment,
        OptionalDouble halfWidth) {}
