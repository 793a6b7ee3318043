package lateral.solver.levels.review;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.demand.History;
import lateral.solver.engine.Engine;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.levels.Evaluation;
import lateral.solver.levels.Planner;
import lateral.solver.levels.internal.orders.ComingDemand;
import lateral.solver.levels.internal.work.Cancelled;
import lateral.solver.levels.internal.work.Job;

/**
 * The coming periods of a network in which none depends on another. Each is planned as today's was, so no rule has to stand in for
 * that. If the period does not repeat, each starts from the network's stock.
 */
final class SeparatePeriods {
    private record PeriodPlan(State opening, OrderUpTo levels, Engine engine) {}

    private final Job job;
    private final List<PeriodPlan> plans = new ArrayList<>();

    SeparatePeriods(Job job, Planner today, Evaluation plan, int periods) {
        this.job = job;
        boolean alike =
                job.network().demand().paths().isEmpty() && !job.network().hasOrderTerms();
        Map<Network, Engine> engines = new IdentityHashMap<>();
        for (int period = 0; period < periods; period++) {
            Cancelled.check(job.progress());
            Network own = seenFrom(period);
            Planner planner =
                    alike || period == 0 ? today : new Planner(own, job.settings(), job.progress()::isCancelled);
            plans.add(new PeriodPlan(
                    State.opening(own),
                    OrderUpTo.of(
                            planner == today
                                    ? plan.levels()
                                    : planner.optimize().levels()),
                    engines.computeIfAbsent(
                            planner.shippingIn(period),
                            priced -> new Engine(
                                    job.network(),
                                    Shipping.by(priced),
                                    job.settings().seed(),
                                    job.progress()))));
        }
    }

    private Network seenFrom(int period) {
        Network network = job.network();
        List<History> paths = network.demand().paths();
        return network.withDemand(
                        paths.isEmpty() ? network.demand() : network.demand().withHistory(paths.get(period)))
                .withWarehouses(network.warehouses().stream()
                        .map(site -> site.withTerms(site.terms()
                                .withDays(site.terms().days().seenFrom(period))
                                .withFixedOrders(
                                        site.terms().fixedOrders().containsKey(period)
                                                ? Map.of(
                                                        0,
                                                        site.terms()
                                                                .fixedOrders()
                                                                .getOrDefault(period, 0.0))
                                                : Map.of())))
                        .toList());
    }

    void play(ComingDemand demand, PlanAhead.Onlooker onlooker) {
        for (int path = 0; path < demand.count(); path++) {
            Cancelled.check(job.progress());
            double[][] coming = demand.path(path, plans.size());
            State state = plans.get(0).opening.copy();
            for (int period = 0; period < coming.length; period++) {
                PeriodPlan plan = plans.get(period);
                state = job.network().horizon() == Horizon.SINGLE ? plan.opening.copy() : state;
                onlooker.see(path, period, coming[period], plan.engine.play(state, plan.levels, coming[period]), state);
            }
        }
    }
}
