package lateral.run.backtest;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.ForecastPaths;
import lateral.forecast.PlainRules;
import lateral.run.ComingForecast.Reach;
import lateral.run.PlanningProblem;
import lateral.run.backtest.RealDemand.RealPeriod;
import lateral.solver.engine.State;
import lateral.solver.levels.Planner;
import lateral.solver.levels.Settings;
import lateral.solver.levels.buying.OrderCycle;

/**
 * Finds every strategy's decision for one period. Levels do not depend on the stock that earlier periods left, so several
 * threads may plan different periods at once. Orders along paths do, and have to wait for that stock.
 */
final class PeriodPlanner {
    /** Proving the last digits of hundreds of plans takes a quarter of the time, and changes no figure that matters. */
    private static final double TOLERANCE = 1e-4;
    /** Targets and steady levels with lead times take many solves each, and their cost is flat around its minimum. */
    private static final double ROUGH_TOLERANCE = 1e-2;
    /** Such levels are fitted anew once the history has grown by this factor, since one more period barely moves them. */
    private static final double GROWTH = 1.1;

    /** @param lately the network with the demand of the last few like periods */
    record PlannedPeriod(
            RealPeriod real, Forecast forecast, Network lately, Map<Strategy, Function<State, Decision>> rules) {}

    /** The model's own levels on a plain history of so many periods. */
    private record SteadyFit(int periods, Decision plan, Decision alone) {}

    private final Network network;
    private final boolean hasForecast;
    private final PlainRules rules;
    final RealDemand real;
    private final Settings settings;
    private final boolean listed;
    private final Progress progress;
    private final Decision fixed;
    /** For the baselines that are planned anew in each period: a target would only make them waste demand. */
    final Network priced;

    private Optional<SteadyFit> latest = Optional.empty();

    /** @param first the first period that will be planned */
    PeriodPlanner(Network network, boolean hasForecast, Series sales, int first, Settings settings, Progress progress) {
        real = new RealDemand(network, sales, settings.withThreads(1));
        this.network = real.in(first).network();
        this.hasForecast = hasForecast;
        this.settings = settings;
        this.progress = progress::isCancelled;
        listed = sales.warehouses().length == network.size();
        rules = new PlainRules(sales);
        Planner fitting = new Planner(steady(first), settingsFor(steady(first)), progress);
        fixed = Decision.best(fitting);
        priced = fitting.withImpliedShortageCosts();
    }

    /** Must be called for the periods in their order. What it gives may run on any thread. */
    Supplier<PlannedPeriod> plan(int index, ForecastPaths forecast) {
        Optional<SteadyFit> steady = hasForecast || !isDear(network) ? Optional.empty() : Optional.of(refitted(index));
        return () -> {
            RealPeriod period = real.in(index);
            Network expected = hasForecast
                    ? OrderCycle.usual(PlanningProblem.forecast(period.shared(), forecast))
                    : PlanningProblem.forecast(period.network(), forecast);
            Map<Strategy, Function<State, Decision>> decisions = new EnumMap<>(Strategy.class);
            Function<State, Decision> plan =
                    steady.map(fit -> always(fit.plan())).orElseGet(() -> rule(expected, this::best));
            decisions.put(Strategy.PLAN, plan);
            decisions.put(
                    Strategy.ALONE,
                    network.hasRoutes()
                            ? steady.map(fit -> always(fit.alone())).orElseGet(() -> rule(expected, this::alone))
                            : plan);
            decisions.put(Strategy.FIXED, always(fixed));
            int reach = network.hasOrderTerms() || network.sendsAhead()
                    ? Reach.ofOrders(network).useful()
                    : network.longestLeadTime() + 1;
            Network today = period.withItsDays(priced);
            Network lately = PlanningProblem.forecast(today, rules.recent(index, reach));
            decisions.put(Strategy.RECENT, rule(lately, this::best));
            decisions.put(Strategy.FORESIGHT, foresight(today, period, reach));
            return new PlannedPeriod(period, forecast.first(), lately, decisions);
        };
    }

    private Function<State, Decision> foresight(Network today, RealPeriod period, int reach) {
        if (network.linksPeriods()) {
            return rule(
                    today.withDemand(today.demand()
                            .withPaths(
                                    IntStream.range(period.index(), period.index() + reach)
                                            .mapToObj(index -> RealDemand.scenario(real.foreseen(index)))
                                            .toList(),
                                    index -> network.warehouse(index).leadTime())),
                    this::best);
        }
        Planner planner = planner(today.withDemand(today.demand().withHistory(RealDemand.scenario(period.demand()))));
        return always(Decision.of(planner.optimize(period.demand()).evaluation(), planner));
    }

    private static Function<State, Decision> rule(Network expected, Function<Network, Decision> decide) {
        if (!expected.linksPeriods() && expected.demand().paths().isEmpty()) {
            return always(decide.apply(expected));
        }
        // Without routes, two strategies follow one rule from equal states.
        Map<List<Warehouse>, Decision> decided = new ConcurrentHashMap<>();
        return state -> {
            Network opening = state.asOpeningOf(expected);
            return decided.computeIfAbsent(opening.warehouses(), any -> decide.apply(opening));
        };
    }

    private static Function<State, Decision> always(Decision decision) {
        return state -> decision;
    }

    private SteadyFit refitted(int index) {
        if (latest.isEmpty() || index >= GROWTH * latest.get().periods()) {
            Network known = steady(index);
            Decision plan = latest.isEmpty() ? fixed : best(known);
            latest = Optional.of(new SteadyFit(index, plan, network.hasRoutes() ? alone(known) : plan));
        }
        return latest.get();
    }

    private Decision best(Network expected) {
        return Decision.best(planner(expected));
    }

    /** Where only the routes can meet a target, the warehouses go by the shortage costs that it implies. */
    private Decision alone(Network expected) {

        try {
            return best(expected.withoutRoutes());
        } catch (UnsolvableException unsolvable) {
            if (unsolvable.reason() != UnsolvableException.Reason.INFEASIBLE) {
                throw unsolvable;
            }
            return best(planner(expected).withImpliedShortageCosts().withoutRoutes());
        }
    }

    private Network steady(int index) {
        return network.withDemand(
                network.demand().withHistory(rules.allBefore(index).scenarios()));
    }

    private Planner planner(Network expected) {
        return new Planner(expected, settingsFor(expected).withThreads(1), progress);
    }

    private Settings settingsFor(Network expected) {
        if (settings.tolerance().isEmpty() && isDear(expected)) {
            return settings.withTolerance(ROUGH_TOLERANCE);
        }
        return settings.tolerance().isEmpty() && listed ? settings.withTolerance(TOLERANCE) : settings;
    }

    private static boolean isDear(Network expected) {
        return expected.hasTargets()
                || expected.linksPeriods() && expected.demand().paths().isEmpty();
    }
}
