package lateral.solver.levels.internal.single;

import java.util.Arrays;
import java.util.stream.IntStream;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.internal.convex.InverseHessian;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.scenario.Spreads;
import lateral.solver.levels.internal.work.Job;

/**
 * Where a search starts and how it measures distance, from a picture of the network as one pooled newsvendor whose
 * parts pay their nearest route for being out of balance. A poor guess costs passes, never accuracy.
 */
final class FirstGuess {
    /** The standard normal density at its peak. */
    private static final double PEAK = 0.4;
    /**
     * Where a unit too many or too few costs nothing, this share of the other cost stands in, to keep levels finite.
     */
    private static final double STAND_IN_SHARE = 0.01;
    /** Free routes would leave a single level without curvature, so it gets at least this share of a newsvendor's. */
    private static final double LEAST_CURVATURE_SHARE = 0.02;

    private final Job job;
    private final double[] spread;
    private final double totalSpread;
    private final double underage;
    private final double overage;
    private final boolean stockPays;

    FirstGuess(Job job) {
        this.job = job;
        Demand demand = job.network().demand();
        spread = IntStream.range(0, job.size())
                .mapToDouble(i -> demand.distribution(i).standardDeviation())
                .toArray();
        totalSpread = totalSpread(demand);
        double under = 0;
        double over = 0;
        for (int i = 0; i < job.size(); i++) {
            double ordering = job.network().warehouse(i).orderingCost();
            under += Math.max(0, job.costs().shortageCost(i) - ordering) / job.size();
            over += Math.max(0, job.costs().leftoverCost(i) + ordering) / job.size();
        }
        double either = under + over > 0 ? Math.max(under, over) : 1;
        stockPays = under > 0;
        underage = stockPays ? under : STAND_IN_SHARE * either;
        overage = over > 0 ? over : STAND_IN_SHARE * either;
    }

    /** About the standard deviation of total demand. */
    static double totalSpread(Demand demand) {
        double[] sources = Spreads.ofSources(demand);
        return Math.sqrt(Vectors.dot(sources, sources)
                + demand.history().map(FirstGuess::varianceOfTotal).orElse(0.0));
    }

    private static double varianceOfTotal(History history) {
        double[] totals = history.totals();
        // Measured from the first, so that equal totals show no rounding error as variance.
        double mean = totals[0]
                + Arrays.stream(totals).map(total -> total - totals[0]).sum() / totals.length;
        return Arrays.stream(totals)
                        .map(total -> (total - mean) * (total - mean))
                        .sum()
                / totals.length;
    }

    /** The normal score of the total demand that the pooled stock just covers. */
    double criticalScore() {
        return RandomDemand.normalScore(underage / (underage + overage));
    }

    /** A hundredth of what uncertainty usually costs. Accuracy is never asked as a share of less than that. */
    double negligibleCost() {
        return 0.01 * Math.min(underage, overage) * totalSpread;
    }

    /** The pooled safety stock, shared in proportion to the spread of demand. */
    double[] levels() {
        double safety = totalSpread * criticalScore();
        double allSpread = Vectors.sum(spread);
        double perSpread = allSpread > 0 ? safety / allSpread : 0;
        double[] levels = new double[job.size()];
        Arrays.setAll(
                levels, i -> stockPays ? job.network().demand().distribution(i).mean() + perSpread * spread[i] : 0);
        return levels;
    }

    InverseHessian hessian() {
        double typical = Vectors.sum(spread) / job.size();
        if (typical == 0) {
            typical = Math.max(Vectors.sum(levels()) / job.size(), 1e-9);
        }
        // The change of slope across the optimum of a newsvendor; unlike h + p, it stays sane when p is huge.
        double slopeChange = 4 * underage * overage / (underage + overage);
        double[] distances = new double[job.size()];
        double[] inverseCurvature = new double[job.size()];
        for (int i = 0; i < inverseCurvature.length; i++) {
            distances[i] = spread[i] > 0 ? Math.max(spread[i], 1e-4 * typical) : typical;
            inverseCurvature[i] = distances[i]
                    / (PEAK * Math.max(LEAST_CURVATURE_SHARE * slopeChange, Math.min(slopeChange, imbalanceCost(i))));
        }
        return new InverseHessian(distances, inverseCurvature, PEAK * slopeChange / Math.max(totalSpread, typical));
    }

    private double imbalanceCost(int warehouse) {
        CostTable costs = job.costs();
        double out = Double.POSITIVE_INFINITY;
        double in = Double.POSITIVE_INFINITY;
        for (int other = 0; other < job.size(); other++) {
            if (other != warehouse) {
                out = Math.min(out, costs.routeCost(warehouse, other));
                in = Math.min(in, costs.routeCost(other, warehouse));
            }
        }
        return (out + in) / 2;
    }
}
