package lateral.forecast.internal;

/**
 * Forecasts each warehouse's demand as a share of some reference, by exponential smoothing. The share is averaged over
 * several memories, so after a short dip or run it soon returns to what is usual.
 */
final class SmoothedShare {
    /** In periods, each about four times the one before: from the last few to nearly all. */
    private static final double[] MEMORIES = {2, 7, 25, 100};

    /** What demand is expected to move with. */
    interface Reference {
        /** @return NaN where there is none */
        double at(long period, long present);

        default void learn(long period, double[] demand) {}
    }

    private final Reference reference;
    private final double[][] sold;
    private final double[][] referred;
    /** The period after the last that was learned. */
    private long present = -Long.MAX_VALUE;

    SmoothedShare(Reference reference, int columns) {
        this.reference = reference;
        sold = new double[columns][MEMORIES.length];
        referred = new double[columns][MEMORIES.length];
    }

    /** NaN where there is no forecast. */
    double[] means(long period) {
        double expected = reference.at(period, present);
        double[] means = new double[sold.length];
        for (int column = 0; column < means.length; column++) {
            for (int memory = 0; memory < MEMORIES.length; memory++) {
                means[column] += expected * sold[column][memory] / referred[column][memory] / MEMORIES.length;
            }
        }
        return means;
    }

    /** @param demand NaN where it teaches nothing */
    void learn(long period, double[] demand) {
        double expected = reference.at(period, period);
        for (int column = 0; column < demand.length; column++) {
            for (int memory = 0; memory < MEMORIES.length && expected > 0 && !Double.isNaN(demand[column]); memory++) {
                double kept = 1 - 1 / MEMORIES[memory];
                sold[column][memory] = kept * sold[column][memory] + demand[column];
                referred[column][memory] = kept * referred[column][memory] + expected;
            }
        }
        reference.learn(period, demand);
        present = period + 1;
    }
}
