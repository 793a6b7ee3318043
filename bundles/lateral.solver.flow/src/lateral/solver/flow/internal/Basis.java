package lateral.solver.flow.internal;

/** A spanning tree put away between solves: its nodes in preorder, each with the arc to its parent. */
public final class Basis {
    /** Packed, because a run keeps a basis for each of its scenarios. */
    private final int[] entries;
    /** Kept here because looking them up again would be the larger part of checking that a basis is still optimal. */
    private final double[] costs;

    Basis(int size) {
        entries = new int[size];
        costs = new double[size];
    }

    int size() {
        return entries.length;
    }

    void set(int index, int node, int parent, boolean towardsParent, double cost) {
        entries[index] = node << 16 | parent << 1 | (towardsParent ? 1 : 0);
        costs[index] = cost;
    }

    int node(int index) {
        return entries[index] >>> 16;
    }

    int parent(int index) {
        return (entries[index] & 0xFFFF) >>> 1;
    }

    /** 1 if the arc points to the parent, −1 if it comes from there. */
    int direction(int index) {
        return 2 * (entries[index] & 1) - 1;
    }

    double cost(int index) {
        return costs[index];
    }
}
