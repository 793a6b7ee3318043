package lateral.forecast.internal;

/** Makes point forecasts. It holds no history and is told of one period at a time, so it cannot see ahead. */
public interface Predictor {
    /** @param period the number of a period after all that were learned */
    Prediction predict(long period);

    /** @param demand NaN where it is unknown */
    void learn(long period, double[] demand);
}
