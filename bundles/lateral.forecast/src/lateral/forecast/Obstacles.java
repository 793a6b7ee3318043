package lateral.forecast;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.ForecastBasis;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.forecast.internal.AlignedSeries;

/** Says why a period cannot be forecast, in words for the planner. It fits nothing, so it is quick. */
public final class Obstacles {
    /** A product with fewer periods of sales is new, and may borrow its errors. */
    private static final int NEW = 8;

    private final ForecastBasis told;
    private final SteeredBasis steered;
    private final ForecastBasis basis;
    private final Series history;
    private final Periods periods;
    private final IntFunction<String> names;

    /** @param names gives the name of a warehouse */
    public Obstacles(ForecastBasis told, IntFunction<String> names) {
        steered = new SteeredBasis(told);
        basis = steered.basis();
        this.told = told;
        this.names = names;
        history = basis.history();
        periods = history.periods();
    }

    /** Empty if the past or coming period with this number can be forecast. */
    public Optional<String> to(long period) {
        return to(period, periods.indexOf(period) < 0 ? "the period to plan" : "");
    }

    /** @param role what the period is needed for, to follow its name; may be empty */
    public Optional<String> to(long period, String role) {
        return mismatch()
                .or(() -> basis.calendar().stream()
                        .flatMap(column -> inCalendar(column, period, role).stream())
                        .findFirst())
                .or(() -> basis.own().flatMap(forecasts -> inForecasts(forecasts, period, role)));
    }

    private Optional<String> mismatch() {
        if (told.calendar().stream()
                .anyMatch(column -> column.values().periods().length().isPresent()
                        != periods.length().isPresent())) {
            return Optional.of("The calendar does not match the history: only one of the two has dates.");
        }
        return told.own()
                .map(forecasts -> forecasts.periods().length())
                .filter(length -> !length.equals(periods.length())
                        && !(length.equals(Optional.of(PeriodLength.DAY))
                                && periods.length().isPresent()))
                .map(length -> "The periods of the forecasts do not match the history's. Label both in the same way.");
    }

    private Optional<String> inCalendar(CalendarColumn column, long period, String role) {
        return lack(new AlignedSeries(column.values(), history, false), period, role)
                .map(where -> "The calendar has no value of '" + column.name() + "' for " + where
                        + ". Add it, or take that column out of the calendar.");
    }

    private Optional<String> inForecasts(Series forecasts, long period, String role) {
        AlignedSeries given = new AlignedSeries(forecasts, history, true);
        return lack(given, period, role)
                .map(where -> "There is no forecast for " + where + ". Add it to the table.")
                .or(() -> lackOfErrors(given, period));
    }

    /** The period, with a warehouse unless all lack a value. In a past period, only known demand needs one. */
    private Optional<String> lack(AlignedSeries series, long period, String role) {
        int index = periods.indexOf(period);
        double[] values = series.at(period);
        int[] lacking = IntStream.range(0, values.length)
                .filter(column -> Double.isNaN(values[column]))
                .filter(column -> index < 0 || !Double.isNaN(history.columns()[column][index]))
                .filter(column ->
                        steered.isOpen(column, period) && !steered.lacksData(column) && !steered.isSet(column, period))
                .toArray();
        if (lacking.length == 0) {
            return Optional.empty();
        }
        String where = lacking.length == values.length ? "" : " at " + name(lacking[0]);
        return Optional.of(label(period) + where + (role.isEmpty() ? "" : ", " + role));
    }

    /** One warehouse with errors will do, since the others can borrow them. */
    private Optional<String> lackOfErrors(AlignedSeries given, long period) {
        int index = periods.indexOf(period);
        int sold = 0;
        for (int past = (index < 0 ? periods.size() : index) - 1; past >= 0; past--) {
            double[] forecasts = given.at(periods.number(past));
            boolean known = false;
            for (int column = 0; column < forecasts.length; column++) {
                double demand = history.columns()[column][past];
                if (!Double.isNaN(forecasts[column] + demand)) {
                    return Optional.empty();
                }
                known |= demand > 0 && steered.isOpen(column, period);
            }
            sold += known ? 1 : 0;
        }
        return sold < NEW
                ? Optional.empty()
                : Optional.of(
                        "No period before " + label(period)
                                + " has both a forecast and a demand. The errors of past forecasts are the uncertainty, so add some to the table.");
    }

    private String label(long period) {
        return new ComingPeriods(periods).label(period);
    }

    private String name(int column) {
        return names.apply(history.warehouses()[column]);
    }
}
