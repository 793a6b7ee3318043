package lateral.tables.internal.history;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The periods in which a warehouse was open, as far as its rows show.
 *
 * @param from its first period
 * @param to the period after its last
 */
record OpenSpan(int from, int to) {
    /** A shorter absence is a holiday or a slow spell. */
    private static final int SHORTEST = 4;

    /** An absence is long if it takes this many periods, or a tenth of all. */
    private static final int LONG = 28;

    /** A slow seller is taken for one that opened late about once in this many times. */
    private static final double CHANCE = 1e-3;

    /**
     * @param present the periods with a row
     * @param others the periods in which any warehouse has one
     * @param dense whether warehouses in this table have a row in nearly every period
     */
    static OpenSpan of(BitSet present, BitSet others, int periods, boolean dense) {
        if (present.isEmpty()) {
            return new OpenSpan(0, periods);
        }
        int first = present.nextSetBit(0);
        int end = present.length();
        int before = others.get(0, first).cardinality();
        int after = others.get(end, periods).cardinality();
        int span = others.get(first, end).cardinality();
        int rows = present.cardinality();
        boolean steady = rows == span && (rows > 2 || dense);
        IntPredicate absent = length -> length >= Math.max(SHORTEST, Math.min(LONG, periods / 10))
                && (steady || chanceOfMissing(rows, span, length) < CHANCE);
        return new OpenSpan(absent.test(before) ? first : 0, absent.test(after) ? end : periods);
    }

    /** The chance that all rows but the outermost, dealt at random over a span and a stretch beside it, miss the stretch. */
    private static double chanceOfMissing(int rows, int span, int stretch) {
        double chance = 1;
        for (int row = 1; row < rows && chance >= CHANCE; row++) {
            chance *= (double) (span - row) / (span + stretch - row);
        }
        return chance;
    }
}
