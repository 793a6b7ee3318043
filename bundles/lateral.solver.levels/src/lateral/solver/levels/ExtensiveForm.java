package lateral.solver.levels;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.engine.support.Feature;
import lateral.solver.engine.support.Question;
import lateral.solver.levels.internal.scenario.Listing;
import lateral.solver.levels.internal.scenario.Sampler;
import lateral.solver.levels.internal.scenario.Scenarios;
import lateral.solver.levels.internal.single.MpsWriter;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.internal.work.WorkerPool;

/** The whole problem as one linear programme, for any other solver. */
public final class ExtensiveForm {
    /** The largest sample that can be drawn. */
    public static final int MOST_SCENARIOS = Sampler.LARGEST;

    /**
     * What was written.
     *
     * @param sampled whether the scenarios are only a sample, because they could not all be listed
     */
    public record Summary(int scenarios, boolean sampled, long rows, long columns) {}

    private ExtensiveForm() {}

    /**
     * Writes free MPS, with numbered names and a legend in the comments.
     *
     * @param sampleSize how many scenarios to draw if they cannot all be listed; a power of two is the most even
     */
    public static Summary writeMps(Network network, Settings settings, int sampleSize, Writer out) throws IOException {
        if (sampleSize < 1 || sampleSize > MOST_SCENARIOS) {
            throw new IllegalArgumentException("A sample has between 1 and " + MOST_SCENARIOS + " scenarios.");
        }
        Question.EXPORT.require(Feature.of(network));
        try (WorkerPool workers = new WorkerPool(settings.threads())) {
            Job job = Job.of(network, settings, Progress.NONE, workers);
            Optional<Scenarios> listed = Listing.of(job);
            Scenarios scenarios = listed.orElseGet(() -> Sampler.plain(job).draw(0, sampleSize));
            return new MpsWriter(job, scenarios, out).write(listed.isEmpty());
        }
    }
}
