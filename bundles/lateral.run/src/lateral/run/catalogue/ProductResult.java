package lateral.run.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.run.Answer;
import lateral.run.ForecastSummary;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;

/**
 * What came of one product of a catalogue.
 *
 * @param status stopped if the run ended before the product was finished
 * @param forecastPeriod the period that was planned, if the answer rests on a forecast
 * @param forecast a result that was stored earlier may have only its period
 * @param diagnostics only its own
 * @param answer present if it was finished, or is part of the best joint plan so far
 */
public record ProductResult(
        String name,
        RunStatus status,
        Horizon horizon,
        Optional<String> forecastPeriod,
        Optional<ForecastSummary> forecast,
        List<RunDiagnostic> diagnostics,
        Optional<Answer> answer) {

    public ProductResult {
        diagnostics = List.copyOf(diagnostics);
    }

    /** An unfinished answer is dropped, so that no order is placed on it and a later run does the product anew. */
    public static ProductResult of(String name, Result result) {
        return of(name, result, result.answer().filter(found -> result.status() != RunStatus.STOPPED));
    }

    /** With its answer, finished or not: a part of a joint plan cannot be left out. */
    public static ProductResult asItIs(String name, Result result) {
        return of(name, result, result.answer());
    }

    private static ProductResult of(String name, Result result, Optional<Answer> answer) {
        return new ProductResult(
                name,
                result.status(),
                result.model().horizon(),
                result.model().forecast().map(ForecastSummary::period),
                result.model().forecast().map(ForecastSummary::brief),
                result.diagnostics(),
                answer);
    }

    public static ProductResult notReached(String name) {
        return new ProductResult(
                name,
                RunStatus.STOPPED,
                Horizon.SINGLE,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty());
    }

    /** For a product that had to wait for the others: what was found before, with what came of it afterwards. */
    public ProductResult followedBy(ProductResult finished) {
        List<RunDiagnostic> all = Stream.concat(diagnostics.stream(), finished.diagnostics.stream())
                .distinct()
                .toList();
        return new ProductResult(name, finished.status, horizon, forecastPeriod, forecast, all, finished.answer);
    }

    /** Empty also if the answer is of another type. */
    public <A extends Answer> Optional<A> answer(Class<A> type) {
        return answer.filter(type::isInstance).map(type::cast);
    }

    public boolean lackedMemory() {
        return error().filter(found -> found.code().matches("too-large|out-of-memory"))
                .isPresent();
    }

    /** Why it failed, if it did. */
    public Optional<RunDiagnostic> error() {
        return diagnostics.stream()
                .filter(found -> found.severity() == RunDiagnostic.Grade.ERROR)
                .findFirst();
    }
}
