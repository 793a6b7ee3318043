package lateral.solver.levels.internal.bound;

import java.util.Arrays;
import lateral.core.demand.Distribution;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * For a warehouse with lost sales that sends nothing. Let a policy have the mean stock s and the mean order r. The stock at
 * the end of a lead time is convex in the stock and the orders at its start, which are fixed before its demand. So by
 * Jensen's inequality s ≥ f(s, r), the mean stock that is reached from s if r arrives in every period. The cost is
 * h s + p (mean demand − r), and this finds its least value under that constraint.
 *
 * <p>Distributions are kept as the probability and the mean within each cell of a grid, which can only lower f.
 */
final class LostSalesBound {
    /** Cells per standard deviation of demand. They lower the bound by about 0.2%. */
    private static final int CELLS = 8;
    /** The cells of demand end this many deviations from its mean, where one cell takes the rest. */
    private static final int DEVIATIONS = 6;
    /** A shorter lead time gives a valid bound too, and the work grows faster than this. */
    private static final int LONGEST = 16;

    /** They narrow the search to 1e-5 of its range. */
    private static final int GOLDEN_SECTIONS = 24;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int MOST_EVALUATIONS = 1000;

    /** Values with their probabilities. */
    private record Atoms(double[] values, double[] masses) {

        /** From each cell's probability, and that times its mean. */
        static Atoms of(double[] moments, double[] masses) {
            int count = 0;
            for (int cell = 0; cell < masses.length; cell++) {
                if (masses[cell] > 0) {
                    moments[count] = moments[cell] / masses[cell];
                    masses[count++] = masses[cell];
                }
            }
            return new Atoms(Arrays.copyOf(moments, count), Arrays.copyOf(masses, count));
        }
    }

    private final double mean;
    private final int periods;
    private final double width;
    private final Atoms demand;

    private LostSalesBound(Distribution law, int periods) {
        this.periods = periods;
        mean = law.mean();
        width = law.standardDeviation() / CELLS;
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
        demand = Atoms.of(moments, masses);
    }

    static double of(Distribution law, int leadTime, double holding, double shortage) {
        if (law.standardDeviation() == 0 || holding == 0 || shortage == 0) {
            return 0;
        }
        return new LostSalesBound(law, Math.min(leadTime, LONGEST) + 1).minimise(holding, shortage);
    }

    private double minimise(double holding, double shortage) {
        UnivariateFunction cost = stock -> holding * stock + shortage * (mean - largestOrder(stock));
        double low = 0;
        // Scarf's bound on what a level costs, and so on what the best policy can spend on holding.
        double high = CELLS * width * Math.sqrt(periods * (periods + shortage / holding));
        double left = cost.value(high - GOLDEN * high);
        double right = cost.value(GOLDEN * high);
        for (int section = 0; section < GOLDEN_SECTIONS; section++) {
            if (left <= right) {
                high = low + GOLDEN * (high - low);
                right = left;
                left = cost.value(high - GOLDEN * (high - low));
            } else {
                low = high - GOLDEN * (high - low);
                left = right;
                right = cost.value(low + GOLDEN * (high - low));
            }
        }
        return holding * low + shortage * (mean - largestOrder(high));
    }

    /** The largest r that a mean stock allows. */
    private double largestOrder(double stock) {
        UnivariateFunction excess = order -> stockReached(stock, order) - stock;
        if (excess.value(mean) <= 0 || excess.value(0) >= 0) {
            return mean;
        }
        double accuracy = 1e-9 * width;
        return Math.min(mean, new BrentSolver(1e-15, accuracy, 0).solve(MOST_EVALUATIONS, excess, 0, mean) + accuracy);
    }

    private double stockReached(double start, double order) {
        Atoms stock = new Atoms(new double[] {start}, new double[] {1});
        for (int period = 0; period < periods; period++) {
            stock = after(stock, order);
        }
        double reached = 0;
        for (int k = 0; k < stock.values.length; k++) {
            reached += stock.masses[k] * stock.values[k];
        }
        return reached;
    }

    private Atoms after(Atoms stock, double order) {
        double most = stock.values[stock.values.length - 1] + order - demand.values[0];
        int cells = (int) Math.max(0, most / width) + 2;
        double[] masses = new double[cells];
        double[] moments = new double[cells];
        for (int k = 0; k < stock.values.length; k++) {
            for (int m = 0; m < demand.values.length; m++) {
                double left = stock.values[k] + order - demand.values[m];
                double mass = stock.masses[k] * demand.masses[m];
                int cell = left > 0 ? Math.min(cells - 1, (int) (left / width) + 1) : 0;
                masses[cell] += mass;
                moments[cell] += left > 0 ? mass * left : 0;
            }
        }
        return Atoms.of(moments, masses);
    }
}
