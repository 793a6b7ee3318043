package lateral.solver.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Shipment;
import lateral.core.Warehouse;

/**
 * Shipments that keep to charges, limits and packs. A trip is made only if it saves more than it costs, so no period is
 * dearer than without shipping. The choice is greedy: the cheapest trips would take a mixed-integer programme in every period.
 */
final class PayingTrips {
    private record Offer(Shipment load, double gain) {}

    private final ShippingCosts costs;
    private final double[] balance;
    private final double[] sendable;
    private final double[] ceiling;
    private final List<Shipment> loads = new ArrayList<>();
    private final Set<Integer> usedRoutes = new HashSet<>();
    private double gain;

    private PayingTrips(ShippingCosts costs, StockPolicy policy, PeriodOutcome outcome) {
        this.costs = costs;
        balance = outcome.closing.clone();
        sendable = new double[balance.length];
        ceiling = new double[balance.length];
        for (int i = 0; i < balance.length; i++) {
            Warehouse warehouse = costs.network.warehouse(i);
            sendable[i] = policy.holdBack(i) > 0 ? balance[i] - policy.holdBack(i) : outcome.opening[i];
            // As in the redistribution, a warehouse that starts every period at its level does not end one above it.
            boolean refills = costs.network.horizon() == Horizon.REPEATING && costs.refills[i];
            ceiling[i] = refills ? Math.max(0, outcome.opening[i]) : warehouse.capacity();
        }
    }

    /**
     * The better of two plans. One starts from the outcome's shipments, which are the best without terms and suit small
     * charges. The other starts from nothing, and so gathers the loads into fewer trips.
     */
    static List<Shipment> near(ShippingCosts costs, StockPolicy policy, PeriodOutcome outcome) {
        PayingTrips trimmed = new PayingTrips(costs, policy, outcome);
        outcome.shipments.forEach(free -> trimmed.take(trimmed.offer(free.from(), free.to(), free.quantity())));
        trimmed.serveShortages();
        PayingTrips afresh = new PayingTrips(costs, policy, outcome);
        afresh.serveShortages();
        return (afresh.gain > trimmed.gain ? afresh : trimmed).loads;
    }

    /** The dearest shortage first, each from the senders that gain most. */
    private void serveShortages() {
        List<Integer> shortages = IntStream.range(0, balance.length)
                .filter(i -> balance[i] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -endCost(i, balance[i])))
                .toList();
        for (int to : shortages) {
            for (boolean served = true; served && balance[to] < 0; ) {
                Offer best = new Offer(new Shipment(to, to, 0), 0);
                for (int from = 0; from < balance.length; from++) {
                    if (balance[from] > 0 && costs.table.isUseful(from, to)) {
                        best = better(best, offer(from, to, Math.min(balance[from], -balance[to])));
                    }
                }
                served = take(best);
            }
        }
    }

    /** The better of the whole packs on both sides of a quantity. */
    private Offer offer(int from, int to, double wanted) {
        Link link = Link.route(costs.network, from, to);
        double most = usedRoutes.contains(from * balance.length + to)
                ? 0
                : Math.min(sendable[from], ceiling[to] - balance[to]);
        double down = link.roundDown(Math.min(wanted, most));
        double up = link.roundDown(Math.min(down + link.multiple(), most));
        return better(priced(new Shipment(from, to, down), link), priced(new Shipment(from, to, up), link));
    }

    private Offer priced(Shipment load, Link link) {
        int from = load.from();
        int to = load.to();
        double saved = endCost(from, balance[from])
                - endCost(from, balance[from] - load.quantity())
                + endCost(to, balance[to])
                - endCost(to, balance[to] + load.quantity());
        return new Offer(load, saved - costs.table.routeCost(from, to) * load.quantity() - link.charge());
    }

    private static Offer better(Offer first, Offer second) {
        return second.gain > first.gain ? second : first;
    }

    private boolean take(Offer offer) {
        Shipment load = offer.load;
        boolean pays = load.quantity() > 0 && offer.gain > 0;
        if (pays) {
            loads.add(load);
            usedRoutes.add(load.from() * balance.length + load.to());
            sendable[load.from()] -= load.quantity();
            balance[load.from()] -= load.quantity();
            balance[load.to()] += load.quantity();
            gain += offer.gain;
        }
        return pays;
    }

    private double endCost(int warehouse, double net) {
        return net > 0 ? costs.table.leftoverCost(warehouse) * net : -costs.table.shortageCost(warehouse) * net;
    }
}
