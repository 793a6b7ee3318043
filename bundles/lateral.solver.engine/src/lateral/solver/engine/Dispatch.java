package lateral.solver.engine;

import java.util.Arrays;
import lateral.core.Shipment;
import org.eclipse.jdt.annotation.Nullable;

/** What leaves before demand is known: transfers, and then the orders, upstream first. An instance is scratch space for one thread. */
final class Dispatch {

    final Outlook outlook;
    private final @Nullable Rationing[] depots;

    Dispatch(Outlook outlook) {
        this.outlook = outlook;
        depots = new @Nullable Rationing[outlook.network.size()];
        Arrays.setAll(depots, i -> outlook.tree.isDepot(i) ? new Rationing(outlook, i) : null);
    }

    void send(State state, StockPolicy policy, PeriodOutcome outcome) {
        if (!outlook.network.transitRoutes().isEmpty()) {
            for (Transfers.Load load : Transfers.make(outlook, state, policy)) {
                outcome.transfers.add(
                        new Shipment(load.route().from(), load.route().to(), load.quantity()));
            }
        }
        policy.order(state, outcome.orders);
        for (int i : outlook.tree.upstreamFirst()) {
            outcome.place(state, i);
            Rationing depot = depots[i];
            if (depot != null) {
                depot.fit(state, outcome.orders);
            }
        }
    }
}
