package lateral.solver.levels.internal.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import lateral.solver.levels.internal.convex.Vectors;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A weighted average of trials. At the best prices several ways to ship cost the same, and usually only an average of
 * them meets every target exactly. Costs and shortages are linear in levels and shipments, so they average too.
 *
 * @param shares add up to one
 */
record Mixture(List<Trial> trials, double[] shares) {
    /** A share below this is the linear programme's rounding error. */
    private static final double NO_SHARE = 1e-12;

    static Mixture of(Trial only) {
        return new Mixture(List.of(only), new double[] {1});
    }

    /**
     * The cheapest average that meets the targets, or else comes closest: the master programme of Dantzig and Wolfe
     * (1960). ojAlgo only picks the shares, so what is said of the mixture holds even if they are off.
     *
     * @param penalty what a unit of excess costs, far above any price that a target could have
     */
    static Mixture cheapest(List<Trial> trials, double[] prices, double penalty) {
        int count = trials.size();
        int rows = prices.length;
        Trial best = trials.stream()
                .min(Comparator.comparingDouble(trial -> trial.valueAt(prices)))
                .orElseThrow();
        // The columns are the shares, then each target's excess and its slack. Costs are taken relative to the prices,
        // which leaves the solution alone and keeps the small differences that decide it from being rounded away.
        double[] costs = new double[count + 2 * rows];
        R064Store body = R064Store.FACTORY.make(rows + 1, costs.length);
        R064Store sums = R064Store.FACTORY.make(rows + 1, 1);
        sums.set(rows, 0, 1.0);
        for (int k = 0; k < count; k++) {
            costs[k] = trials.get(k).valueAt(prices) - best.valueAt(prices);
            body.set(rows, k, 1.0);
        }
        double unit = median(Arrays.copyOf(costs, count));
        for (int row = 0; row < rows; row++) {
            int target = row;
            double scale = median(trials.stream()
                    .mapToDouble(trial -> Math.abs(trial.excess()[target]))
                    .toArray());
            // Measured from the best trial, since the simplex method stalls where all right-hand sides are zero.
            sums.set(row, 0, -best.excess()[row] / scale);
            for (int k = 0; k < count; k++) {
                body.set(row, k, (trials.get(k).excess()[row] - best.excess()[row]) / scale);
            }
            body.set(row, count + 2 * row, -1.0);
            body.set(row, count + 2 * row + 1, 1.0);
            costs[count + 2 * row] = Math.max(0, penalty - prices[row]) * scale;
            costs[count + 2 * row + 1] = prices[row] * scale;
        }
        Arrays.setAll(costs, column -> costs[column] / unit);
        Optimisation.Options options = new Optimisation.Options();
        // The simplex method takes a few pivots per row. The limit only ends a stalled one.
        options.iterations_abort = 50 * (rows + 10);
        Optimisation.Result result = LinearSolver.newBuilder(costs)
                .equalities(body, sums)
                .build(options)
                .solve();
        List<Trial> used = new ArrayList<>();
        double[] shares = new double[count];
        for (int k = 0; k < Math.min(count, result.size()); k++) {
            if (result.doubleValue(k) > NO_SHARE) {
                shares[used.size()] = result.doubleValue(k);
                used.add(trials.get(k));
            }
        }
        double sum = Vectors.sum(shares);
        return used.isEmpty()
                ? of(best)
                : new Mixture(
                        used,
                        Arrays.stream(shares, 0, used.size())
                                .map(share -> share / sum)
                                .toArray());
    }

    /** Of the positive values; 1 if there are none. */
    private static double median(double[] values) {
        double[] positive =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        return positive.length == 0 ? 1 : positive[positive.length / 2];
    }

    double cost() {
        return average(trial -> new double[] {trial.cost()})[0];
    }

    double[] excess() {
        return average(Trial::excess);
    }

    double[] stillWaiting() {
        return average(Trial::stillWaiting);
    }

    /** Exactly the trials' levels where they agree. */
    double[] levels() {
        double[] first = trials.get(0).levels();
        double[] levels = average(trial -> Vectors.difference(trial.levels(), first));
        Vectors.addScaled(levels, 1, first);
        return levels;
    }

    private double[] average(Function<Trial, double[]> figures) {
        double[] average = new double[figures.apply(trials.get(0)).length];
        for (int k = 0; k < shares.length; k++) {
            Vectors.addScaled(average, shares[k], figures.apply(trials.get(k)));
        }
        return average;
    }
}
