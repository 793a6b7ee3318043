package lateral.solver.flow.internal;

import java.util.Arrays;

/** A change of the nodes' supplies, listed only where it is not zero. */
public record SupplyChange(int[] nodes, double[] amounts) {

    /** @param changes for each node */
    public static SupplyChange of(double[] changes) {
        int[] nodes = new int[changes.length];
        double[] amounts = new double[changes.length];
        int count = 0;
        for (int node = 0; node < changes.length; node++) {
            if (changes[node] != 0) {
                nodes[count] = node;
                amounts[count++] = changes[node];
            }
        }
        return new SupplyChange(Arrays.copyOf(nodes, count), Arrays.copyOf(amounts, count));
    }
}
