package lateral.run.transfer;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lateral.core.Network;
import lateral.core.TransitRoute;
import lateral.run.transfer.VanBids.Bid;
import lateral.run.transfer.VanBids.Van;
import lateral.solver.engine.Transfers;

/**
 * One product's share of the charges and limits of the routes with a transit time. The products' limits add up to no more than the
 * route's, so no van is overloaded, whatever each of them then decides.
 *
 * @param seats its own loads of today
 * @param taken the room that those of all products take
 * @param products how many share the rest equally. Without a seat, each of them pays the whole charge.
 */
public record VanShare(Map<Van, Seat> seats, Map<Van, Double> taken, int products) implements Serializable {

    /** @param paid its share of the charge, between 0 and 1 */
    record Seat(double quantity, double paid) implements Serializable {}

    private record Booking(int product, Bid bid, double quantity) {
        /** The first units of a load gain most, so a part is worth at least this. */
        double offer() {
            return bid.offer() * quantity / bid.quantity();
        }
    }

    /**
     * A van's room goes to the best gains per unit, and it runs if their offers pay its charge, which they split by their offers. Room
     * that is left then goes to the loads that pay for a trip by themselves.
     *
     * @return in the order of the bids
     */
    public static List<VanShare> of(List<VanBids> bids) {
        Map<Van, Double> taken = new HashMap<>();
        List<VanShare> shares = bids.stream()
                .map(any -> new VanShare(new HashMap<>(), taken, bids.size()))
                .toList();
        wishes(bids, VanBids::riding).forEach((van, wishes) -> {
            List<Booking> loaded = load(wishes, 0);
            double offered = loaded.stream().mapToDouble(Booking::offer).sum();
            double charge =
                    wishes.stream().mapToDouble(wish -> wish.bid.charge()).max().orElseThrow();
            if (offered >= charge) {
                loaded.forEach(load -> shares.get(load.product).book(load, offered > 0 ? load.offer() / offered : 0));
            }
        });
        wishes(bids, VanBids::alone).forEach((van, wishes) -> {
            wishes.replaceAll(wish -> new Booking(
                    wish.product,
                    wish.bid,
                    wish.quantity - shares.get(wish.product).seat(van).quantity));
            load(wishes, taken.getOrDefault(van, 0.0)).forEach(load -> {
                VanShare own = shares.get(load.product);
                own.book(load, own.seats.containsKey(van) ? 0 : 1);
            });
        });
        return shares;
    }

    /** Each van's in the order of the products. */
    private static Map<Van, List<Booking>> wishes(List<VanBids> bids, Function<VanBids, List<Bid>> kind) {
        Map<Van, List<Booking>> wishes = new HashMap<>();
        for (int product = 0; product < bids.size(); product++) {
            for (Bid bid : kind.apply(bids.get(product))) {
                wishes.computeIfAbsent(bid.van(), first -> new ArrayList<>())
                        .add(new Booking(product, bid, bid.quantity()));
            }
        }
        return wishes;
    }

    private static List<Booking> load(List<Booking> wishes, double taken) {
        double room =
                wishes.stream().mapToDouble(wish -> wish.bid.limit()).min().orElse(0) - taken;
        wishes.sort(Comparator.comparingDouble(wish -> -wish.bid.gain() / wish.bid.quantity()));
        List<Booking> loaded = new ArrayList<>();
        for (Booking wish : wishes) {
            double lot = wish.bid.lot();
            double quantity = Math.min(wish.quantity, lot > 0 ? lot * Math.floor(room / lot * (1 + 1e-14)) : room);
            if (quantity > 0) {
                loaded.add(new Booking(wish.product, wish.bid, quantity));
                room -= quantity;
            }
        }
        return loaded;
    }

    private Seat seat(Van van) {
        return seats.getOrDefault(van, new Seat(0, 1));
    }

    private void book(Booking load, double paid) {
        seats.merge(
                load.bid.van(),
                new Seat(load.quantity, paid),
                (first, more) -> new Seat(first.quantity + more.quantity, first.paid + more.paid));
        taken.merge(load.bid.van(), load.quantity, (a, b) -> a + b);
    }

    /**
     * The product's routes, with its share in place of each charge and limit. A van that runs counts on its loads. So where the product
     * would now leave its seat empty, because another van has fallen away, it gets just that seat, and for nothing.
     *
     * @param network the one that it has bid with
     */
    public List<TransitRoute> routes(Network network) {
        List<TransitRoute> shared = network.transitRoutes().stream()
                .map(route -> {
                    Van van = Van.of(network, route);
                    double spare = Math.max(0, route.limit() - taken.getOrDefault(van, 0.0));
                    return VanBids.withTerms(
                            route, seat(van).paid * route.charge(), seat(van).quantity + spare / products);
                })
                .toList();
        Set<TransitRoute> used = Transfers.today(network.withTransitRoutes(shared)).stream()
                .map(Transfers.Load::route)
                .collect(Collectors.toSet());
        return shared.stream()
                .map(route -> {
                    Seat seat = seat(Van.of(network, route));
                    return seat.paid < 1 && !used.contains(route) ? VanBids.withTerms(route, 0, seat.quantity) : route;
                })
                .toList();
    }
}
