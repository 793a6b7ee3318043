package lateral.run.backtest;

/**
 * How far mean forecasts for one period ahead lay from the demand, each at one warehouse. All three are sums.
 *
 * @param signed forecast less demand
 */
public record ForecastErrors(double demand, double absolute, double signed) {
    public static final ForecastErrors NONE = new ForecastErrors(0, 0, 0);

    static ForecastErrors of(double forecast, double demand) {
        return new ForecastErrors(demand, Math.abs(forecast - demand), forecast - demand);
    }

    public ForecastErrors plus(ForecastErrors other) {
        return new ForecastErrors(demand + other.demand, absolute + other.absolute, signed + other.signed);
    }

    /** The weighted absolute percentage error, as a share; NaN without demand. */
    public double wape() {
        return demand > 0 ? absolute / demand : Double.NaN;
    }

    /** Above 0 if the forecasts were too high; NaN without demand. */
    public double bias() {
        return demand > 0 ? signed / demand : Double.NaN;
    }
}
