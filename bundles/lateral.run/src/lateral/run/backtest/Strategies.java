package lateral.run.backtest;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Units;
import lateral.core.Warehouse;
import lateral.core.demand.Demand;
import lateral.core.demand.History;
import lateral.run.backtest.PeriodPlanner.PlannedPeriod;
import lateral.run.backtest.RealDemand.RealPeriod;
import lateral.solver.engine.Engine;
import lateral.solver.engine.Ledger;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;

/** Plays the engine for every strategy, each on a state of its own. All start alike, and meet the same demand. */
final class Strategies {
    private final Network network;
    private final State start;
    private final Map<Strategy, State> states = new EnumMap<>(Strategy.class);

    /** @param recent the demand just before the first period that is played */
    Strategies(Network network, History recent) {
        this.network = network;
        start = network.linksPeriods() ? withUsualOrders(network.demand().withHistory(recent)) : State.opening(network);
    }

    /** The model's stock is today's, which says nothing of the past. Each period of a lead time brings the usual demand. */
    private State withUsualOrders(Demand recent) {
        State state = State.empty(network, 0);
        for (int i = 0; i < network.size(); i++) {
            Warehouse warehouse = network.warehouse(i);
            double mean = recent.distribution(i).mean();
            double usual = network.units() == Units.WHOLE ? Math.rint(mean) : mean;
            for (int ahead = 0; ahead < warehouse.leadTime(); ahead++) {
                state.expect(i, ahead, Math.min(usual, Math.floor(warehouse.capacity() / warehouse.leadTime())));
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
            State state = states.computeIfAbsent(strategy, first -> start.copy());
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
                levels[i] = network.warehouse(i).leadTime() > 0 ? levels[i] : 0;
                holdBack[i] = Double.POSITIVE_INFINITY;
            }
        }
        Engine engine = new Engine(
                network,
                Shipping.by(decision.shipping().apply(period.index())),
                period.settings().seed(),
                Progress.NONE);
        return new Ledger(network)
                .book(engine.play(state, new OrderUpTo(levels, holdBack), period.demand()), i -> !period.unknown()[i]);
    }
}
