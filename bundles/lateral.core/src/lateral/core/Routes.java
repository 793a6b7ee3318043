package lateral.core;

import java.util.Arrays;

/** The cost c of shipping one unit between any two warehouses, which are numbered as in their {@link Network}. */
public final class Routes {
    /** The cost of a route that cannot be used. */
    public static final double CLOSED = Double.POSITIVE_INFINITY;

    /** Gives a route's cost, or {@link #CLOSED}. */
    @FunctionalInterface
    public interface Tariff {
        double cost(int from, int to);
    }

    private final int size;
    private final double[] costs;

    private Routes(int size, double[] costs) {
        this.size = size;
        this.costs = costs;
    }

    /** Asks the tariff once for every ordered pair of different warehouses, row by row. */
    public static Routes of(int size, Tariff tariff) {
        double[] costs = new double[Math.multiplyExact(size, size)];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                double cost = from == to ? 0 : tariff.cost(from, to);
                if (!(cost >= 0)) {
                    throw new IllegalArgumentException("The route " + from + " → " + to + " costs " + cost + ".");
                }
                costs[from * size + to] = cost;
            }
        }
        return new Routes(size, costs);
    }

    public static Routes none(int size) {
        return of(size, (from, to) -> CLOSED);
    }

    /** The number of warehouses. */
    public int size() {
        return size;
    }

    /** Zero from a warehouse to itself, {@link #CLOSED} where there is no route. */
    public double cost(int from, int to) {
        return costs[from * size + to];
    }

    /** A copy of the costs of all routes out of one warehouse. */
    public double[] costsFrom(int from) {
        return Arrays.copyOfRange(costs, from * size, (from + 1) * size);
    }

    public boolean isOpen(int from, int to) {
        return from != to && cost(from, to) != CLOSED;
    }

    public int openCount() {
        int open = -size;
        for (double cost : costs) {
            open += cost == CLOSED ? 0 : 1;
        }
        return open;
    }
}
