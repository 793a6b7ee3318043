package lateral.solver.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lateral.core.Network;
import lateral.core.SupplyTree;
import lateral.core.TransitRoute;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The transfers on routes with a transit time, which are decided before a period's orders. The most promising route is loaded first,
 * with the quantity that gains most, and goes if that pays its charge. It is a rule, and no optimum.
 */
public final class Transfers {

    /** A transfer can wait for more news, unless a period's wait would cost this share of its freight. */
    private static final double URGENT = 0.25;

    /** Each narrows the best load by the golden ratio. */
    private static final int STEPS = 16;

    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    /** The promise of a route is judged by a load of this share of the stock that could be sent. */
    private static final double TRIAL = 1e-3;

    /** @param gain what it is expected to save after its cost per unit, and before its route's charge */
    public record Load(TransitRoute route, double quantity, double gain) {}

    private final Outlook outlook;
    private final State state;
    private final StockPolicy policy;
    private final @Nullable Exposure[] exposures;

    /** 1 for a warehouse that has sent, and −1 for one that has received. None does both. */
    private final int[] roles;

    private Transfers(Outlook outlook, State state, StockPolicy policy) {
        this.outlook = outlook;
        this.state = state;
        this.policy = policy;
        exposures = new @Nullable Exposure[outlook.network.size()];
        roles = new int[exposures.length];
    }

    /** Those that the engine makes from a network's opening state, if nothing is held back. */
    public static List<Load> today(Network network) {
        return today(network, (state, orders) -> {});
    }

    /** The same under a policy's hold-back. */
    public static List<Load> today(Network network, StockPolicy policy) {
        return network.transitRoutes().isEmpty()
                ? List.of()
                : make(new Outlook(network), State.opening(network), policy);
    }

    /** The opening state with today's transfers on their way, which is what today's orders find. */
    public static State afterToday(Network network) {
        State state = State.opening(network);
        if (!network.transitRoutes().isEmpty()) {
            make(new Outlook(network), state, (any, orders) -> {});
        }
        return state;
    }

    /** Puts them on their way. */
    static List<Load> make(Outlook outlook, State state, StockPolicy policy) {
        return new Transfers(outlook, state, policy).make();
    }

    private List<Load> make() {
        List<Load> promising = new ArrayList<>();
        for (TransitRoute route : outlook.network.transitRoutes()) {
            double trial = TRIAL * most(route);
            double gain = trial > 0 ? gain(route, trial, route.time()) / trial : 0;
            if (gain > 0) {
                promising.add(new Load(route, 1, gain));
            }
        }
        promising.sort(Comparator.comparingDouble(load -> -load.gain));
        List<Load> loads = new ArrayList<>();
        for (Load candidate : promising) {
            TransitRoute route = candidate.route;
            Load load = best(route);
            if (load.quantity > 0 && load.gain > route.charge() && !mayWait(load)) {
                loads.add(load);
                state.transfer(route, load.quantity);
                roles[route.from()] = 1;
                roles[route.to()] = -1;
                exposures[route.from()] = null;
                exposures[route.to()] = null;
            }
        }
        return loads;
    }

    private double most(TransitRoute route) {
        if (roles[route.from()] < 0 || roles[route.to()] > 0) {
            return 0;
        }
        Network network = outlook.network;
        double kept = Math.max(
                policy.holdBack(route.from()),
                network.warehouse(route.from()).terms().display());
        double room = network.warehouse(route.to()).capacity()
                - state.ownPosition(route.to())
                - state.comingLater(route.to());
        return Math.max(0, Math.min(route.limit(), Math.min(state.sendable(route.from()) - kept, room)));
    }

    private Load best(TransitRoute route) {
        double most = most(route);
        double low = 0;
        double high = most;
        for (int step = 0; high > 0 && step < STEPS; step++) {
            double inner = GOLDEN_RATIO * (high - low);
            if (gain(route, high - inner, route.time()) >= gain(route, low + inner, route.time())) {
                high = low + inner;
            } else {
                low = high - inner;
            }
        }
        Link link = Link.transit(outlook.network, route).in(outlook.network.units());
        Load down = load(route, link.roundDown(high));
        Load up = load(route, link.roundDown(Math.min(most, down.quantity + link.multiple())));
        return up.gain > down.gain ? up : down;
    }

    private Load load(TransitRoute route, double quantity) {
        return new Load(route, quantity, quantity > 0 ? gain(route, quantity, route.time()) : 0);
    }

    /** Stock that is in excess only costs more for waiting. */
    private boolean mayWait(Load load) {
        TransitRoute route = load.route;
        double delay = load.gain - gain(route, load.quantity, route.time() + 1) + load.quantity * holding(route.to());
        return exposure(route.from()).excess < load.quantity / 2
                && unitCost(route) > 0
                && delay < URGENT * (route.charge() + route.cost() * load.quantity);
    }

    /** Within an echelon, a transfer changes only where its stock lies. */
    private double gain(TransitRoute route, double quantity, int time) {
        int from = route.from();
        int to = route.to();
        boolean down = isBelow(to, from);
        boolean up = isBelow(from, to);
        double sender = down ? 0 : exposure(from).cost(-quantity, 0, up ? holding(to) : 0);
        double receiver = up ? 0 : exposure(to).cost(quantity, time, down ? holding(from) : 0);
        return -sender - receiver - quantity * unitCost(route);
    }

    /** The sender buys the unit again, in place of the receiver. Holding is free in transit, which must not be a reason to ship. */
    private double unitCost(TransitRoute route) {
        return route.cost()
                + outlook.tree.price(route.from())
                - outlook.tree.price(route.to())
                + route.time() * holding(route.from());
    }

    private double holding(int warehouse) {
        return outlook.network.warehouse(warehouse).holdingCost();
    }

    private boolean isBelow(int warehouse, int depot) {
        int source = outlook.tree.source(warehouse);
        return source == depot || source != SupplyTree.OUTSIDE && isBelow(source, depot);
    }

    private Exposure exposure(int warehouse) {
        Exposure known = exposures[warehouse];
        if (known == null) {
            known = new Exposure(outlook, state, warehouse);
            exposures[warehouse] = known;
        }
        return known;
    }
}
