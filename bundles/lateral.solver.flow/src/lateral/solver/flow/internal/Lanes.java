package lateral.solver.flow.internal;

import java.util.Arrays;

/**
 * The useful routes into or out of one warehouse, roughly cheapest first, so that a search can stop early. They are
 * only sorted into buckets: a full sort would take longer than a whole redistribution.
 */
final class Lanes {
    static final int BLOCK = 8;

    /** The warehouse at the other end of each lane. */
    final char[] ends;

    final double[] costs;
    /** For each block of lanes, the least cost in it and all later ones. */
    final double[] floors;

    /**
     * @param row the cost for every other end, infinite where there is no lane
     * @param own where the order of equal costs begins, so that ties do not all favour the first warehouse
     */
    Lanes(double[] row, int own) {
        int count = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (double cost : row) {
            if (cost < Double.POSITIVE_INFINITY) {
                count++;
                least = cost < least ? cost : least;
                most = cost > most ? cost : most;
            }
        }
        ends = new char[count];
        costs = new double[count];
        floors = new double[(count + BLOCK - 1) / BLOCK];
        distribute(row, own, least, most > least ? count / (most - least) : 0);
        double floor = Double.POSITIVE_INFINITY;
        for (int lane = count - 1; lane >= 0; lane--) {
            floor = costs[lane] < floor ? costs[lane] : floor;
            floors[lane / BLOCK] = floor;
        }
    }

    private void distribute(double[] row, int own, double least, double bucketsPerCost) {
        int count = ends.length;
        int[] buckets = new int[row.length];
        Arrays.fill(buckets, -1);
        int[] starts = new int[count + 2];
        for (int end = 0; end < row.length; end++) {
            if (row[end] < Double.POSITIVE_INFINITY) {
                buckets[end] = Math.min(count, (int) ((row[end] - least) * bucketsPerCost));
                starts[buckets[end] + 1]++;
            }
        }
        for (int bucket = 0; bucket < count; bucket++) {
            starts[bucket + 1] += starts[bucket];
        }
        for (int step = 0; step < row.length; step++) {
            int end = own + step < row.length ? own + step : own + step - row.length;
            if (buckets[end] >= 0) {
                int lane = starts[buckets[end]]++;
                ends[lane] = (char) end;
                costs[lane] = row[end];
            }
        }
    }
}
