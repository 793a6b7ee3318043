package lateral.run.transfer;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lateral.core.Network;
import lateral.core.TransitRoute;
import lateral.core.Units;
import lateral.solver.engine.Transfers;

/**
 * What one product of a catalogue would send today on routes with a transit time.
 *
 * @param riding its loads if no trip had a charge. Where room is limited they come in slices, since the first units gain most.
 * @param alone those for which it would pay the whole charge itself
 */
public record VanBids(List<Bid> riding, List<Bid> alone) implements Serializable {

    /** The charges that a load is tried at are these shares of its gain, the highest first. */
    private static final double[] TRIED = {0.999, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05};

    private static final int SLICES = 8;

    /** A route by the names of its ends, since products need not have the same warehouses. */
    record Van(String from, String to) implements Serializable {
        static Van of(Network network, TransitRoute route) {
            return new Van(
                    network.warehouse(route.from()).name(),
                    network.warehouse(route.to()).name());
        }
    }

    /**
     * @param lot every part of the quantity is a multiple of this; 0 if any will do
     * @param gain what the load saves after its cost per unit
     * @param offer what it would pay towards the charge, and still go today
     */
    record Bid(Van van, double charge, double limit, double quantity, double lot, double gain, double offer)
            implements Serializable {

        /** What lies between two smaller loads. */
        Bid slice(Transfers.Load less, Transfers.Load more) {
            double added = Math.max(0, more.gain() - less.gain());
            return new Bid(van, charge, limit, more.quantity() - less.quantity(), lot, added, offer * added / gain);
        }
    }

    /** Whether a product has a route with a transit time whose charge or limit it shares with the others. */
    public static boolean areNeeded(Network network) {
        return network.transitRoutes().stream().anyMatch(route -> route.charge() > 0 || Double.isFinite(route.limit()));
    }

    /** @param network with the shortage costs that its targets imply */
    public static VanBids of(Network network) {
        List<Transfers.Load> free = Transfers.today(network.withTransitRoutes(network.transitRoutes().stream()
                .map(route -> withTerms(route, 0, route.limit()))
                .toList()));
        Map<Van, TransitRoute> stated = new HashMap<>();
        network.transitRoutes().forEach(route -> stated.put(Van.of(network, route), route));
        Map<Van, Double> offers = offers(network, free);
        double lot = Math.max(network.transferTerms().pack(), network.units() == Units.WHOLE ? 1 : 0);
        Function<Transfers.Load, Bid> bid = load -> {
            Van van = Van.of(network, load.route());
            TransitRoute route = stated.getOrDefault(van, load.route());
            return new Bid(
                    van,
                    route.charge(),
                    route.limit(),
                    load.quantity(),
                    lot,
                    load.gain(),
                    offers.getOrDefault(van, 0.0));
        };
        Map<Van, List<Transfers.Load>> smaller = smallerLoads(network, free);
        List<Bid> riding = new ArrayList<>();
        for (Transfers.Load load : free) {
            Bid whole = bid.apply(load);
            Transfers.Load less = new Transfers.Load(load.route(), 0, 0);
            for (Transfers.Load more : smaller.getOrDefault(whole.van, List.of())) {
                if (more.quantity() > less.quantity()
                        && more.quantity() < load.quantity()
                        && more.gain() < load.gain()) {
                    riding.add(whole.slice(less, more));
                    less = more;
                }
            }
            riding.add(whole.slice(less, load));
        }
        return new VanBids(riding, Transfers.today(network).stream().map(bid).toList());
    }

    /** What each van with a limit would take if it had less room, the smallest first. */
    private static Map<Van, List<Transfers.Load>> smallerLoads(Network network, List<Transfers.Load> loads) {
        Map<Van, List<Transfers.Load>> smaller = new HashMap<>();
        boolean limited =
                loads.stream().anyMatch(load -> Double.isFinite(load.route().limit()));
        for (int slice = 1; limited && slice < SLICES; slice++) {
            double share = (double) slice / SLICES;
            List<TransitRoute> routes = loads.stream()
                    .map(load -> Double.isFinite(load.route().limit())
                            ? withTerms(load.route(), 0, share * load.quantity())
                            : load.route())
                    .toList();
            Transfers.today(network.withTransitRoutes(routes)).stream()
                    .filter(load -> Double.isFinite(load.route().limit()))
                    .forEach(load -> smaller.computeIfAbsent(Van.of(network, load.route()), first -> new ArrayList<>())
                            .add(load));
        }
        return smaller;
    }

    /** A load that is not urgent offers less than it gains, since at a higher charge it would rather wait. */
    private static Map<Van, Double> offers(Network network, List<Transfers.Load> loads) {
        Map<Van, Double> offers = new HashMap<>();
        for (int step = 0; step < TRIED.length && offers.size() < loads.size(); step++) {
            double share = TRIED[step];
            List<TransitRoute> routes = loads.stream()
                    .map(load -> withTerms(
                            load.route(), share * load.gain(), load.route().limit()))
                    .toList();
            Transfers.today(network.withTransitRoutes(routes))
                    .forEach(load -> offers.putIfAbsent(
                            Van.of(network, load.route()), load.route().charge()));
        }
        return offers;
    }

    static TransitRoute withTerms(TransitRoute route, double charge, double limit) {
        return new TransitRoute(route.from(), route.to(), route.time(), route.cost(), charge, limit);
    }
}
