package lateral.solver.levels.internal.leadtime;

import java.util.HashMap;
import lateral.core.Shortages;
import lateral.solver.levels.internal.Approach;
import lateral.solver.levels.internal.ScenarioTrials;
import lateral.solver.levels.internal.targets.Trials;
import lateral.solver.levels.internal.work.Job;
import lateral.solver.levels.period.PeriodRunner;

/** Picks the approach for a network with lead times or backorders. */
public final class LinkedPeriods {
    private LinkedPeriods() {}

    public static Trials trialsFor(Job job) {
        return job.network().longestLeadTime() == 0
                ? PromptBackorders.trials(new ScenarioTrials(job))
                : new LeadTimeTrials(job);
    }

    public static Approach approachFor(Job job) {
        if (job.network().longestLeadTime() == 0) {
            return new PromptBackorders(job);
        }
        PeriodRunner runner = new PeriodRunner(job.network(), job.progress());
        return job.network().shortages() == Shortages.BACKORDERED && !runner.mayShip()
                ? new SeparateBackorders(job, new HashMap<>())
                : new SimulatedApproach(job, runner);
    }
}
