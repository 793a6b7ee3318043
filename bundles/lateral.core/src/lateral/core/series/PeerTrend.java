package lateral.core.series;

import java.io.Serializable;
import java.util.Arrays;

/**
 * How the products of a catalogue are expected to sell together, in past and coming periods. The entry for a period
 * rests on the sales before it alone. Nobody may change the arrays.
 *
 * @param numbers of the periods, rising
 * @param factors the expected demand, up to a constant
 * @param patterned whether forecasting the products together had beaten their plain history by then
 */
public record PeerTrend(long[] numbers, double[] factors, boolean[] patterned) implements Serializable {
    /** For a product that stands alone. */
    public static final PeerTrend NONE = new PeerTrend(new long[0], new double[0], new boolean[0]);

    public double factor(long period) {
        int index = indexOf(period);
        return index < 0 ? 1 : factors[index];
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
