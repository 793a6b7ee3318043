package lateral.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.series.Adjustment;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.internal.AlignedSeries;

/**
 * A past demand so far above all others of its warehouse that it is more likely a slip of the pen.
 *
 * @param warehouse its number
 * @param usualMost the largest demand there that is not absurd
 */
public record AbsurdDemand(int warehouse, String period, double demand, double usualMost) {
    /** One digit too many would be missed, but so are promotions and Christmas. */
    private static final double TIMES = 10;

    /** A slow seller's one large customer stays below this. */
    private static final double LEAST = 100;

    /** With more such periods than this, it is how the product sells. */
    private static final int MOST_SLIPS = 2;

    /** So many periods with sales must show what is usual. */
    private static final int FEWEST_SALES = 5;

    /** The largest first. One that the planner has foreseen, by an adjustment or an event in the calendar, is passed over. */
    public static List<AbsurdDemand> in(ForecastBasis basis) {
        Series history = basis.history();
        List<AbsurdDemand> found = new ArrayList<>();
        for (int column = 0; column < history.columns().length; column++) {
            double[] demand = history.columns()[column];
            double usual = usualMost(demand);
            for (int index = 0; index < demand.length; index++) {
                if (demand[index] > usual && !isForeseen(basis, column, index)) {
                    found.add(new AbsurdDemand(
                            history.warehouses()[column],
                            history.periods().labels().get(index),
                            demand[index],
                            usual));
                }
            }
        }
        found.sort(Comparator.comparingDouble(AbsurdDemand::demand).reversed());
        return found;
    }

    private static double usualMost(double[] demand) {
        double[] sales = Arrays.stream(demand).filter(sold -> sold > 0).sorted().toArray();
        for (int first = Math.max(FEWEST_SALES, sales.length - MOST_SLIPS); first < sales.length; first++) {
            if (sales[first] >= Math.max(LEAST, TIMES * sales[first - 1])) {
                return sales[first - 1];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private static boolean isForeseen(ForecastBasis basis, int column, int index) {
        Series history = basis.history();
        long period = history.periods().number(index);
        String name = basis.steering().name(history.warehouses()[column]);
        double least = history.columns()[column][index] / TIMES;
        return basis.steering().adjustments().stream()
                        .anyMatch(change -> change.kind() != Adjustment.Kind.ORDER && change.covers(period, name))
                || basis.own()
                        .filter(given -> new AlignedSeries(given, history, true).at(period)[column] > least)
                        .isPresent()
                || basis.calendar().stream()
                        .map(known -> new AlignedSeries(known.values(), history, false))
                        .anyMatch(known -> known.at(period)[column] > 0 && isRare(known, history, column));
    }

    /** Whether a column of the calendar marks events, unlike a price or a temperature. */
    private static boolean isRare(AlignedSeries known, Series history, int column) {
        Periods periods = history.periods();
        return 2
                        * IntStream.range(0, periods.size())
                                .filter(index -> known.at(periods.number(index))[column] == 0)
                                .count()
                > periods.size();
    }
}
