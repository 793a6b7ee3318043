package lateral.solver.levels.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.Progress;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.cost.Solvers;
import lateral.solver.levels.internal.scenario.RandomDemand;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/** What can still be said, in a moment, after a cancellation. */
final class StoppedAnswer {
    /** Milliseconds for each step of a last answer. Together they stay within a second. */
    static final long GRACE = 150;

    /** Demands in half a sample. A few such samples fit into the grace, whatever the size of the network. */
    private static final int CELLS = 2000;

    private static final int MOST_SAMPLES = 200;

    private StoppedAnswer() {}

    /** Measures levels on as many small samples as time allows, but at least two. */
    static Measurement measure(Job job, List<double[]> levelSets) {
        Progress grace = Cancelled.after(GRACE);
        Measurement measurement = new Measurement(job.during(Progress.NONE), new Solvers(job), levelSets);
        RandomDemand demand =
                new RandomDemand(job.network().demand(), job.settings().seed());
        int half = Math.max(1, CELLS / job.size() / (1 + job.size() / 100));
        while (measurement.samples() < 2 || measurement.samples() < MOST_SAMPLES && !grace.isCancelled()) {
            measurement.add(demand.sample(half), demand.sample(half));
        }
        return measurement;
    }

    /** Early in a search the levels can be worse than those without transshipment, and then those are the answer. */
    static Plan plan(Job job, Region region, Evaluation found, double bound, int passes) {
        Evaluation best = found;
        // Sharing out a supply without transshipment takes too long in a large network.
        if (region.total().isEmpty()) {
            Evaluation alone =
                    new FractileApproach(job).minimise(region, Optional.empty()).evaluation();
            if (found.cost().total() > alone.cost().total()) {
                best = measure(job, List.of(alone.levels())).evaluation(0, Status.STOPPED);
            }
        }
        return new Plan(best, Bounds.reported(job, best, bound), Status.STOPPED, OptionalDouble.empty(), passes);
    }
}
