package lateral.solver.levels.internal.convex;

import java.util.List;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The best lower bound that a set of cuts can give (Kelley 1960). Any average of cuts lies below the function, so its
 * lowest point in the region is a bound.
 *
 * <p>ojAlgo only picks the weights; the bound is worked out here, and so holds even if they are off.
 */
final class BoundingProgramme {
    /** Prices beyond this many allowed gaps forbid a slope as well as any, and keep the programme well scaled. */
    private static final double PROHIBITIVE = 1e7;

    private BoundingProgramme() {}

    /** The bound from given weights, which need not be normalised. */
    static double bound(List<Cut> cuts, double[] weights, Cut centre, Region region) {
        double[] slope = new double[region.size()];
        double sum = 0;
        for (double weight : weights) {
            sum += Math.max(0, weight);
        }
        double depth = 0;
        for (int k = 0; k < weights.length; k++) {
            if (weights[k] > 0) {
                Vectors.addScaled(slope, weights[k] / sum, cuts.get(k).slope());
                depth += weights[k] / sum * (centre.value() - cuts.get(k).heightAt(centre.point()));
            }
        }
        double bound = region.leastHeight(new Cut(centre.point(), centre.value() - depth, slope));
        return sum > 0 && Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
    }

    /**
     * Solves the dual of Kelley's cutting-plane programme. Its columns are the weights, then for each coordinate the
     * slope that remains upwards and downwards, then the multiplier of a fixed total in two signs.
     *
     * @param unit the size of gap that matters
     */
    static double solve(List<Cut> cuts, Cut centre, Region region, double unit) {
        int size = region.size();
        int count = cuts.size();
        int columns = count + 2 * size + (region.total().isPresent() ? 2 : 0);
        double[] prices = new double[columns];
        R064Store body = R064Store.FACTORY.make(size + 1, columns);
        R064Store sums = R064Store.FACTORY.make(size + 1, 1);
        sums.set(size, 0, 1.0);
        double[] scales = slopeScales(cuts, size);
        for (int k = 0; k < count; k++) {
            Cut cut = cuts.get(k);
            prices[k] = Math.min(PROHIBITIVE, Math.max(0, centre.value() - cut.heightAt(centre.point())) / unit);
            body.set(size, k, 1.0);
            for (int i = 0; i < size; i++) {
                body.set(i, k, cut.slope()[i] / scales[i]);
            }
        }
        for (int i = 0; i < size; i++) {
            double at = centre.point()[i];
            body.set(i, count + 2 * i, -1.0);
            body.set(i, count + 2 * i + 1, 1.0);
            prices[count + 2 * i] = Math.min(PROHIBITIVE, (at - region.lower()[i]) * scales[i] / unit);
            prices[count + 2 * i + 1] = Math.min(PROHIBITIVE, (region.upper()[i] - at) * scales[i] / unit);
            if (region.total().isPresent()) {
                body.set(i, columns - 2, -scales[0] / scales[i]);
                body.set(i, columns - 1, scales[0] / scales[i]);
            }
        }
        Optimisation.Options options = new Optimisation.Options();
        // The simplex method takes a few pivots per row. The limit only keeps a stalled one from delaying a stop.
        options.iterations_abort = 20 * (size + 10);
        Optimisation.Result result = LinearSolver.newBuilder(prices)
                .equalities(body, sums)
                .build(options)
                .solve();
        double[] weights = new double[count];
        for (int k = 0; k < Math.min(count, result.size()); k++) {
            weights[k] = result.doubleValue(k);
        }
        return bound(cuts, weights, centre, region);
    }

    /** The mean size of each coordinate's slope. */
    private static double[] slopeScales(List<Cut> cuts, int size) {
        double[] scales = new double[size];
        for (Cut cut : cuts) {
            for (int i = 0; i < size; i++) {
                scales[i] += Math.abs(cut.slope()[i]) / cuts.size();
            }
        }
        double floor = Math.max(1e-6 * Vectors.sum(scales) / size, Double.MIN_NORMAL);
        for (int i = 0; i < size; i++) {
            scales[i] = Math.max(scales[i], floor);
        }
        return scales;
    }
}
