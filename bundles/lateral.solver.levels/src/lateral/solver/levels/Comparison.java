package lateral.solver.levels;

/**
 * Given levels beside the optimal ones, measured on the same scenarios.
 *
 * @param extraCostHalfWidth the 95% confidence half-width of the difference in cost, 0 when exact
 */
public record Comparison(Evaluation given, Plan optimum, double extraCostHalfWidth) {

    public double extraCost() {
        return given.cost().total() - optimum.evaluation().cost().total();
    }
}
