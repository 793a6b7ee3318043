package lateral.solver.levels.internal;

import org.apache.commons.statistics.distribution.TDistribution;

/** The mean of independent observations, with Student's interval. The variance is updated by Welford's method. */
public final class SampleMean {
    private int count;
    private double mean;
    private double squares;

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
