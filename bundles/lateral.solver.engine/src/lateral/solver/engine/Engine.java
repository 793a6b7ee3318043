package lateral.solver.engine;

import java.util.List;
import lateral.core.Network;
import lateral.core.Progress;
import lateral.core.Shipment;
import lateral.core.Shortages;
import lateral.solver.flow.internal.Slopes;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The one place that says how a period runs: arrivals, transfers that take time, orders, demand, transshipment. A {@link Ledger} books what came of
 * it. An instance is scratch space for one thread, and {@link #copy} makes another cheaply.
 */
public final class Engine {
    /** A stock this small, as a share of the quantities that it was summed from, is rounding error. */
    private static final double ROUNDING = 1e-12;

    final Network network;

    private final Shipping shipping;
    private final List<ShippingCosts> costs;
    private final long seed;
    private final Transshipment[] turns;
    private final PeriodOutcome outcome;

    /** One for each list of costs; none unless stock can be sent ahead. */
    private final Dispatch[] dispatches;

    /** Ships by the network's own costs. */
    public Engine(Network network, Progress progress) {
        this(network, Shipping.by(network), 0, progress);
    }

    /** @param seed decides the lots between equally cheap shipments */
    public Engine(Network network, Shipping shipping, long seed, Progress progress) {
        this(
                network,
                shipping,
                shipping.networks().stream()
                        .map(priced -> new ShippingCosts(priced, progress))
                        .toList(),
                seed);
    }

    private Engine(Network network, Shipping shipping, List<ShippingCosts> costs, long seed) {
        this.network = network;
        this.shipping = shipping;
        this.costs = costs;
        this.seed = seed;

        turns = costs.stream().map(list -> new Transshipment(list, seed)).toArray(Transshipment[]::new);
        outcome = new PeriodOutcome(network.size());
        dispatches = costs.stream()
                .flatMap(list -> list.outlook.stream())
                .map(Dispatch::new)
                .toArray(Dispatch[]::new);
    }

    public Engine copy() {
        return new Engine(network, shipping, costs, seed);
    }

    /** Whether any of the paper's routes can be worth using. */
    public boolean mayShip() {
        return costs.stream().anyMatch(list -> list.table.hasUsefulRoute());
    }

    /**
     * Moves the state on by one period.
     *
     * @throws IllegalStateException if a decision breaks a term, which is a defect of the policy
     */
    public PeriodOutcome play(State state, StockPolicy policy, double[] demand) {
        Transshipment transshipment = turns[shipping.turnIn(state.period())];
        begin(state, policy);
        state.receive();
        for (int i = 0; i < demand.length; i++) {
            outcome.opening[i] = state.net[i];
            outcome.demand[i] = demand[i];
            outcome.closing[i] = state.net[i] - demand[i];
        }
        transshipment.decide(state, policy, outcome);
        for (int k = 0; k < outcome.shipments.size(); k++) {
            ship(outcome.shipments.get(k));
        }
        if (!outcome.transfers.isEmpty()) {
            outcome.shipments.addAll(outcome.transfers);
        }
        boolean waits = network.shortages() == Shortages.BACKORDERED;
        for (int i = 0; i < demand.length; i++) {
            if (Math.abs(outcome.closing[i]) <= ROUNDING * (Math.abs(outcome.opening[i]) + demand[i])) {
                outcome.closing[i] = 0;
            }
            state.net[i] = waits ? outcome.closing[i] : outcome.leftover(i);
        }
        return outcome;
    }

    /** Of the shipments in the period that a state has just left; null if that needed no solve. */
    @Nullable
    Slopes slopesBefore(State state) {
        return turns[shipping.turnIn(state.period() - 1L)].slopes();
    }

    /** Plays the coming period as far as its orders, which a depot that is short has cut. The outcome holds only those. */
    public PeriodOutcome begin(State state, StockPolicy policy) {
        outcome.transfers.clear();
        if (dispatches.length > 0) {
            dispatches[shipping.turnIn(state.period())].send(state, policy, outcome);
        } else {
            policy.order(state, outcome.orders);
            for (int i = 0; i < outcome.orders.length; i++) {
                outcome.place(state, i);
            }
        }
        return outcome;
    }

    /** The orders that a policy would place in the coming period. The state stays as it is. */
    public double[] wanted(State state, StockPolicy policy) {
        return begin(state.copy(), policy).orders.clone();
    }

    private void ship(Shipment shipment) {
        if (!Link.route(network, shipment.from(), shipment.to()).allows(shipment.quantity())) {
            throw new IllegalStateException(shipment + " breaks a term of its route.");
        }
        outcome.closing[shipment.from()] -= shipment.quantity();
        outcome.closing[shipment.to()] += shipment.quantity();
    }
}
