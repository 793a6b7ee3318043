package lateral.solver.levels;

import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.CostSplit;

/**
 * How one warehouse fares on average, after redistribution.
 *
 * @param level x
 * @param order the level less the stock, and less the open orders that come no later than this one
 * @param shortfall the demand that is not met in its own period, whether it is lost or waits
 * @param stockoutProbability the chance that some of its demand goes unmet
 * @param cost its share of the expected cost; transshipment is charged to the sender
 * @param holdBack what it keeps from shipping, beyond its own demand; empty unless the network has a lead time or order terms
 * @param rule empty unless steady demand meets order terms. The level is then its maximum.
 */
public record Service(
        double level,
        double order,
        double meanDemand,
        double sent,
        double received,
        double leftover,
        double shortfall,
        double stockoutProbability,
        CostSplit cost,
        OptionalDouble holdBack,
        Optional<ReorderRule> rule) {

    /** Without a rule. */
    public Service(
            double level,
            double order,
            double meanDemand,
            double sent,
            double received,
            double leftover,
            double shortfall,
            double stockoutProbability,
            CostSplit cost,
            OptionalDouble holdBack) {
        this(
                level,
                order,
                meanDemand,
                sent,
                received,
                leftover,
                shortfall,
                stockoutProbability,
                cost,
                holdBack,
                Optional.empty());
    }

    /** Without a hold-back. */
    public Service(
            double level,
            double order,
            double meanDemand,
            double sent,
            double received,
            double leftover,
            double shortfall,
            double stockoutProbability,
            CostSplit cost) {
        this(
                level,
                order,
                meanDemand,
                sent,
                received,
                leftover,
                shortfall,
                stockoutProbability,
                cost,
                OptionalDouble.empty());
    }

    public Service withCost(CostSplit newCost) {
        return new Service(
                level,
                order,
                meanDemand,
                sent,
                received,
                leftover,
                shortfall,
                stockoutProbability,
                newCost,
                holdBack,
                rule);
    }

    public Service withHoldBack(double newHoldBack) {
        return new Service(
                level,
                order,
                meanDemand,
                sent,
                received,
                leftover,
                shortfall,
                stockoutProbability,
                cost,
                OptionalDouble.of(newHoldBack),
                rule);
    }

    public Service withRule(ReorderRule newRule) {
        return new Service(
                level,
                order,
                meanDemand,
                sent,
                received,
                leftover,
                shortfall,
                stockoutProbability,
                cost,
                holdBack,
                Optional.of(newRule));
    }

    /** The share of demand that is met at once; 1 where there is no demand. */
    public double fillRate() {
        return fillRate(meanDemand, shortfall);
    }

    /** The same for any demand and the part of it that goes unmet. */
    public static double fillRate(double demand, double shortfall) {
        return demand > 0 ? Math.max(0, 1 - shortfall / demand) : 1;
    }
}
