package lateral.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Who supplies whom, by the numbers of a network's warehouses. The sources form a forest of any depth. */
public final class SupplyTree {

    /** The source of a warehouse that buys from a supplier. */
    public static final int OUTSIDE = -1;

    private final int[] sources;
    private final int[][] supplied;
    private final int[] upstreamFirst;
    private final double[] prices;

    private SupplyTree(List<Warehouse> warehouses) {
        int size = warehouses.size();
        sources = sources(warehouses);
        supplied = new int[size][];
        int[] counts = new int[size];
        Arrays.stream(sources).filter(source -> source != OUTSIDE).forEach(source -> counts[source]++);
        Arrays.setAll(supplied, i -> new int[counts[i]]);
        for (int i = size - 1; i >= 0; i--) {
            if (sources[i] != OUTSIDE) {
                supplied[sources[i]][--counts[sources[i]]] = i;
            }
        }
        upstreamFirst = Arrays.copyOf(
                IntStream.range(0, size).filter(i -> sources[i] == OUTSIDE).toArray(), size);
        int listed =
                size - Arrays.stream(supplied).mapToInt(below -> below.length).sum();
        prices = new double[size];
        for (int i : upstreamFirst) {
            System.arraycopy(supplied[i], 0, upstreamFirst, listed, supplied[i].length);
            listed += supplied[i].length;
            prices[i] = warehouses.get(i).orderingCost() + (sources[i] == OUTSIDE ? 0 : prices[sources[i]]);
        }
    }

    public static SupplyTree of(Network network) {
        return new SupplyTree(network.warehouses());
    }

    /** @throws IllegalArgumentException if a source is unknown, or some form a circle */
    static int[] sources(List<Warehouse> warehouses) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < warehouses.size(); i++) {
            numbers.put(warehouses.get(i).name(), i);
        }
        int[] sources = new int[warehouses.size()];
        for (int i = 0; i < sources.length; i++) {
            Optional<String> source = warehouses.get(i).source();
            sources[i] = source.isPresent() ? numbers.getOrDefault(source.get(), OUTSIDE) : OUTSIDE;
            if (source.isPresent() && sources[i] == OUTSIDE) {
                throw new IllegalArgumentException(
                        "The source of " + warehouses.get(i).name() + " is no warehouse of the network.");
            }
        }
        for (int i = 0; i < sources.length; i++) {
            for (int above = i, steps = 0; above != OUTSIDE; above = sources[above]) {
                if (++steps > sources.length) {
                    throw new IllegalArgumentException(
                            "The sources of " + warehouses.get(i).name() + " form a circle.");
                }
            }
        }
        return sources;
    }

    /** {@link #OUTSIDE} if it has none. */
    public int source(int warehouse) {
        return sources[warehouse];
    }

    /** The warehouses whose source it is. The array must not be changed. */
    public int[] supplied(int warehouse) {
        return supplied[warehouse];
    }

    public boolean isDepot(int warehouse) {
        return supplied[warehouse].length > 0;
    }

    /** All warehouses, each after its source. The array must not be changed. */
    public int[] upstreamFirst() {
        return upstreamFirst;
    }

    /** What it costs to buy a unit and bring it all the way to a warehouse. */
    public double price(int warehouse) {
        return prices[warehouse];
    }

    /** Each warehouse's quantity together with those of all below it: its echelon's. */
    public double[] echelons(double[] quantities) {
        double[] sums = quantities.clone();
        for (int k = sums.length - 1; k >= 0; k--) {
            int i = upstreamFirst[k];
            if (sources[i] != OUTSIDE) {
                sums[sources[i]] += sums[i];
            }
        }
        return sums;
    }
}
