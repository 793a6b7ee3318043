package lateral.solver.levels.internal.leadtime;

import java.util.HashMap;
import java.util.Optional;
import lateral.core.Shortages;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Shipping;
import lateral.solver.levels.internal.approach.Approach;
import lateral.solver.levels.internal.approach.Trials;
import lateral.solver.levels.internal.single.ScenarioTrials;
import lateral.solver.levels.internal.work.Job;

/** Picks the approach for a network with lead times, order terms or backorders. */
public final class LinkedPeriods {
    private LinkedPeriods() {}

    public static Trials trialsFor(Job job) {
        return job.network().longestLeadTime() == 0
                ? PromptBackorders.trials(new ScenarioTrials(job))
                : new LeadTimeTrials(job);
    }

    public static Approach approachFor(Job job) {
        if (!job.network().stocksAhead()) {
            return new PromptBackorders(job);
        }
        return simulated(job, Shipping.by(job.network())).orElseGet(() -> new SeparateBackorders(job, new HashMap<>()));
    }

    /** For lead times or order terms. Empty if there is a closed form. */
    public static Optional<Approach> simulated(Job job, Shipping shipping) {
        Engine engine = new Engine(job.network(), shipping, 0, job.progress());
        if (job.network().hasOrderTerms() || job.network().sendsAhead()) {
            return Optional.of(new RuleApproach(job, engine));
        }
        return job.network().shortages() == Shortages.BACKORDERED && !engine.mayShip()
                ? Optional.empty()
                : Optional.of(new SimulatedApproach(job, engine));
    }
}
