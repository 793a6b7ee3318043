package lateral.solver.levels.internal.single;

import java.util.Optional;
import java.util.OptionalDouble;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Regions;
import lateral.solver.levels.internal.convex.IntegerSearch;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.cost.StandAlone;
import lateral.solver.levels.internal.work.Job;

/**
 * Where no route pays, every warehouse is a newsvendor with an exact critical fractile, and how demands depend on each
 * other does not matter.
 */
final class FractileApproach implements Approach {
    /** More than a number has binary digits. */
    private static final int BISECTIONS = 100;

    private final Job job;

    FractileApproach(Job job) {
        this.job = job;
    }

    @Override
    public Plan minimise(Region region, Optional<double[]> start) {
        Evaluation evaluation = evaluate(region.total().isPresent() ? share(region) : bestLevels(region, 0));
        return new Plan(evaluation, evaluation.cost().total(), Status.EXACT, OptionalDouble.empty(), 0);
    }

    @Override
    public Evaluation evaluate(double[] levels) {
        return StandAlone.tally(job, levels).evaluation(levels, 0, Method.CRITICAL_FRACTILE, 0, Status.EXACT);
    }

    private double[] bestLevels(Region region, double subsidy) {
        double[] levels = new double[job.size()];
        for (int i = 0; i < levels.length; i++) {
            double price = job.network().warehouse(i).orderingCost() - subsidy;
            levels[i] = region.clamp(i, StandAlone.bestLevel(job, i, price));
            if (Regions.isWhole(job.network())) {
                levels[i] = StandAlone.betterWholeLevel(job, i, price, levels[i]);
            }
        }
        return levels;
    }

    /**
     * Lagrange's method: finds the subsidy per unit at which the warehouses, each on its own, want just the fixed
     * total.
     */
    private double[] share(Region region) {
        double low = 0;
        double high = 0;
        for (int i = 0; i < job.size(); i++) {
            double ordering = job.network().warehouse(i).orderingCost();
            low = Math.min(low, ordering - job.costs().shortageCost(i));
            high = Math.max(high, ordering + job.costs().leftoverCost(i));
        }
        double total = region.total().getAsDouble();
        double[] tooFew = region.lower();
        double[] enough = region.upper();
        for (int step = 0; step < BISECTIONS && Math.nextUp(low) < high; step++) {
            double middle = (low + high) / 2;
            double[] levels = bestLevels(region, middle);
            if (Vectors.sum(levels) < total) {
                low = middle;
                tooFew = levels;
            } else {
                high = middle;
                enough = levels;
            }
        }
        // Between the two, every warehouse is indifferent.
        double[] rise = Vectors.difference(enough, tooFew);
        double[] levels = tooFew.clone();
        if (Vectors.sum(rise) > 0) {
            Vectors.addScaled(levels, Math.min(1, (total - Vectors.sum(tooFew)) / Vectors.sum(rise)), rise);
        }
        return Regions.isWhole(job.network()) ? IntegerSearch.round(levels, region) : levels;
    }
}
