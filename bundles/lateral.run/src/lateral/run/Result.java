package lateral.run;

import java.util.List;
import java.util.Optional;

/**
 * What came of a {@link Request}, with all that is needed to show it and to ask again.
 *
 * @param request as it was run, with the name of the observation or policy filled in
 * @param answer empty after a failure, and if the run was stopped before it had found anything
 */
public record Result(
        Request request,
        RunStatus status,
        ModelSummary model,
        List<RunDiagnostic> diagnostics,
        Optional<Answer> answer) {

    public Result {
        diagnostics = List.copyOf(diagnostics);
    }

    public boolean hasAnswer() {
        return answer.isPresent();
    }

    /** The period that was forecast. A product out of a stored catalogue may have kept no more of its forecast. */
    public Optional<String> forecastPeriod() {
        return model.forecast()
                .map(ForecastSummary::period)
                .or(() -> request.options().find(ComingForecast.PERIOD).filter(asked -> hasAnswer()));
    }

    /** Empty also if the answer is of another type. */
    public <A extends Answer> Optional<A> answer(Class<A> type) {
        return answer.filter(type::isInstance).map(type::cast);
    }
}
