package lateral.forecast.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import lateral.core.series.Periods;
import lateral.core.series.Series;

/** A calendar column or a planner's forecasts, looked up by the periods and columns of a history. */
public final class AlignedSeries {
    private final Series series;
    private final Periods past;
    private final boolean addsUp;

    /** For each column of the history, its column here, or −1. */
    private final int[] columns;

    /** @param addsUp whether shorter periods than the history's are added up, as demand is, or averaged */
    public AlignedSeries(Series series, Series history, boolean addsUp) {
        this.series = series;
        this.addsUp = addsUp;
        past = history.periods();
        Map<Integer, Integer> places = new HashMap<>();
        for (int column = 0; column < series.warehouses().length; column++) {
            places.put(series.warehouses()[column], column);
        }
        columns = Arrays.stream(history.warehouses())
                .map(warehouse -> places.getOrDefault(warehouse, -1))
                .toArray();
    }

    /** Whether one list of values serves all warehouses. */
    boolean isShared() {
        return Arrays.stream(series.columns()).allMatch(column -> column == series.columns()[0]);
    }

    /** The value for each column of the history; NaN where there is none. */
    public double[] at(long period) {
        int[] rows = rows(period);
        double[] values = new double[columns.length];
        Arrays.setAll(
                values, column -> columns[column] < 0 ? Double.NaN : combine(series.columns()[columns[column]], rows));
        return values;
    }

    private double combine(double[] values, int[] rows) {
        double sum = 0;
        int known = 0;
        for (int row : rows) {
            if (addsUp || !Double.isNaN(values[row])) {
                sum += values[row];
                known++;
            }
        }
        return known == 0 ? Double.NaN : addsUp ? sum : sum / known;
    }

    /** The rows here that overlap a period of the history. */
    private int[] rows(long period) {
        Periods periods = series.periods();
        long first = period;
        long last = period;
        // Periods of one length share their numbers, even if their weeks start on different days.
        if (past.length().isPresent()
                && periods.length().isPresent()
                && !past.length().equals(periods.length())) {
            first = periods.numberOf(past.firstDay(period));
            last = periods.numberOf(past.firstDay(period + 1).minusDays(1));
        }
        int from = periods.indexOf(first);
        int to = periods.indexOf(last);
        return IntStream.range(from < 0 ? -from - 1 : from, to < 0 ? -to - 1 : to + 1)
                .toArray();
    }
}
