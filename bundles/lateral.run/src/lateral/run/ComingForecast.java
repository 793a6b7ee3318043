package lateral.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.core.series.ForecastBasis;
import lateral.dsl.ResolvedModel;
import lateral.forecast.ComingPeriods;
import lateral.forecast.Forecast;
import lateral.forecast.Forecaster;
import lateral.forecast.Obstacles;
import lateral.run.option.TaskOption;
import lateral.run.option.ValueType;

/** Forecasts the period that a request wants planned, or says why that cannot be done. */
public final class ComingForecast {
    /** A task that has this option plans from the model's forecast, if there is one. */
    public static final TaskOption<String> PERIOD = TaskOption.of("for", ValueType.TEXT)
            .flag("--for", "PERIOD", "The period to forecast and plan. Default: the one after the history's last.")
            .field("For period", "The one after the history's last; needs a forecast")
            .build();

    /** Also the code of the warning that a check gives, about the period after the history's last. */
    static final String MISSING_VALUE = "forecast-missing-value";

    private ComingForecast() {}

    /** @throws Rejection if a table lacks something that the forecast for a period needs */
    public static void requireValues(ResolvedModel model, ForecastBasis basis, long period) {
        new Obstacles(basis, index -> model.network().warehouse(index).name())
                .to(period)
                .ifPresent(obstacle -> {
                    throw new Rejection(RunStatus.INVALID_MODEL, MISSING_VALUE, obstacle);
                });
    }

    /** Empty if the model has no forecast. */
    static Optional<Forecast> of(ResolvedModel model, Optional<String> wanted, Progress progress) {
        if (model.forecast().isEmpty() && wanted.isPresent()) {
            throw Rejection.usage(
                    "This model gives the same plan for every period. To plan a particular one, give it a history and add: forecast auto");
        }
        return model.forecast().map(basis -> {
            ComingPeriods coming = new ComingPeriods(basis.history().periods());
            long period = wanted.map(text -> period(coming, text)).orElseGet(coming::next);
            requireValues(model, basis, period);
            progress.report("Forecasting " + coming.label(period), Double.NaN, Double.NaN);
            return new Forecaster(basis).forecast(period, progress).orElseThrow(CancellationException::new);
        });
    }

    private static long period(ComingPeriods coming, String text) {
        String next = coming.label(coming.next());
        long period = coming.parse(text)
                .orElseThrow(() ->
                        Rejection.usage("'" + text + "' is not a period. Write it like the next one, " + next + "."));
        if (coming.numbers().anyMatch(number -> number == period)) {
            return period;
        }
        String reason = "is too far ahead: at most " + ComingPeriods.FURTHEST + " periods can be forecast.";
        if (coming.ahead(period) <= 0) {
            reason = "is not after the history. To try plans on past periods, run a backtest.";
        } else if (coming.ahead(period) <= ComingPeriods.FURTHEST) {
            reason = "falls on a day of the week that the history never has.";
        }
        throw Rejection.usage("'" + text + "' " + reason + " The next period is " + next + ".");
    }
}
