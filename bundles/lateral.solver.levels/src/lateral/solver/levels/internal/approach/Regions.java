package lateral.solver.levels.internal.approach;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import lateral.core.Horizon;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Units;
import lateral.core.UnsolvableException;
import lateral.core.UnsolvableException.Reason;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.flow.internal.CostTable;
import lateral.solver.levels.internal.convex.Region;
import lateral.solver.levels.internal.convex.Vectors;
import lateral.solver.levels.internal.work.Job;

/** The levels that each question allows. Each is a finite box, because a lower bound can be proven only over one. */
public final class Regions {
    /** Beyond this, a total no longer shows one more unit, and rounding error hides the demand. */
    private static final double LARGEST_TOTAL = 1e15;

    private Regions() {}

    /** Between stock and capacity, and no higher than all the demand that a warehouse could ever serve. */
    public static Region forOptimum(Job job) {
        Network network = job.network();
        double[] mostDemand = new double[job.size()];
        Arrays.setAll(mostDemand, i -> mostDemand(network.demand().distribution(i)));
        double[] lower = new double[job.size()];
        double[] upper = new double[job.size()];
        for (int i = 0; i < lower.length; i++) {
            lower[i] = leastLevel(network, i);
            int periods = network.warehouse(i).leadTime() + 1;
            double useful = Math.max(lower[i], periods * mostUseful(job, i, mostDemand));
            upper[i] = Math.min(mostLevel(network, i), isWhole(network) ? Math.ceil(useful) : useful);
            if (Double.isInfinite(upper[i])) {
                throw new UnsolvableException(
                        Reason.NO_FINITE_OPTIMUM,
                        "More stock at " + network.warehouse(i).name() + " always lowers the cost, so no level is best."
                                + " Give it a capacity, or a higher ordering or holding cost.");
            }
        }
        return region(network, lower, upper, OptionalDouble.empty());
    }

    /** In the long run the stock on hand is used up, so there it does not hold a level up. */
    public static double leastLevel(Network network, int i) {
        return network.horizon() == Horizon.REPEATING ? 0 : network.warehouse(i).position();
    }

    /** The capacity, unless what is on order overfills it. A depot's level counts more than its own stock. */
    public static double mostLevel(Network network, int i) {
        Optional<String> name = Optional.of(network.warehouse(i).name());
        if (Double.isFinite(network.warehouse(i).capacity())
                && network.warehouses().stream().anyMatch(site -> site.source().equals(name))) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.max(network.warehouse(i).capacity(), leastLevel(network, i));
    }

    private static double mostDemand(Distribution law) {
        double largest = law.quantile(1);
        return Double.isFinite(largest) ? largest : law.quantile(Math.nextDown(1.0));
    }

    /** Infinite if a spare unit costs nothing and can serve demand that has no upper limit. */
    private static double mostUseful(Job job, int from, double[] mostDemand) {
        CostTable costs = job.costs();
        double ordering = job.network().warehouse(from).orderingCost();
        // A backorder must be bought in any case, and may wait for long.
        boolean waits = job.network().shortages() == Shortages.BACKORDERED;
        double reachable = 0;
        boolean spareIsFree = false;
        boolean servesEndlessDemand = false;
        for (int to = 0; to < mostDemand.length; to++) {
            boolean direct = to == from || (waits ? job.network().routes().isOpen(from, to) : costs.isUseful(from, to));
            // From period to period, leftovers can be relayed to warehouses that no route reaches directly.
            reachable += direct || waits || costs.needsShelves() ? mostDemand[to] : 0;
            double delivered = ordering + costs.routeCost(from, to);
            // If the period repeats, a higher level makes room for a spare unit only on its own shelf.
            boolean canHold = job.network().horizon() == Horizon.REPEATING ? to == from : direct;
            spareIsFree |= canHold && delivered + costs.leftoverCost(to) <= 0;
            servesEndlessDemand |= direct
                    && delivered
                            < costs.shortageCost(to)
                                    + (waits ? job.network().warehouse(to).orderingCost() : 0)
                    && Double.isInfinite(job.network().demand().distribution(to).quantile(1));
        }
        return spareIsFree && servesEndlessDemand ? Double.POSITIVE_INFINITY : reachable;
    }

