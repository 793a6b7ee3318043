package lateral.solver.flow.internal;

/**
 * The useful routes into or out of one warehouse, roughly cheapest first, so that a search can stop early.
 */
final class Lanes {
    static final int BLOCK = 8;

    /** The warehouse at the other end of each lane. */
    final char[] ends;

    final double[] costs;
    /** For each block of lanes, no more than the least cost in it and all later ones. */
    final double[] floors;

    Lanes(char[] ends, double[] costs, double[] floors) {
        this.ends = ends;
        this.costs = costs;
        this.floors = floors;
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
}
