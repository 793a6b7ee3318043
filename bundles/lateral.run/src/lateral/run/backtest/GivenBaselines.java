package lateral.run.backtest;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.core.Network;
import lateral.core.Policy;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.State;
import lateral.solver.levels.review.MinMax;

/** The baselines that no solver plans: a spreadsheet's rule, and the planner's own policy if one was named. */
final class GivenBaselines {
    private final Network priced;
    private final Spreadsheet spreadsheet;
    private final Optional<OrderUpTo> policy;

    /** @param priced its costs decide the shipments */
    GivenBaselines(Network priced, Spreadsheet spreadsheet, Optional<Policy> policy) {
        this.priced = priced;
        this.spreadsheet = spreadsheet;
        this.policy = policy.map(MinMax::rules);
    }

    PlannedPeriod addedTo(PlannedPeriod period) {
        Map<Strategy, Function<State, Decision>> rules = new EnumMap<>(period.rules());
        // Rationing, transfers and shared purchases go by the demand to come, of which these baselines know the recent
        // past.
        Network shipping =
                priced.sendsAhead() || period.real().shared().purchasing().isShared() ? period.lately() : priced;
        rules.put(Strategy.SPREADSHEET, always(spreadsheet.in(period.real()), shipping));
        policy.ifPresent(given -> rules.put(Strategy.POLICY, always(given, shipping)));
        return new PlannedPeriod(period.real(), period.forecast(), period.lately(), rules);
    }

    private static Function<State, Decision> always(OrderUpTo rules, Network shipping) {
        return state -> new Decision(rules, period -> shipping, List.of());
    }
}
