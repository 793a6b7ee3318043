package lateral.run.backtest;

/**
 * How the forecasts that the planner had adjusted fared.
 *
 * @param cases how many there were, each for one warehouse and period
 * @param unadjusted the errors in the same cases, had the model no adjustments at all
 */
public record TestedAdjustments(int cases, ForecastErrors adjusted, ForecastErrors unadjusted) {
    public TestedAdjustments plus(TestedAdjustments other) {
        return new TestedAdjustments(
                cases + other.cases, adjusted.plus(other.adjusted), unadjusted.plus(other.unadjusted));
    }
}
