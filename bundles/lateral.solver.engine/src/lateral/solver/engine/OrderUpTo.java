package lateral.solver.engine;

import java.util.Arrays;

/** The policy that orders up to fixed levels, and ships only what exceeds the hold-back. */
public record OrderUpTo(double[] levels, double[] holdBack) implements StockPolicy {
    /** Nothing is held back. */
    public static OrderUpTo of(double[] levels) {
        return new OrderUpTo(levels, new double[levels.length]);
    }

    /** All that the levels could ever leave is held back. */
    public static OrderUpTo keepingAll(double[] levels) {
        return new OrderUpTo(levels, Arrays.stream(levels).map(Math::ceil).toArray());
    }

    public OrderUpTo withLevels(double[] other) {
        return new OrderUpTo(other, holdBack);
    }

    public OrderUpTo withHoldBack(double[] other) {
        return new OrderUpTo(levels, other);
    }

    public boolean holdsBack() {
        return Arrays.stream(holdBack).anyMatch(quantity -> quantity > 0);
    }

    @Override
    public void order(State state, double[] orders) {
        for (int i = 0; i < orders.length; i++) {
            orders[i] = state.orderUpTo(i, levels[i]);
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
