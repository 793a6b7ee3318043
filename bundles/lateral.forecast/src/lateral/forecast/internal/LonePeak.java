package lateral.forecast.internal;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Finds a forecast that expects a peak again which the history has had only once. */
public final class LonePeak {
    /** The usual demand is the median of so many of the last periods. */
    private static final int RECENT = 9;

    /** A peak is at least so many spreads, and so many times, above the usual demand. */
    private static final double SPREADS = 4;

    private static final double TIMES = 1.5;

    /** Anything longer is a season. */
    private static final int LONGEST = 7;

    private LonePeak() {}

    /**
     * The usual demand, if the forecast is such a peak.
     *
     * @param known how many periods of the demand may be looked at
     */
    public static OptionalDouble usualBelow(double mean, double spread, double[] demand, int known) {
        if (!(mean > SPREADS * spread)) {
            return OptionalDouble.empty();
        }
        int recent = Math.max(0, known - RECENT);
        double[] latest =
                Arrays.stream(demand, recent, known).filter(Double::isFinite).toArray();
        double usual = latest.length == 0 ? mean : SortedSample.median(latest);
        if (!(mean > TIMES * usual && mean > usual + SPREADS * spread)) {
            return OptionalDouble.empty();
        }
        IntSummaryStatistics high = IntStream.range(0, known)
                .filter(period -> demand[period] > (usual + mean) / 2)
                .summaryStatistics();
        return high.getCount() > 0 && high.getMax() - high.getMin() < LONGEST && high.getMax() < recent
                ? OptionalDouble.of(usual)
                : OptionalDouble.empty();
    }
}
