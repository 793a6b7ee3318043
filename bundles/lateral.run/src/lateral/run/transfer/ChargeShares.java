package lateral.run.transfer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lateral.run.answer.Flow;

/**
 * Splits each trip's charge among its loads by what they gain. A split by quantity would show a loss for cheap goods that
 * only ride along.
 */
final class ChargeShares {
    private final Map<List<String>, Double> totals = new HashMap<>();

    /** All loads must be added before any share is asked for. */
    void add(Flow flow, double saving) {
        totals.merge(List.of(flow.from(), flow.to()), weight(flow, saving), (a, b) -> a + b);
    }

    double share(Flow flow, double saving) {
        return weight(flow, saving) / totals.getOrDefault(List.of(flow.from(), flow.to()), Double.NaN);
    }

    /** Above 0, so that a trip on which nothing gains is split evenly. */
    private static double weight(Flow flow, double saving) {
        return Math.max(Double.MIN_NORMAL, saving - flow.cost());
    }
}
