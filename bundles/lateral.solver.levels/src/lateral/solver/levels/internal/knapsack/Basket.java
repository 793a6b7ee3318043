package lateral.solver.levels.internal.knapsack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Items that are bought together, for a fixed cost and at least some value. It prices any value as if the items could be split at will. */
public final class Basket {
    /** A value may miss a limit by this share, through rounding error. */
    static final double ROUNDING = 1e-12;

    /** An edge of one item's hull. */
    private record Edge(int item, int from, int to, double slope) {}

    final int label;
    private final double fixedCost;
    private final double leastValue;
    private final List<Item> items;
    private final double[] first;

    /** The cheapest first, as far as any price would go. */
    private final Edge[] edges;

    // Before each edge, and after the last.
    private final double[] values;
    private final double[] costs;

    /** @param label tells the caller which one was chosen */
    public Basket(int label, double fixedCost, double leastValue, List<Item> items) {
        this.label = label;
        this.fixedCost = fixedCost;
        this.leastValue = leastValue;
        this.items = items;
        first = new double[items.size()];
        List<Edge> all = new ArrayList<>();
        double value = 0;
        double cost = fixedCost;
        for (int k = 0; k < first.length; k++) {
            Item item = items.get(k);
            int[] hull = item.hull();
            first[k] = item.quantities()[hull[0]];
            value += item.price() * first[k];
            cost += item.costs()[hull[0]];
            for (int corner = 1; corner < hull.length; corner++) {
                all.add(new Edge(k, hull[corner - 1], hull[corner], item.slope(hull[corner - 1], hull[corner])));
            }
        }
        all.sort(Comparator.comparingDouble(Edge::slope));
        DoubleStream.Builder valueSums = DoubleStream.builder().add(value);
        DoubleStream.Builder costSums = DoubleStream.builder().add(cost);
        int count = 0;
        for (; count < all.size() && (all.get(count).slope < 0 || value < leastValue); count++) {
            Edge edge = all.get(count);
            Item item = items.get(edge.item);
            value += item.price() * (item.quantities()[edge.to] - item.quantities()[edge.from]);
            cost += item.costs()[edge.to] - item.costs()[edge.from];
            valueSums.add(value);
            costSums.add(cost);
        }
        edges = all.subList(0, count).toArray(Edge[]::new);
        values = valueSums.build().toArray();
        costs = costSums.build().toArray();
    }

    /** The work of making it. */
    int size() {
        return items.size() + edges.length;
    }

    double leastValue() {
        return Math.max(values[0], Math.min(leastValue, values[edges.length]));
    }

    /** Whether it can reach its least value with so much money. */
    boolean fits(double money) {
        return values[edges.length] >= leastValue * (1 - ROUNDING) && leastValue() <= money * (1 + ROUNDING);
    }

    /** The best value if money costs so much more than itself. */
    double valueAt(double surcharge) {
        int low = 0;
        for (int high = edges.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (edges[middle].slope < -surcharge) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Math.max(values[low], leastValue());
    }

    double cost(double value) {
        return Item.between(values, costs, value);
    }

    /** How many edges a value takes whole. */
    private int edgesWithin(double value) {
        int found = Arrays.binarySearch(values, value * (1 + ROUNDING));
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private boolean endsWithin(int edge, double value) {
        return edge < edges.length && value > values[edge] * (1 + ROUNDING);
    }

    private double partOf(int edge, double value) {
        Item item = items.get(edges[edge].item);
        return item.tidy(item.quantities()[edges[edge].from] + (value - values[edge]) / item.price());
    }

    double[] quantities(double value) {
        double[] quantities = first.clone();
        int whole = edgesWithin(value);
        for (int k = 0; k < whole; k++) {
            quantities[edges[k].item] = items.get(edges[k].item).quantities()[edges[k].to];
        }
        if (endsWithin(whole, value)) {
            quantities[edges[whole].item] = partOf(whole, value);
        }
        return quantities;
    }

    /** Two baskets that rule out the split item at a value; none if all its quantities can be had. */
    List<Basket> split(double value) {
        int whole = edgesWithin(value);
        if (!endsWithin(whole, value)) {
            return List.of();
        }
        Edge edge = edges[whole];
        return items.get(edge.item).split(edge.from, edge.to, partOf(whole, value)).stream()
                .map(part -> {
                    List<Item> narrowed = new ArrayList<>(items);
                    narrowed.set(edge.item, part);
                    return new Basket(label, fixedCost, leastValue, narrowed);
                })
                .toList();
    }
}
