package lateral.solver.transfers;

/** The part of a {@link ConvexFlow} that grows with the warehouses only, and so is cheap to save and restore. */
final class FlowBasis {
    /** The spanning tree: each node's parent, and the arc that joins them. */
    final int[] parent;

    final int[] arc;
    /** What a unit is worth at each node. */
    final double[] price;
    /** What each warehouse keeps of its own stock. */
    final long[] kept;

    final long[] level;
    /** The segment of its curve on which each level lies. One past the last stands for overflowing. */
    final int[] segment;

    /** The slope of that segment, and of the curve just above and below the level. Pricing then need not read the curves. */
    final double[] slope;

    final double[] slopeAbove;
    final double[] slopeBelow;

    double freight;
    /** The curves' cost at the levels. */
    double stockCost;

    FlowBasis(int warehouses) {
        parent = new int[2 * warehouses + 1];
        arc = new int[parent.length];
        price = new double[parent.length];
        kept = new long[warehouses];
        level = new long[warehouses];
        segment = new int[warehouses];
        slope = new double[warehouses];
        slopeAbove = new double[warehouses];
        slopeBelow = new double[warehouses];
    }

    void copy(FlowBasis other) {
        System.arraycopy(other.parent, 0, parent, 0, parent.length);
        System.arraycopy(other.arc, 0, arc, 0, arc.length);
        System.arraycopy(other.price, 0, price, 0, price.length);
        System.arraycopy(other.kept, 0, kept, 0, kept.length);
        System.arraycopy(other.level, 0, level, 0, level.length);
        System.arraycopy(other.segment, 0, segment, 0, segment.length);
        System.arraycopy(other.slope, 0, slope, 0, slope.length);
        System.arraycopy(other.slopeAbove, 0, slopeAbove, 0, slopeAbove.length);
        System.arraycopy(other.slopeBelow, 0, slopeBelow, 0, slopeBelow.length);
        freight = other.freight;
        stockCost = other.stockCost;
    }
}
