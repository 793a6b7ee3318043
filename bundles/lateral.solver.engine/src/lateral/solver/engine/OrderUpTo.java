package lateral.solver.engine;

import java.util.Arrays;
import lateral.core.Network;

/**
 * The policy that orders up to fixed levels, as the terms allow, and ships only what exceeds the hold-back.
 *
 * @param spans how far below its level a position must be for an order; the level less this is the reorder point
 * @param largest the most that is ordered at once
 */
public record OrderUpTo(double[] levels, double[] holdBack, double[] spans, double[] largest) implements StockPolicy {

    /** Any position below its level leads to an order. */
    public OrderUpTo(double[] levels, double[] holdBack) {
        this(
                levels,
                holdBack,
                new double[levels.length],
                Arrays.stream(levels).map(any -> Double.POSITIVE_INFINITY).toArray());
    }

    /** Nothing is held back. */
    public static OrderUpTo of(double[] levels) {
        return new OrderUpTo(levels, new double[levels.length]);
    }

    /** All that the levels could ever leave is held back. An order that is rounded up exceeds its level by less than a lot. */
    public OrderUpTo keepingAll(Network network) {
        double[] all = new double[levels.length];
        Arrays.setAll(
                all,
                i -> Math.ceil(levels[i] + Link.supply(network.warehouse(i)).smallest()));
        return withHoldBack(all);
    }

    /** The reorder points move with them. */
    public OrderUpTo withLevels(double[] other) {
        return new OrderUpTo(other, holdBack, spans, largest);
    }

    public OrderUpTo withHoldBack(double[] other) {
        return new OrderUpTo(levels, other, spans, largest);
    }

    public OrderUpTo withRule(int warehouse, double level, double span, double most) {
        OrderUpTo changed = new OrderUpTo(levels.clone(), holdBack, spans.clone(), largest.clone());
        changed.levels[warehouse] = level;
        changed.spans[warehouse] = span;
        changed.largest[warehouse] = most;
        return changed;
    }

    public boolean holdsBack() {
        return Arrays.stream(holdBack).anyMatch(quantity -> quantity > 0);
    }

    public boolean isSameAs(OrderUpTo other) {
        return Arrays.equals(levels, other.levels)
                && Arrays.equals(holdBack, other.holdBack)
                && Arrays.equals(spans, other.spans)
                && Arrays.equals(largest, other.largest);
    }

    /** What one warehouse wants at a position, before the terms have their say. */
    public double wanted(int warehouse, double position) {
        double missing = levels[warehouse] - position;
        return missing < spans[warehouse] * (1 - Link.ROUNDING)
                ? 0
                : missing < largest[warehouse] ? missing : largest[warehouse];
    }

    @Override
    public void order(State state, double[] orders) {
        for (int i = 0; i < orders.length; i++) {
            orders[i] = state.allowedOrder(i, wanted(i, state.position(i)));
        }
    }

    @Override
    public double holdBack(int warehouse) {
        return holdBack[warehouse];
    }

    @Override
    public double level(int warehouse) {
        return levels[warehouse];
    }
}
