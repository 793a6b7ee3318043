package lateral.run.backtest;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The interval of a mean over periods. Neighbouring periods depend on each other, so it rests on the means of about √n
 * runs of √n periods each (Schmeiser 1982).
 */
public final class BatchMeans {
    private static final int LEAST_PERIODS = 5;

    private BatchMeans() {}

    /** For 95% confidence; NaN if the periods are too few. */
    public static double halfWidth(double[] values) {
        if (values.length < LEAST_PERIODS) {
            return Double.NaN;
        }
        int batches = (int) Math.ceil(Math.sqrt(values.length));
        double mean = Arrays.stream(values).sum() / values.length;
        double squares = 0;
        for (long batch = 0; batch < batches; batch++) {
            int from = (int) (batch * values.length / batches);
            int to = (int) ((batch + 1) * values.length / batches);
            squares += Math.pow(Arrays.stream(values, from, to).sum() / (to - from) - mean, 2);
        }
        return TDistribution.of(batches - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(squares / (batches - 1) / batches);
    }
}
