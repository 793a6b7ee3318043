package lateral.run.backtest;

import java.util.Optional;
import lateral.core.Progress;
import lateral.core.series.ForecastBasis;
import lateral.core.series.Series;
import lateral.forecast.Forecast;
import lateral.forecast.Forecaster;

/** Forecasts the adjusted periods once more, without any adjustment: left alone, a forecast catches up with a lasting change. */
final class AdjustmentScorer {
    private final Series sales;
    private final Optional<Forecaster.ForwardPass> plain;
    private Optional<TestedAdjustments> score = Optional.empty();

    AdjustmentScorer(Optional<ForecastBasis> basis, Series sales) {
        this.sales = sales;
        plain = basis.filter(told -> !told.steering().adjustments().isEmpty())
                .map(told -> new Forecaster(told.steeredBy(told.steering().withoutAdjustments())).replay());
    }

    /** Must be called for the periods in their order. */
    void enter(int index, Forecast adjusted) {
        if (adjusted.unadjusted().isEmpty()) {
            return;
        }
        Forecast unadjusted =
                plain.flatMap(pass -> pass.forecast(index, Progress.NONE)).orElseThrow();
        for (int column : adjusted.unadjusted().keySet()) {
            double demand = sales.columns()[column][index];
            if (!Double.isNaN(demand)) {
                TestedAdjustments one = new TestedAdjustments(
                        1,
                        ForecastErrors.of(adjusted.range(column).mean(), demand),
                        ForecastErrors.of(unadjusted.range(column).mean(), demand));
                score = Optional.of(score.map(one::plus).orElse(one));
            }
        }
    }

    Optional<TestedAdjustments> score() {
        return score;
    }
}
