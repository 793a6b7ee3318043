package lateral.forecast.internal;

import java.util.Arrays;

/** The planner's own point forecasts. Their errors are taken to grow with the forecast as noise does. */
public final class GivenForecasts implements Predictor {
    /** A forecast of zero can be wrong too: it is as uncertain as one of this share of the mean demand. */
    private static final double LEAST_SIZE = 0.1;

    private final AlignedSeries forecasts;
    private final double[] meanDemand;
    private final int[] counts;

    public GivenForecasts(AlignedSeries forecasts, int columns) {
        this.forecasts = forecasts;
        meanDemand = new double[columns];
        counts = new int[columns];
    }

    @Override
    public Prediction predict(long period) {
        double[] means = forecasts.at(period);
        double[] spreads = new double[means.length];
        Arrays.setAll(spreads, column -> Noise.growth(Math.max(means[column], leastSize(column))));
        return new Prediction(means, spreads);
    }

    private double leastSize(int column) {
        return meanDemand[column] > 0 ? LEAST_SIZE * meanDemand[column] : 1;
    }

    @Override
    public void learn(long period, double[] demand) {
        for (int column = 0; column < demand.length; column++) {
            if (!Double.isNaN(demand[column])) {
                meanDemand[column] += (demand[column] - meanDemand[column]) / ++counts[column];
            }
        }
    }
}
