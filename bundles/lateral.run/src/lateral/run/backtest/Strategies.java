package lateral.run.backtest;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.SupplyTree;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.run.backtest.RealDemand.RealPeriod;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;

/** Plays the engine for every strategy, each on a state of its own. All start alike, and meet the same demand. */
final class Strategies {
    private final Network network;
    private final SupplyTree tree;
    private final History recent;

    private final Map<Strategy, State> states = new EnumMap<>(Strategy.class);

    /** @param recent the demand just before the first period that is played */
    Strategies(Network network, History recent) {
        this.network = network;
        this.recent = recent;
        tree = SupplyTree.of(network);
    }

    private State start(RealPeriod first) {
        return network.linksPeriods() ? withUsualOrders(first.network()) : State.opening(first.network());
    }

    /** Order days go by the calendar, which a history with holidays does not follow period by period. */
    private State seenFrom(RealPeriod period, State state) {
        return network.hasOrderTerms() || network.sendsAhead()
                ? State.opening(state.asOpeningOf(period.network()))
                        .drawing(period.settings().seed())
                : state;
    }

    /** The model's stock is today's, which says nothing of the past. Each period until a first order can come has the usual demand, at a depot that of its chain. */
    private State withUsualOrders(Network first) {
        State state = State.empty(first, 0);
        Demand laws = first.demand().withHistory(recent);
        double[] means = tree.echelons(IntStream.range(0, network.size())
                .mapToDouble(i -> laws.distribution(i).mean())
                .toArray());
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = first.warehouse(i);
            double usual = network.units() == Units.WHOLE ? Math.rint(means[i]) : means[i];
            int periods = warehouse.leadTime() + warehouse.terms().days().next(0);
            for (int ahead = 0; ahead < periods; ahead++) {
                state.expect(
                        i,
                        Math.min(ahead, warehouse.leadTime()),
                        Math.min(usual, Math.floor(warehouse.capacity() / periods)));
            }
        }
        return state;
    }

    /** The strategies do not affect each other, so the executor may run them side by side. */
    Map<Strategy, Ledger> play(PlannedPeriod period, Executor executor) {
        if (network.horizon() == Horizon.SINGLE) {
            states.clear();
        }
        Map<Strategy, CompletableFuture<Ledger>> running = new EnumMap<>(Strategy.class);
        period.rules().forEach((strategy, rule) -> {
            State state = states.compute(
                    strategy, (any, before) -> seenFrom(period.real(), before == null ? start(period.real()) : before));
            running.put(
                    strategy,
                    CompletableFuture.supplyAsync(() -> play(state, rule.apply(state), period.real()), executor));
        });
        Map<Strategy, Ledger> ledgers = new EnumMap<>(Strategy.class);
        running.forEach((strategy, ledger) -> ledgers.put(strategy, ledger.join()));
        return ledgers;
    }

    /** A warehouse whose demand is unknown sends nothing and is not booked. It orders only what is meant for later periods. */
    private Ledger play(State state, Decision decision, RealPeriod period) {
        double[] levels = decision.policy().levels().clone();
        double[] holdBack = decision.policy().holdBack().clone();
        for (int i = 0; i < levels.length; i++) {
            if (period.unknown()[i]) {
                Warehouse site = network.warehouse(i);
                levels[i] = site.leadTime() > 0 || tree.isDepot(i) || site.hasTerms() && network.stocksAhead()
                        ? levels[i]
                        : 0;
                holdBack[i] = Double.POSITIVE_INFINITY;
            }
        }
        // Rationing and transfers look at the order days, which a decision of an earlier period has seen from there.
        Network shipping = decision.shipping().apply(period.index());
        Engine engine = new Engine(
                network,
                Shipping.by(network.sendsAhead() ? period.withItsDays(shipping) : shipping),
                period.settings().seed(),
                Progress.NONE);
        return new Ledger(network)
                .book(
                        engine.play(
                                state, decision.policy().withLevels(levels).withHoldBack(holdBack), period.demand()),
                        i -> !period.unknown()[i]);
    }
}
