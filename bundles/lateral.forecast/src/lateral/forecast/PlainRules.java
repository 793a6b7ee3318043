package lateral.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.demand.History;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;

/** The scenarios that a planner can get for a period of a history from the earlier ones, without any forecasting. */
public record PlainRules(Series history) {
    /** How many like periods the {@link #recent} rule takes. */
    public static final int LIKE_PERIODS = 8;

    /** All periods before one. */
    public Forecast allBefore(int index) {
        return of(index, IntStream.range(0, index).toArray());
    }

    /** The last few same days of the week, or if the periods are not days, simply the last few. */
    public Forecast recent(int index) {
        return likeOf(index, history.periods().number(index));
    }

    /** Likewise for a number of periods from one on, all from those before it. They may reach beyond the history. */
    public ForecastPaths recent(int index, int count) {
        List<Forecast> periods = new ComingPeriods(history.periods())
                .from(index)
                .limit(count)
                .mapToObj(period -> likeOf(index, period))
                .toList();
        // Days that follow each other lie in the same week, and other periods in the next scenario.
        return ForecastPaths.joining(periods, cycle() == 1 ? 1 : 0);
    }

    private int cycle() {
        return history.periods().length().equals(Optional.of(PeriodLength.DAY)) ? 7 : 1;
    }

    private Forecast likeOf(int index, long period) {
        Periods periods = history.periods();
        int[] like = IntStream.iterate(index - 1, past -> past >= 0, past -> past - 1)
                .filter(past -> (period - periods.number(past)) % cycle() == 0)
                .limit(LIKE_PERIODS)
                .sorted()
                .toArray();
        return like.length == 0 ? allBefore(index) : of(index, like);
    }

    /** Periods with an unknown demand are left out, unless that is most of them. */
    private Forecast of(int index, int[] rows) {
        int[] complete = Arrays.stream(rows)
                .filter(row -> Arrays.stream(history.columns()).noneMatch(column -> Double.isNaN(column[row])))
                .toArray();
        int[] kept = 2 * complete.length >= rows.length ? complete : rows;
        double[][] columns = new double[history.columns().length][];
        Arrays.setAll(columns, column -> filled(history.columns()[column], kept, index));
        return new Forecast(
                history.periods().labels().get(index),
                new History(
                        Arrays.stream(kept)
                                .mapToObj(history.periods().labels()::get)
                                .toList(),
                        history.warehouses(),
                        columns),
                IntStream.range(0, columns.length).boxed().collect(Collectors.toUnmodifiableSet()));
    }

    /** An unknown demand is replaced by the known ones in turn: those of the rows, or else any from before the end. */
    private static double[] filled(double[] demand, int[] rows, int end) {
        double[] values = Arrays.stream(rows).mapToDouble(row -> demand[row]).toArray();
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        if (known.length == 0) {
            known = Arrays.stream(demand, 0, end).filter(Double::isFinite).toArray();
        }
        for (int row = 0, turn = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                values[row] = known.length == 0 ? 0 : known[known.length - 1 - turn++ % known.length];
            }
        }
        return values;
    }
}
