package lateral.solver.levels.internal;

import java.util.Optional;
import lateral.solver.levels.Comparison;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Method;
import lateral.solver.levels.Plan;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.ScenarioCost;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.cost.TwoWarehouseCost;
import lateral.solver.levels.internal.scenario.Listing;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.work.Job;

/** One way to work with expected costs. All but {@link #roughCost} answer even when cancelled, and then say so. */
public interface Approach {
    Plan minimise(Region region, Optional<double[]> start);

    Evaluation evaluate(double[] levels);

    /** The given levels beside the best in the region. */
    default Comparison compare(double[] levels, Region region) {
        return new Comparison(evaluate(levels), minimise(region, Optional.empty()), 0);
    }

    /** The expected cost, good enough to draw. */
    double roughCost(double[] levels);

    /** The most exact approach that the job allows. */
    static Approach chosenFor(Job job) {
        if (!job.costs().hasUsefulRoute()) {
            return new FractileApproach(job);
        }
        if (TwoWarehouseCost.appliesTo(job)) {
            return new ExactApproach(job, new TwoWarehouseCost(job), Method.TWO_WAREHOUSES);
        }
        Optional<Scenarios> listed = Listing.of(job.network().demand());
        if (listed.isPresent()) {
            return new ExactApproach(
                    job, new ScenarioCost(job, new Solvers(job), listed.get()), Method.LISTED_SCENARIOS);
        }
        return new SampledApproach(job);
    }
}
