package lateral.solver.levels;

import java.util.OptionalDouble;

/**
 * The best levels found.
 *
 * @param lowerBound no levels cost less, and with lead times or backorders no policy of any kind; proven, or with 95% confidence if scenarios were sampled
 * @param marginalCost for an allocation, how the expected cost changes with one more unit of supply, its ordering cost
 *     included; empty if there is no room for one more
 * @param passes how often the scenarios were gone through
 */
public record Plan(Evaluation evaluation, double lowerBound, Status status, OptionalDouble marginalCost, int passes) {

    public double[] levels() {
        return evaluation.levels();
    }

    /** How far the cost may be above the optimum, as a fraction of the cost. */
    public double gap() {
        double total = evaluation.cost().total();
        return total == 0 ? 0 : Math.max(0, total - lowerBound) / Math.abs(total);
    }
}
