package lateral.solver.flow.internal;

/**
 * The useful routes into or out of one warehouse, roughly cheapest first, so that a search can stop early. They are
 * only sorted into buckets: a full sort would take longer than a whole redistribution.
 */
final class Lanes {
    static final int BLOCK = 8;

    /** The warehouse at the other end of each lane. */
    final char[] ends;

    final double[] costs;
    /** For each block of lanes, no more than the least cost in it and all later ones. */
    final double[] floors;

    /**
     * A lane is useful if it costs less than the terms of its two ends.
     *
     * @param row the cost for every other end
     * @param own where the order of equal costs begins, so that ties do not all favour the first warehouse
     */
    Lanes(double[] row, int own, double ownTerm, double[] otherTerms) {
        char[] useful = new char[row.length];
        int count = 0;
        for (int step = 1; step < row.length; step++) {
            int end = own + step < row.length ? own + step : own + step - row.length;
            useful[count] = (char) end;
            // The sign bit in place of a branch, which closed routes would make unpredictable.
            count += (int) (Double.doubleToRawLongBits(row[end] + 0.0 - (ownTerm + otherTerms[end])) >>> 63);
        }
        ends = new char[count];
        costs = new double[count];
        floors = new double[(count + BLOCK - 1) / BLOCK];
        sortIntoBuckets(row, useful);
    }

    /**
     * From the given lane on, the first whose cost and the term of its end add up to less than the limit, or −1. Floors
     * stand in for costs as far as they can, since a large network's costs do not fit into the processor's cache.
     */
    int next(int first, double[] terms, double leastTerm, double limit) {
        for (int block = first / BLOCK; block < floors.length && floors[block] + leastTerm < limit; block++) {
            double floor = floors[block];
            int start = block * BLOCK;
            if (start + BLOCK <= ends.length && !passes(start, terms, limit - floor)) {
                continue;
            }
            for (int lane = Math.max(first, start); lane < Math.min(ends.length, start + BLOCK); lane++) {
                if (floor + terms[ends[lane]] < limit && costs[lane] + terms[ends[lane]] < limit) {
                    return lane;
                }
            }
        }
        return -1;
    }

    private boolean passes(int start, double[] terms, double limit) {
        for (int k = 0; k < BLOCK; k++) {
            if (terms[ends[start + k]] <= limit) {
                return true;
            }
        }
        return false;
    }

    /** About how much more the lane of this rank costs than the cheapest; infinite if there are not so many. */
    double spread(int rank) {
        return rank < costs.length ? Math.abs(costs[rank] - costs[0]) : Double.POSITIVE_INFINITY;
    }

    private void sortIntoBuckets(double[] row, char[] useful) {
        int count = ends.length;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int k = 0; k < count; k++) {
            double cost = row[useful[k]];
            if (cost < least) {
                least = cost;
            }
            if (cost > most) {
                most = cost;
            }
        }
        double bucketsPerCost = most > least ? count / (most - least) : 0;
        char[] buckets = new char[count];
        char[] starts = new char[count + 2];
        for (int k = 0; k < count; k++) {
            buckets[k] = (char) Math.min(count, (int) ((row[useful[k]] - least) * bucketsPerCost));
            starts[buckets[k] + 1]++;
        }
        for (int bucket = 0, sum = 0; bucket <= count; bucket++) {
            sum += starts[bucket];
            starts[bucket] = (char) sum;
        }
        for (int k = 0; k < count; k++) {
            int lane = starts[buckets[k]]++;
            ends[lane] = useful[k];
            costs[lane] = row[useful[k]];
        }
        // A later lane can be cheaper only within the same bucket.
        double bucketWidth = 1.001 * (most - least) / count;
        for (int block = 0; block < floors.length; block++) {
            floors[block] = Math.max(least, costs[block * BLOCK] - bucketWidth);
        }
    }
}
