package lateral.solver.levels.buying;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.OrderDays;
import lateral.core.Supplier;
import lateral.core.SupplyTree;
import lateral.core.Turnover;
import lateral.core.Warehouse;

/** How many periods an order with a supplier's set-up cost or least value lasts: usually, and what else is worth trying today. */
public final class OrderCycle {
    private static final int LONGEST = 180;

    /** Of the usual cycle. The first stands for the next order day. */
    private static final double[] SHARES = {0, 0.25, 0.5, 0.75, 1, 1.5};

    /** The place of the usual cycle among them. */
    static final int USUAL = 4;

    private OrderCycle() {}

    public static boolean appliesTo(Network network) {
        return network.horizon() == Horizon.REPEATING && network.purchasing().hasSupplierTerms();
    }

    /** This product's part in the turnover of each buyer's order. */
    public static Map<String, Turnover> turnovers(Network network) {
        double[] means = SupplyTree.of(network)
                .echelons(IntStream.range(0, network.size())
                        .mapToDouble(i -> network.demand().distribution(i).mean())
                        .toArray());
        Map<String, Turnover> turnovers = new HashMap<>();
        for (int i = 0; i < means.length; i++) {
            Warehouse site = network.warehouse(i);
            if (site.source().isEmpty()) {
                turnovers.put(site.name(), new Turnover(site.orderingCost() * means[i], site.holdingCost() * means[i]));
            }
        }
        return turnovers;
    }

    /** The network's, or else its own. Kept with it, they give the same cycles under any other demand. */
    public static Map<String, Turnover> knownTurnovers(Network network) {
        Map<String, Turnover> known = network.purchasing().turnovers();
        return known.isEmpty() && appliesTo(network) ? turnovers(network) : known;
    }

    /** Harris's economic cycle for the whole order, or the time in which it sells its least value. */
    private static double usualPeriods(Network network, Warehouse buyer) {
        Turnover turnover = knownTurnovers(network).getOrDefault(buyer.name(), new Turnover(0, 0));
        Supplier supplier = network.purchasing().supplier().orElseThrow();
        double setup = network.purchasing().setupAt(buyer);
        double economic =
                setup > 0 && turnover.value() + turnover.holding() > 0 ? Math.sqrt(2 * setup / turnover.holding()) : 0;
        return Math.min(LONGEST, Math.max(economic, turnover.value() > 0 ? supplier.minValue() / turnover.value() : 0));
    }

    /** The days of each cycle that is tried, from the next order day on. Without a supplier's terms there are only the buyer's own. */
    static List<OrderDays> tried(Network network, int i) {
        Warehouse site = network.warehouse(i);
        OrderDays own = site.terms().days();
        if (!appliesTo(network) || site.source().isPresent()) {
            return List.of(own);
        }
        double cycles = Math.max(usualPeriods(network, site), site.terms().longestGap()) / own.cycle();
        long usual = cycles < 0.75 ? 0 : Math.round(cycles);
        return Arrays.stream(SHARES)
                .mapToLong(
                        share -> share > 1 ? Math.max(usual + 1, Math.round(share * usual)) : Math.round(share * usual))
                .mapToObj(count -> count == 0 || count == 1 && own.places().size() == 1
                        ? own
                        : OrderDays.every((int) count * own.cycle(), own.next(0)))
                .toList();
    }

    /** The product as if it were bought alone, and on its order's usual cycle. */
    public static Network usual(Network network) {
        return network.purchasing().isShared()
                ? withDays(network, USUAL).withPurchasing(network.purchasing().unshared())
                : network;
    }

    /** With the longest cycle that is tried. */
    public static Network longest(Network network) {
        return withDays(network, SHARES.length - 1);
    }

    private static Network withDays(Network network, int place) {
        return !appliesTo(network)
                ? network
                : network.withWarehouses(IntStream.range(0, network.size())
                        .mapToObj(i -> {
                            List<OrderDays> days = tried(network, i);
                            Warehouse site = network.warehouse(i);
                            return site.withTerms(site.terms().withDays(days.get(Math.min(place, days.size() - 1))));
                        })
                        .toList());
    }
}