    /** The levels that the whole supply, and nothing else, can raise the stock to. */
    public static Region forSupply(Network network, double supply) {
        if (!(supply >= 0 && Double.isFinite(supply))) {
            throw new IllegalArgumentException("A supply must be zero or more.");
        }
        double[] stock =
                network.warehouses().stream().mapToDouble(Warehouse::position).toArray();
        double[] upper = new double[stock.length];
        Arrays.setAll(
                upper, i -> Math.max(stock[i], Math.min(network.warehouse(i).capacity(), stock[i] + supply)));
        double total = Vectors.sum(stock) + supply;
        if (total > LARGEST_TOTAL) {
            throw new UnsolvableException(
                    Reason.TOO_LARGE,
                    "Stock and supply add up to more than 1e15 units, which is too many to share out exactly. Count in"
                            + " larger units.");
        }
        if (isWhole(network) && Math.abs(total - Math.rint(total)) > 1e-9) {
            throw infeasible("Levels are whole, but the stock and the supply add up to " + plain(total) + ".");
        }
        Region region = region(network, stock, upper, OptionalDouble.of(isWhole(network) ? Math.rint(total) : total));
        if (region.isEmpty()) {
            double room = room(network);
            throw infeasible(
                    supply > room
                            ? "A supply of " + plain(supply) + " does not fit: the capacities leave room for "
                                    + plain(room) + "."
                            : "A supply of " + plain(supply) + " cannot raise every stock to a whole level.");
        }
        return region;
    }

    /** The largest supply that fits. */
    public static double room(Network network) {
        return network.warehouses().stream()
                .mapToDouble(
                        w -> Math.max(0, (isWhole(network) ? Math.floor(w.capacity()) : w.capacity()) - w.position()))
                .sum();
    }

    /** Where ordering up to the given levels leads: stock that is already above its level stays. */
    public static double[] reachedBy(Network network, double[] levels) {
        requireAllowed(network, levels);
        double[] reached = new double[levels.length];
        Arrays.setAll(reached, i -> Math.max(levels[i], leastLevel(network, i)));
        return Displays.kept(network, reached);
    }

    public static void requireAllowed(Network network, double[] levels) {
        if (levels.length != network.size() || !Arrays.stream(levels).allMatch(x -> x >= 0 && Double.isFinite(x))) {
            throw new IllegalArgumentException("Every warehouse needs a level of zero or more.");
        }
        for (int i = 0; i < levels.length; i++) {
            Warehouse warehouse = network.warehouse(i);
            if (levels[i] > mostLevel(network, i)) {
                throw infeasible("The level " + plain(levels[i]) + " at " + warehouse.name()
                        + " is above its capacity of " + plain(warehouse.capacity()) + ".");
            }
        }
    }

    private static Region region(Network network, double[] lower, double[] upper, OptionalDouble total) {
        if (!isWhole(network)) {
            return new Region(lower, upper, total);
        }
        for (int i = 0; i < lower.length; i++) {
            Warehouse warehouse = network.warehouse(i);
            if (Math.ceil(lower[i]) > Math.max(lower[i], warehouse.capacity())) {
                throw infeasible("No whole level lies between the stock and the capacity of " + warehouse.name() + ".");
            }
        }
        return new Region(
                Arrays.stream(lower).map(Math::ceil).toArray(),
                Arrays.stream(upper).map(level -> Math.floor(level + 1e-9)).toArray(),
                total);
    }

    public static boolean isWhole(Network network) {
        return network.units() == Units.WHOLE;
    }

    private static UnsolvableException infeasible(String message) {
        return new UnsolvableException(Reason.INFEASIBLE, message);
    }

    private static String plain(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }
}
