package lateral.solver.levels.internal.work;

import lateral.core.Network;
import lateral.core.Progress;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.Settings;

/** What every part of one computation needs to know. */
public record Job(Network network, CostTable costs, Settings settings, Progress progress, Crew crew) {

    public int size() {
        return network.size();
    }

    public Job during(Progress other) {
        return new Job(network, costs, settings, other, crew);
    }
}
