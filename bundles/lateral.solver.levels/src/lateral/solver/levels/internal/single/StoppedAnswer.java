package lateral.solver.levels.internal.single;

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
import lateral.solver.levels.internal.scenario.RareDemand;
import lateral.solver.levels.internal.scenario.ShortageSampler;
import lateral.solver.levels.internal.single.SequentialSampling.SampleSource;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/** What can still be said, in a moment, after a cancellation. */
public final class StoppedAnswer {
    /** Milliseconds for each step of a last answer. Together they stay within a second. */
    public static final long GRACE = 150;

    /** Demands in half a sample. A few such samples fit into the grace, whatever the size of the network. */
    private static final int CELLS = 2000;

    private static final int MOST_SAMPLES = 200;

    /** Beyond all that levels are fitted on. */
    private static final int FIRST_STREAM = 100;

    private StoppedAnswer() {}

    /** Measures levels on as many small samples as time allows, but at least two. */
    static Measurement measure(Job job, List<double[]> levelSets) {
        Progress grace = Cancelled.after(GRACE);
        Measurement measurement = new Measurement(job.during(Progress.NONE), new Solvers(job), levelSets);
        SampleSource source = source(job.during(Progress.NONE), levelSets);
        int half = Math.max(1, CELLS / job.size() / (1 + job.size() / 100));
        while (measurement.samples() < 2 || measurement.samples() < MOST_SAMPLES && !grace.isCancelled()) {
            int stream = FIRST_STREAM + 2 * measurement.samples();
            measurement.add(source.draw(stream, half), source.draw(stream + 1, half));
        }
        return measurement;
    }

    /** So few plain draws of rare demand would show no shortage at all. */
    private static SampleSource source(Job job, List<double[]> levelSets) {
        Optional<RareDemand> rare = RareDemand.of(job.network().demand());
        if (rare.isPresent()) {
            return new ShortageSampler(job, rare.get()).aimedAt(levelSets)::draw;
        }
        RandomDemand demand =
                new RandomDemand(job.network().demand(), job.settings().seed());
        return (stream, count) -> demand.sample(count);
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
