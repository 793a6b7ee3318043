package lateral.solver.levels.internal;

import java.util.ArrayList;
import java.util.List;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.cost.ExpectedCost;
import lateral.solver.levels.internal.cost.Tally;
import lateral.solver.levels.internal.work.Job;

/** The cost of one or more sets of levels on the same independent samples, all of one size. */
final class Measurement {
    private final List<double[]> levelSets;
    private final int sampleSize;
    private final List<Tally> sums = new ArrayList<>();
    private final List<Estimate> costs = new ArrayList<>();
    private final Estimate difference = new Estimate();
    private Status status = Status.ESTIMATED;

    Measurement(Job job, List<double[]> levelSets, int sampleSize) {
        this.levelSets = levelSets;
        this.sampleSize = sampleSize;
        for (int set = 0; set < levelSets.size(); set++) {
            sums.add(new Tally(job.network()));
            costs.add(new Estimate());
        }
    }

    /** A sample that is cancelled half way leaves no trace. */
    void add(ExpectedCost sample) {
        List<Tally> tallies =
                levelSets.stream().map(levels -> sample.tally(levels)).toList();
        double[] totals = new double[tallies.size()];
        for (int set = 0; set < totals.length; set++) {
            totals[set] = tallies.get(set).cost(levelSets.get(set)).total();
            sums.get(set).add(tallies.get(set), 1);
            costs.get(set).add(totals[set]);
        }
        difference.add(totals[totals.length - 1] - totals[0]);
    }

    int samples() {
        return difference.count();
    }

    int sampleSize() {
        return sampleSize;
    }

    double cost() {
        return costs.get(0).mean();
    }

    /** The widest half-width, as a share of its cost or, if that is less, of the given one. */
    double relativeHalfWidth(double leastCost) {
        return costs.stream()
                .mapToDouble(cost ->
                        cost.halfWidth() == 0 ? 0 : cost.halfWidth() / Math.max(leastCost, Math.abs(cost.mean())))
                .max()
                .orElse(0);
    }

    /** Of the last set's cost less the first's. */
    double differenceHalfWidth() {
        return difference.halfWidth();
    }

    void markStopped() {
        status = Status.STOPPED;
    }

    Evaluation evaluation(int set) {
        return sums.get(set)
                .scaled(1.0 / samples())
                .evaluation(
                        levelSets.get(set),
                        costs.get(set).halfWidth(),
                        Method.SAMPLED_SCENARIOS,
                        (long) samples() * sampleSize,
                        status);
    }
}
