package lateral.run.backtest;

import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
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
import lateral.solver.engine.OrderUpTo;
import lateral.solver.engine.Shipping;
import lateral.solver.engine.State;
import lateral.solver.engine.StockPolicy;
import lateral.solver.levels.buying.Bid;
import lateral.solver.levels.buying.Bidder;
import lateral.solver.levels.buying.Purchase;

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
        Map<Strategy, CompletableFuture<Ledger>> running = new EnumMap<>(Strategy.class);
        turns(period)
                .forEach((strategy, turn) -> running.put(
                        strategy, CompletableFuture.supplyAsync(() -> turn.get().play(), executor)));
        Map<Strategy, Ledger> ledgers = new EnumMap<>(Strategy.class);
        running.forEach((strategy, ledger) -> ledgers.put(strategy, ledger.join()));
        return ledgers;
    }

    /** Each decides only when it is asked. */
    Map<Strategy, Supplier<Turn>> turns(PlannedPeriod period) {
        if (network.horizon() == Horizon.SINGLE) {
            states.clear();
        }
        Map<Strategy, Supplier<Turn>> turns = new EnumMap<>(Strategy.class);
        period.rules().forEach((strategy, rule) -> {
            State state = states.compute(
                    strategy, (any, before) -> seenFrom(period.real(), before == null ? start(period.real()) : before));
            turns.put(strategy, () -> new Turn(state, rule.apply(state), period.real()));
        });
        return turns;
    }

    /** One strategy in one period. */
    final class Turn {
        private final State state;
        private final Decision decision;
        private final RealPeriod period;
        private final Network shipping;
        private final OrderUpTo policy;
        private final Engine engine;

        /** A warehouse whose demand is unknown sends nothing and is not booked. It orders only what is meant for later periods. */
        private Turn(State state, Decision decision, RealPeriod period) {
            this.state = state;
            this.decision = decision;
            this.period = period;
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
            policy = decision.policy().withLevels(levels).withHoldBack(holdBack);
            // Rationing and transfers look at the order days, which a decision of an earlier period has seen from
            // there.
            shipping = decision.shipping().apply(period.index());
            engine = new Engine(
                    network,
                    Shipping.by(network.sendsAhead() ? period.withItsDays(shipping) : shipping),
                    period.settings().seed(),
                    Progress.NONE);
        }

        /** @param given whether it is the planner's own policy */
        Bid bid(boolean given) {
            Network seen = period.shared()
                    .withDemand(shipping.demand())
                    .withRoutes(shipping.routes())
                    .withTransitRoutes(shipping.transitRoutes());
            Bidder bidder = new Bidder(seen, shipping, decision.plan(), period.settings(), Progress.NONE);
            double[] wanted = engine.wanted(state, policy);
            return given
                    ? bidder.bidAsGiven(state.asOpeningOf(seen), wanted)
                    : bidder.bid(state.asOpeningOf(seen), wanted);
        }

        Ledger play() {
            return booked(policy);
        }

        Ledger play(Purchase purchase) {
            return purchase.paidIn(booked(purchase.instead(policy, network)));
        }

        private Ledger booked(StockPolicy orders) {
            return new Ledger(network).book(engine.play(state, orders, period.demand()), i -> !period.unknown()[i]);
        }
    }
}
