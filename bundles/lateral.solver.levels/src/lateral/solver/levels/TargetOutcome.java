package lateral.solver.levels;

import java.util.OptionalInt;

/**
 * How one fill-rate target fares, and what it costs.
 *
 * @param warehouse the one that owes it; empty for the whole network
 * @param shortageCost what a missing unit would have to cost, on top of any stated shortage cost, for the best plan to
 *     meet the target unasked. It is 0 if the target is met anyway.
 * @param pointCost the cost per period of one more percentage point, at the margin. A whole point costs at least this.
 */
public record TargetOutcome(
        OptionalInt warehouse, double target, double reached, double shortageCost, double pointCost) {}
