package lateral.dsl.resolve;

import java.util.List;
import lateral.core.series.ForecastBasis;
import lateral.dsl.ResolvedModel;
import lateral.forecast.ComingPeriods;
import lateral.forecast.HistoryPattern;
import lateral.forecast.Obstacles;
import lateral.model.ForecastStatement;
import lateral.model.HistoryImport;
import lateral.model.check.Code;

/** Says when a model would gain from a forecast, and when its forecast lacks a value. Nothing is fitted for that. */
record ForecastAdvice(FindingLog findings, Statements statements) {
    private static final String CURE = "forecast auto";

    void give(ResolvedModel model) {
        if (!findings.hasErrors()) {
            model.forecast()
                    .ifPresentOrElse(
                            basis -> checkValues(model, basis),
                            () -> model.sales().flatMap(HistoryPattern::in).ifPresent(this::advise));
        }
    }

    /** Only a warning, since a backtest needs no value for the coming period. */
    private void checkValues(ResolvedModel model, ForecastBasis basis) {
        new Obstacles(basis, index -> model.network().warehouse(index).name())
                .to(new ComingPeriods(basis.history().periods()).next())
                .ifPresent(obstacle -> findings.add(
                        Code.FORECAST_MISSING_VALUE,
                        findings.keyword(statements.all(ForecastStatement.class).get(0)),
                        obstacle));
    }

    private void advise(HistoryPattern pattern) {
        HistoryImport history = statements.all(HistoryImport.class).get(0);
        long percent = Math.min(90, 10 * Math.round(10 * pattern.saving()));
        findings.add(
                Code.HISTORY_PATTERN,
                findings.keyword(history),
                "The history has " + pattern.description() + ", but its periods count as equally likely. Add '" + CURE
                        + "' to plan for the coming one. That should save roughly " + percent
                        + "% of the cost of holding, shortage and transshipment; a backtest will tell.",
                () -> List.of(new Edits(findings).addAfter("Add '" + CURE + "'", history, List.of(CURE))));
    }
}
