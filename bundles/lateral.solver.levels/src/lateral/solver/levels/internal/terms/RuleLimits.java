package lateral.solver.levels.internal.terms;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.Shortages;
import lateral.core.Warehouse;
import lateral.core.demand.Distribution;
import lateral.solver.engine.Link;
import lateral.solver.engine.OrderUpTo;
import lateral.solver.levels.internal.approach.Displays;
import lateral.solver.levels.internal.approach.Regions;

/** Which reorder points and maximums a warehouse can have, and how finely they are worth stating. */
public final class RuleLimits {

    /** A rule is stated to about this share of the demand that it covers, or of its spread if that is smaller. */
    private static final double FINENESS = 0.02;

    private final Link supply;
    private final double capacity;
    private final double display;
    private final boolean lost;

    /** Positions move in these steps; 0 if in none. */
    private final double lattice;

    private final double unit;
    private final double spread;

    RuleLimits(Network network, int i) {
        Warehouse warehouse = network.warehouse(i);
        Distribution law = network.demand().distribution(i);
        display = Displays.leastLevel(network, i);
        supply = Link.supply(warehouse);
        lost = network.shortages() == Shortages.LOST;
        lattice = Lattice.withLots(Lattice.of(law), warehouse.terms());
        double own = Math.sqrt(warehouse.longestLeadTime() + warehouse.terms().longestGap()) * law.standardDeviation();
        spread = own > 0 ? own : law.mean() > 0 ? law.mean() : Math.max(1, supply.smallest());
        double digit = Math.pow(10, Math.floor(Math.log10(FINENESS * spread)));
        unit = Regions.isWhole(network) ? 1 : lattice > 0 ? lattice : digit;
        capacity = Regions.isWhole(network) ? Math.floor(warehouse.capacity()) : warehouse.capacity();
    }

    public double unit() {
        return unit;
    }

    /** Of the demand that an order covers, or some other measure of it where it is certain. */
    public double spread() {
        return spread;
    }

    /** The nearest rule that keeps the display and the capacity, in place of one warehouse's. */
    public OrderUpTo admit(OrderUpTo policy, int i, double maximum, double reorderPoint, double largest) {
        double level = Math.min(capacity, Math.max(Math.max(0, up(display)), rounded(maximum)));
        // On a lattice, the position next above the reorder point need not order.
        double least = Math.max(
                lost ? 0 : Double.NEGATIVE_INFINITY,
                lattice > 0 ? Math.ceil(display / lattice - 1e-9) * lattice - lattice : up(display));
        double span = Math.max(0, rounded(level - Math.max(least, rounded(reorderPoint))));
        boolean anyOrderIsFree = supply.charge() == 0 && supply.smallest() == 0;
        return policy.withRule(
                i,
                level,
                anyOrderIsFree && span <= lattice ? 0 : span,
                Double.isFinite(largest) ? supply.roundUp(Math.max(unit, rounded(largest))) : largest);
    }

    private double up(double quantity) {
        return Double.isFinite(quantity) ? rounded(Math.ceil(quantity / unit - 1e-9) * unit) : quantity;
    }

    public double rounded(double quantity) {
        return BigDecimal.valueOf(unit)
                .multiply(BigDecimal.valueOf(Math.rint(quantity / unit)))
                .doubleValue();
    }

    /** For each warehouse. */
    public static List<RuleLimits> of(Network network) {
        Network stages = Echelons.steady(network);
        return IntStream.range(0, network.size())
                .mapToObj(i -> new RuleLimits(stages, i))
                .toList();
    }
}
