package lateral.solver.flow.internal;

import java.util.Arrays;

/**
 * Collects a warehouse's useful routes, and makes {@link Lanes} of them. They are only sorted into buckets: a full sort
 * would take longer than a whole redistribution. Equal costs keep the order in which they were offered.
 */
final class LaneSorter {
    private final char[] ends;
    private final double[] costs;
    private final char[] buckets;
    private final char[] starts;
    private int count;

    LaneSorter(int warehouses) {
        ends = new char[warehouses];
        costs = new double[warehouses];
        buckets = new char[warehouses];
        starts = new char[warehouses + 2];
    }

    /** Keeps a route if it costs less than it can save. */
    void offer(int end, double cost, double saving) {
        ends[count] = (char) end;
        costs[count] = cost;
        // The sign bit in place of a branch, which closed routes would make unpredictable.
        count += (int) (Double.doubleToRawLongBits(cost + 0.0 - saving) >>> 63);
    }

    /** The routes that were kept since the last call. */
    Lanes sorted() {
        int size = count;
        count = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int k = 0; k < size; k++) {
            if (costs[k] < least) {
                least = costs[k];
            }
            if (costs[k] > most) {
                most = costs[k];
            }
        }
        findBuckets(size, least, most > least ? size / (most - least) : 0);
        char[] sortedEnds = new char[size];
        double[] sortedCosts = new double[size];
        for (int k = 0; k < size; k++) {
            int lane = starts[buckets[k]]++;
            sortedEnds[lane] = ends[k];
            sortedCosts[lane] = costs[k];
        }
        // A later lane can be cheaper only within the same bucket.
        double bucketWidth = 1.001 * (most - least) / size;
        double[] floors = new double[(size + Lanes.BLOCK - 1) / Lanes.BLOCK];
        for (int block = 0; block < floors.length; block++) {
            floors[block] = Math.max(least, sortedCosts[block * Lanes.BLOCK] - bucketWidth);
        }
        return new Lanes(sortedEnds, sortedCosts, floors);
    }

    private void findBuckets(int size, double least, double bucketsPerCost) {
        Arrays.fill(starts, 0, size + 2, (char) 0);
        for (int k = 0; k < size; k++) {
            int bucket = Math.min(size, (int) ((costs[k] - least) * bucketsPerCost));
            buckets[k] = (char) bucket;
            starts[bucket + 1]++;
        }
        for (int bucket = 0, sum = 0; bucket <= size; bucket++) {
            sum += starts[bucket];
            starts[bucket] = (char) sum;
        }
    }
}
