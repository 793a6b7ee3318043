package lateral.core.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;

/**
 * How the products of a catalogue are expected to sell together, in past and coming periods. The entries for a period
 * rest on the sales before it alone. Nobody may change the arrays.
 *
 * @param numbers of the periods, rising
 * @param factors the expected demand, up to a constant
 * @param patterned whether forecasting the products together had beaten their plain history by then
 * @param outlooks for each past period, the factors that were expected at its start for it and the next few. None if the planner gives the forecasts.
 * @param few whether the products are so few that their course is mostly noise, and each would move the others' orders
 * @param dispersions the noise of the median product, as the factor in its law of variance; 0 where it is not known yet
 * @param effects for the calendar columns that are usually 0, by name, what a value of 1 does to the logarithm of demand
 * @param lastSales for each warehouse that is replaced, the last period in which it sold any product
 */
public record PeerTrend(
        long[] numbers,
        double[] factors,
        boolean[] patterned,
        double[][] outlooks,
        boolean few,
        double[] dispersions,
        Map<String, double[]> effects,
        Map<String, Long> lastSales)
        implements Serializable {
    /** For a product that stands alone. */
    public static final PeerTrend NONE = new PeerTrend(
            new long[0], new double[0], new boolean[0], new double[0][], false, new double[0], Map.of(), Map.of());

    /** The same without a common course. */
    public PeerTrend withoutCourse() {
        double[] ones = new double[numbers.length];
        Arrays.fill(ones, 1);
        return new PeerTrend(
                numbers, ones, new boolean[numbers.length], new double[0][], few, dispersions, effects, lastSales);
    }

    /** Whether enough products were sold side by side to show a common course. */
    public boolean hasCourse() {
        return outlooks.length > 0;
    }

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

    public double dispersion(long period) {
        int index = indexOf(period);
        return index < 0 ? 0 : dispersions[index];
    }

    public double effect(String column, long period) {
        int index = indexOf(period);
        double[] known = effects.get(column);
        return index < 0 || known == null ? 0 : known[index];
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
