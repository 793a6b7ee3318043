package lateral.solver.engine.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;

/** The mean of independent observations, with Student's interval. The variance is updated by Welford's method. */
public final class SampleMean {
    /** More batches than this would narrow an interval very little. */
    private static final int MOST_BATCHES = 30;

    private int count;
    private double mean;
    private double squares;

    /**
     * The 95% half-width of a mean over consecutive periods; NaN for a single one. Neighbouring periods depend on each other, so
     * it rests on the means of about √n batches (Schmeiser 1982).
     */
    public static double halfWidthOfSeries(double[] periods) {
        int batches = (int) Math.min(MOST_BATCHES, Math.ceil(Math.sqrt(periods.length)));
        SampleMean means = new SampleMean();
        for (long batch = 0; batch < batches; batch++) {
            int from = (int) (batch * periods.length / batches);
            int to = (int) ((batch + 1) * periods.length / batches);
            means.add(Arrays.stream(periods, from, to).sum() / (to - from));
        }
        return means.halfWidth();
    }

    public void add(double observation) {
        double surprise = observation - mean;
        mean += surprise / ++count;
        squares += surprise * (observation - mean);
    }

    public int count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    /** Of the 95% interval; NaN until there are two observations. */
    public double halfWidth() {
        if (count < 2) {
            return Double.NaN;
        }
        return TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(squares / (count - 1) / count);
    }
}
