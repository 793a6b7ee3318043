package lateral.solver.levels.internal.knapsack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import lateral.solver.levels.internal.convex.Vectors;

/**
 * What each quantity of one thing costs, with straight lines between the listed ones.
 *
 * @param price what a unit takes of the money
 * @param least no quantity lies between nothing and this
 * @param step every quantity is a multiple of this; 0 if any will do, and infinite if only the listed ones will
 * @param quantities rising
 */
public record Item(double price, double least, double step, double[] quantities, double[] costs) {
    private static final double ROUNDING = 1e-9;

    public double cost(double quantity) {
        return between(quantities, costs, quantity);
    }

    /** Reads any figure that is listed for some quantities. */
    public static double between(double[] quantities, double[] figures, double quantity) {
        int found = Arrays.binarySearch(quantities, quantity);
        int above = -found - 1;
        if (found >= 0 || above == 0 || above == quantities.length) {
            return figures[found >= 0 ? found : Math.max(0, above - 1)];
        }
        double share = (quantity - quantities[above - 1]) / (quantities[above] - quantities[above - 1]);
        return figures[above - 1] + share * (figures[above] - figures[above - 1]);
    }

    /** With only its first quantity. */
    public Item atFirst() {
        return within(quantities[0], quantities[0]);
    }

    /** The corners of its lower convex hull. What takes no money is simply bought at its best. */
    int[] hull() {
        if (price == 0) {
            return new int[] {Vectors.risingOrder(costs)[0]};
        }
        int[] corners = new int[costs.length];
        int count = 0;
        for (int k = 0; k < costs.length; k++) {
            while (count > 1 && slope(corners[count - 2], corners[count - 1]) >= slope(corners[count - 1], k)) {
                count--;
            }
            corners[count++] = k;
        }
        return Arrays.copyOf(corners, count);
    }

    /** Per unit of money. */
    double slope(int from, int to) {
        return (costs[to] - costs[from]) / (quantities[to] - quantities[from]) / price;
    }

    /** Takes rounding error off a quantity that can be had. */
    double tidy(double quantity) {
        double whole = step > 0 && Double.isFinite(step) ? step * Math.rint(quantity / step) : quantity;
        return Math.abs(whole - quantity) <= ROUNDING * quantity ? whole : quantity;
    }

    /**
     * Two parts that leave out a point on an edge of the hull, but nothing that can be had; none if the point itself can be had.
     *
     * @param from the corner at the start of that edge
     */
    List<Item> split(int from, int to, double quantity) {
        double share = (quantity - quantities[from]) / (quantities[to] - quantities[from]);
        double onHull = costs[from] + share * (costs[to] - costs[from]);
        int above = from + 1;
        while (quantities[above] < quantity) {
            above++;
        }
        if (quantity < least || Double.isInfinite(step)) {
            return cut(quantities[above - 1], quantities[above]);
        }
        if (to > from + 1 && cost(quantity) - onHull > ROUNDING * (Math.abs(costs[from]) + Math.abs(costs[to]))) {
            double corner = quantities[Math.min(above, to - 1)];
            return cut(corner, corner);
        }
        double cases = Math.floor(quantity / step);
        return step == 0 || quantity == step * Math.rint(quantity / step)
                ? List.of()
                : cut(step * cases, step * (cases + 1));
    }

    private List<Item> cut(double below, double above) {
        return List.of(within(quantities[0], below), within(above, quantities[quantities.length - 1]));
    }

    private Item within(double low, double high) {
        double[] kept = DoubleStream.concat(
                        DoubleStream.of(low, high),
                        Arrays.stream(quantities).filter(quantity -> quantity > low && quantity < high))
                .sorted()
                .distinct()
                .toArray();
        return new Item(
                price, least, step, kept, Arrays.stream(kept).map(this::cost).toArray());
    }
}
