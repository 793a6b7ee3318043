package lateral.solver.levels.internal.bound;

import java.util.Arrays;
import lateral.core.demand.Distribution;

/**
 * A distribution of zero or more, kept as the probability and the mean within each cell of a grid. That makes it less
 * variable than the true one, so the expectation of a convex function can only come out too low.
 *
 * @param values in rising order
 */
record Atoms(double[] values, double[] masses) {
    /** Cells per standard deviation. They lower a bound by about 0.2%. */
    static final int CELLS = 8;
    /** The cells of a law end this many deviations from its mean, where one cell takes the rest. */
    private static final int DEVIATIONS = 6;
    /** Less likely cells are merged with the next, which keeps tails short. */
    private static final double LEAST_MASS = 1e-9;

    static Atoms certain(double value) {
        return new Atoms(new double[] {value}, new double[] {1});
    }

    static Atoms of(Distribution law) {
        double mean = law.mean();
        double width = law.standardDeviation() / CELLS;
        double[] masses = new double[2 * CELLS * DEVIATIONS + 2];
        double[] moments = new double[masses.length];
        double beyond = 1;
        double momentBeyond = mean;
        for (int cell = 0; cell < masses.length; cell++) {
            double edge = mean + (cell - CELLS * DEVIATIONS) * width;
            boolean last = cell == masses.length - 1;
            double remaining = last ? 0 : 1 - law.cumulative(edge);
            if (remaining < beyond) {
                double moment = last ? 0 : law.expectedShortfall(edge) + edge * remaining;
                masses[cell] = beyond - remaining;
                moments[cell] = Math.max(0, momentBeyond - moment);
                beyond = remaining;
                momentBeyond = moment;
            }
        }
        return ofCells(moments, masses);
    }

    /** From each cell's probability, and that times its mean. */
    private static Atoms ofCells(double[] moments, double[] masses) {
        int count = 0;
        for (int cell = 0; cell < masses.length; cell++) {
            boolean joins = count > 0 && (masses[cell] < LEAST_MASS || masses[count - 1] < LEAST_MASS);
            if (joins) {
                masses[count - 1] += masses[cell];
                moments[count - 1] += moments[cell];
            } else if (masses[cell] > 0) {
                masses[count] = masses[cell];
                moments[count++] = moments[cell];
            }
        }
        double[] values = new double[count];
        Arrays.setAll(values, k -> moments[k] / masses[k]);
        return new Atoms(values, Arrays.copyOf(masses, count));
    }

    double mean() {
        double mean = 0;
        for (int k = 0; k < values.length; k++) {
            mean += masses[k] * values[k];
        }
        return mean;
    }

    double standardDeviation() {
        double mean = mean();
        double variance = 0;
        for (int k = 0; k < values.length; k++) {
            variance += masses[k] * (values[k] - mean) * (values[k] - mean);
        }
        return Math.sqrt(variance);
    }

    /** With an independent other. */
    Atoms plus(Atoms other) {
        double width = Math.hypot(standardDeviation(), other.standardDeviation()) / CELLS;
        return width > 0 ? combined(0, 1, other, width) : certain(mean() + other.mean());
    }

    /** What is left of this stock after an arrival and an independent demand. */
    Atoms after(double arrival, Atoms demand, double width) {
        return combined(arrival, -1, demand, width);
    }

    /** The larger of zero and this + shift + sign · other. */
    private Atoms combined(double shift, int sign, Atoms other, double width) {
        double first = sign * other.values[0];
        double last = sign * other.values[other.values.length - 1];
        double least = Math.max(0, values[0] + shift + Math.min(first, last));
        double most = values[values.length - 1] + shift + Math.max(first, last);
        // A heavy tail's last atom lies far out, where one cell will do.
        int cells = (int) Math.max(0, Math.min((most - least) / width, 1 << 12)) + 2;
        double[] sumMasses = new double[cells];
        double[] moments = new double[cells];
        for (int k = 0; k < values.length; k++) {
            for (int m = 0; m < other.values.length; m++) {
                double value = values[k] + shift + sign * other.values[m];
                double mass = masses[k] * other.masses[m];
                int cell = value > least ? (int) Math.min(cells - 1, (value - least) / width + 1) : 0;
                sumMasses[cell] += mass;
                moments[cell] += value > 0 ? mass * value : 0;
            }
        }
        return ofCells(moments, sumMasses);
    }
}
