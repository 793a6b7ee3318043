package lateral.core.series;

import java.io.Serializable;
import java.util.Arrays;

/**
 * How the products of a catalogue are expected to sell together, in past and coming periods. The entries for a period
 * rest on the sales before it alone. Nobody may change the arrays.
 *
 * @param numbers of the periods, rising
 * @param factors the expected demand, up to a constant
 * @param patterned whether forecasting the products together had beaten their plain history by then
 * @param outlooks for each past period, the factors that were expected at its start for it and the next few
 */
public record PeerTrend(long[] numbers, double[] factors, boolean[] patterned, double[][] outlooks)
        implements Serializable {
    /** For a product that stands alone. */
    public static final PeerTrend NONE = new PeerTrend(new long[0], new double[0], new boolean[0], new double[0][]);

    public double factor(long period) {
        int index = indexOf(period);
        return index < 0 ? 1 : factors[index];
    }

    /**
     * As it was expected at the start of an earlier period, or of that one. Beyond an outlook its last seven periods
     * repeat, which keeps the days of the week.
     */
    public double factor(long period, long seenFrom) {
        int origin = indexOf(seenFrom - 1) + 1;
        int index = indexOf(period);
        if (origin >= outlooks.length || index <= origin) {
            return factor(period);
        }
        double[] outlook = outlooks[origin];
        int ahead = index - origin;
        while (ahead >= outlook.length) {
            ahead -= 7;
        }
        return outlook[ahead];
    }

    public boolean isPatterned(long period) {
        int index = indexOf(period);
        return index >= 0 && patterned[index];
    }

    /** Of that period, or else of the last one before it. */
    private int indexOf(long period) {
        int found = Arrays.binarySearch(numbers, period);
        return found >= 0 ? found : -found - 2;
    }
}
