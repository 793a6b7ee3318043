package lateral.forecast.internal;

/**
 * Point forecasts for one period, with an entry for each column of the history.
 *
 * @param means NaN where there is no forecast
 * @param spreads the likely size of each error; zero where a warehouse is expected to be closed
 */
public record Prediction(double[] means, double[] spreads) {

    /** In spreads; NaN if the demand is unknown, or there was no forecast to miss. */
    double error(int column, double demand) {
        return spreads[column] > 0 ? (demand - means[column]) / spreads[column] : Double.NaN;
    }

    /** The demand that an error stands for; zero if there is no forecast. */
    double demand(int column, double error) {
        return Double.isNaN(means[column]) ? 0 : Math.max(0, means[column] + spreads[column] * error);
    }
}
