package lateral.run;

import java.util.List;
import java.util.OptionalDouble;
import lateral.core.CostSplit;
import lateral.core.UnsolvableException;
import lateral.solver.levels.Evaluation;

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
        OptionalDouble halfWidth) {

    public static Cost of(Evaluation evaluation) {
        return of(evaluation.cost(), evaluation.halfWidth());
    }

    /** @param halfWidth NaN if it cannot be told */
    public static Cost of(CostSplit split, double halfWidth) {
        if (!Double.isFinite(split.total())) {
            throw new UnsolvableException(
                    UnsolvableException.Reason.TOO_LARGE,
                    "The cost is too large to compute. Give costs and quantities in larger units.");
        }
        return new Cost(
                split.total(),
                split.ordering(),
                split.holding(),
                split.shortage(),
                split.transshipment(),
                ifFinite(halfWidth));
    }

    /** The half-widths are added up too, since errors that come from the same random numbers need not cancel. */
    public static Cost sum(List<Cost> costs) {
        return new Cost(
                costs.stream().mapToDouble(Cost::total).sum(),
                costs.stream().mapToDouble(Cost::ordering).sum(),
                costs.stream().mapToDouble(Cost::holding).sum(),
                costs.stream().mapToDouble(Cost::shortage).sum(),
                costs.stream().mapToDouble(Cost::transshipment).sum(),
                ifFinite(costs.stream()
                        .mapToDouble(cost -> cost.halfWidth().orElse(Double.NaN))
                        .sum()));
    }

    /** The solvers give NaN or infinity for a figure that is unknown, and a result leaves it out. */
    public static OptionalDouble ifFinite(double value) {
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
