package lateral.solver.levels.internal.work;

import java.util.function.Function;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.Settings;

/** What every part of one computation needs to know. */
public record Job(
        Network network,
        CostTable costs,
        UnavoidableCost unavoidable,
        Settings settings,
        Progress progress,
        WorkerPool workers) {

    public static Job of(Network network, Settings settings, Progress progress, WorkerPool workers) {
        new Memory(settings, network.size()).requireForNetwork();
        return new Job(network, new CostTable(network), new UnavoidableCost(network), settings, progress, workers);
    }

    /** Answers one question, with workers of its own. */
    public static <T> T run(Network network, Settings settings, Progress progress, Function<Job, T> question) {
        try (WorkerPool workers = new WorkerPool(settings.threads())) {
            return question.apply(of(network, settings, progress, workers));
        }
    }

    /** The same work for another network. */
    public Job on(Network other) {
        return of(other, settings, progress, workers);
    }

    public Memory memory() {
        return new Memory(settings, size());
    }

    public int size() {
        return network.size();
    }

    /** For the network at trial prices, unless this is cancelled. It does not report, since its costs would only confuse. */
    public Job trialOf(Network priced) {
        Cancelled.check(progress);
        return of(priced, settings, progress::isCancelled, workers);
    }

    public Job during(Progress other) {
        return new Job(network, costs, unavoidable, settings, other, workers);
    }
}
