package lateral.solver.levels.internal.targets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.UnsolvableException;
import lateral.core.UnsolvableException.Reason;

/** Tells a planner which targets cannot be met, and what can. */
final class Unreachable {
    private static final int MOST_NAMED = 5;

    private Unreachable() {}

    static void requireFiniteDemand(Targets targets) {
        for (int target = 0; target < targets.count(); target++) {
            boolean endless = targets.members(target)
                    .anyMatch(i -> Double.isInfinite(
                            targets.network().demand().distribution(i).quantile(1)));
            if (targets.fillRate(target) == 1 && endless) {
                throw new UnsolvableException(
                        Reason.INFEASIBLE,
                        "No level gives " + targets.owner(target)
                                + " a fill rate of 100%, because its demand has no upper limit. Ask for less, such as 0.999.");
            }
        }
    }

    /** @param fullest the mixture that comes closest with every warehouse full */
    static void requireMet(Targets targets, Mixture fullest) {
        double[] excess = fullest.excess();
        List<String> missed = IntStream.range(0, targets.count())
                .filter(target -> !targets.isMet(target, excess[target]))
                .mapToObj(target -> targets.owner(target) + " reaches "
                        + percent(
                                targets.fillRate(target) - excess[target] / targets.demand(target), RoundingMode.FLOOR)
                        + " of the " + percent(targets.fillRate(target), RoundingMode.HALF_UP) + " asked for")
                .toList();
        if (!missed.isEmpty()) {
            int named = Math.min(MOST_NAMED, missed.size());
            throw new UnsolvableException(
                    Reason.INFEASIBLE,
                    (targets.network().hasOrderTerms()
                                    ? "The capacities or the terms of the orders rule out the fill rate. At best, "
                                    : "The capacities rule out the fill rate. With all warehouses full, ")
                            + String.join(", ", missed.subList(0, named))
                            + (missed.size() > named ? ", and " + (missed.size() - named) + " more fall short" : "")
                            + ". Lower the target or raise a capacity.");
        }
    }

    /** What can be reached is rounded down, so that it can be asked for. */
    private static String percent(double share, RoundingMode rounding) {
        return BigDecimal.valueOf(100 * share)
                        .setScale(9, RoundingMode.HALF_UP)
                        .setScale(rounding == RoundingMode.FLOOR ? 2 : 6, rounding)
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }
}
