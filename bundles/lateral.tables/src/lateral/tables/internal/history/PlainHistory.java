package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.demand.History;
import lateral.core.series.Series;
import lateral.tables.HistorySummary;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Words;

/**
 * A history whose periods are equally likely joint scenarios, so that every demand in them needs a value.
 *
 * <p>Periods with an empty cell are left out. So are those in which a warehouse was not yet open or out of stock, as long
 * as half of the periods remain. Beyond that, one warehouse would cost all others their history, so its unknown demands
 * are filled in from its own known ones instead: hot-deck imputation, matched by the rank of the other warehouses' demand.
 * That keeps its distribution, and roughly its correlation with the rest.
 */
public record PlainHistory(History history, HistorySummary summary) {
    public static PlainHistory of(SalesRecord sales, Problems problems) {
        Series series = sales.series();
        List<String> labels = series.periods().labels();
        double[][] columns = series.columns();
        int[] filledIn = IntStream.range(0, labels.size())
                .filter(period -> !sales.incomplete().get(period))
                .toArray();
        int[] usable = filledIn.length == 0 ? IntStream.range(0, labels.size()).toArray() : filledIn;
        List<BitSet> unknown =
                Arrays.stream(columns).map(PlainHistory::unknownIn).toList();
        BitSet anyUnknown = new BitSet();
        unknown.forEach(anyUnknown::or);
        int[] known =
                Arrays.stream(usable).filter(period -> !anyUnknown.get(period)).toArray();
        int[] kept = 2 * known.length >= usable.length
                ? known
                : Arrays.stream(usable)
                        .filter(period -> Arrays.stream(columns).anyMatch(column -> !Double.isNaN(column[period])))
                        .toArray();
        int[] periods = kept.length == 0 ? usable : kept;
        double[][] values = new double[columns.length][];
        double[] activity = periods.length == known.length ? new double[0] : activity(columns);
        long filled = 0;
        for (int column = 0; column < columns.length; column++) {
            problems.pollNow();
            double[] all = columns[column];
            int[] holes = unknown.get(column).stream()
                    .filter(period -> Arrays.binarySearch(periods, period) >= 0)
                    .toArray();
            double[] whole = holes.length == 0 ? all : fill(all, holes, activity);
            values[column] = periods.length == all.length
                    ? whole
                    : Arrays.stream(periods)
                            .mapToDouble(period -> whole[period])
                            .toArray();
            filled += holes.length;
        }
        History history =
                new History(Arrays.stream(periods).mapToObj(labels::get).toList(), series.warehouses(), values);
        List<String> remarks = new ArrayList<>(sales.remarks());
        boolean forecast = sales.request().options().forecast();
        if (!forecast && periods.length < labels.size()) {
            remarks.add(
                    "left out " + Words.count(labels.size() - periods.length, sales.noun()) + " with unknown demand");
        }
        if (!forecast && filled > 0) {
            remarks.add("filled in " + Words.count(filled, "unknown demand") + " from the same warehouse's other "
                    + sales.noun() + "s");
        }
        List<String> used = forecast ? labels : history.periods();
        return new PlainHistory(
                history,
                new HistorySummary(
                        used.size(), sales.noun(), used.get(0), used.get(used.size() - 1), columns.length, remarks));
    }

    /** The periods whose demand is not known. */
    static BitSet unknownIn(double[] column) {
        BitSet unknown = new BitSet();
        for (int period = 0; period < column.length; period++) {
            if (Double.isNaN(column[period])) {
                unknown.set(period);
            }
        }
        return unknown;
    }

    /** For each period, its known demand as a share of what the same warehouses have on average. */
    private static double[] activity(double[][] columns) {
        double[] actual = new double[columns[0].length];
        double[] usual = new double[actual.length];
        for (double[] column : columns) {
            double mean =
                    Arrays.stream(column).filter(Double::isFinite).average().orElse(0);
            for (int period = 0; period < actual.length; period++) {
                if (!Double.isNaN(column[period])) {
                    actual[period] += column[period];
                    usual[period] += mean;
                }
            }
        }
        Arrays.setAll(actual, period -> usual[period] > 0 ? actual[period] / usual[period] : 1);
        return actual;
    }

    /** The quietest hole takes the demand of the quietest known period, and so on evenly up to the busiest. */
    private static double[] fill(double[] column, int[] holes, double[] activity) {
        int[] donors =
                byActivity(IntStream.range(0, column.length).filter(period -> !Double.isNaN(column[period])), activity);
        int[] takers = byActivity(Arrays.stream(holes), activity);
        double[] values = column.clone();
        for (int rank = 0; rank < takers.length; rank++) {
            values[takers[rank]] =
                    donors.length == 0 ? 0 : column[donors[(int) ((rank + 0.5) * donors.length / takers.length)]];
        }
        return values;
    }

    private static int[] byActivity(IntStream periods, double[] activity) {
        return periods.boxed()
                .sorted(Comparator.comparingDouble(period -> activity[period]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
