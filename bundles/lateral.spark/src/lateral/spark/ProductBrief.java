package lateral.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.Horizon;
import lateral.run.Answer;
import lateral.run.Cost;
import lateral.run.Request;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.answer.Costed;
import lateral.run.catalogue.ProductResult;
import lateral.run.pipeline.CostsOnly;
import lateral.run.pipeline.ProductExecutor.Outcome;

/**
 * All that the driver learns of one product. An {@code Optional} cannot travel, so short lists stand for them.
 *
 * @param costs none without an answer; otherwise its cost, and then that without transshipment if it is known
 * @param part one if the product waits for the coordinating stage
 */
record ProductBrief(
        String name, RunStatus status, Horizon horizon, List<Remark> remarks, List<double[]> costs, List<Object> part)
        implements Serializable {

    record Remark(String code, RunDiagnostic.Grade severity, String message) implements Serializable {}

    /** @param tables the product's rows, which its messages quote */
    static ProductBrief of(ProductResult result, Optional<Object> part, List<TableExcerpt> tables) {
        List<Remark> remarks = result.diagnostics().stream()
                .map(found -> new Remark(
                        found.code(),
                        found.severity(),
                        TableExcerpt.quotingRow(found.message(), found.file(), found.line(), tables)))
                .toList();
        List<double[]> costs = result.answer(Costed.class).stream()
                .flatMap(answer -> Stream.concat(Stream.of(answer.cost()), answer.withoutTransshipment().stream()))
                .map(ProductBrief::figures)
                .toList();
        return new ProductBrief(
                result.name(),
                result.status(),
                result.horizon(),
                remarks,
                costs,
                part.stream().toList());
    }

    Outcome outcome(Request request) {
        List<RunDiagnostic> diagnostics = remarks.stream()
                .map(found -> new RunDiagnostic(found.code, found.severity, request.model(), 0, 0, found.message))
                .toList();
        Optional<Answer> answer = cost(0).map(cost -> new CostsOnly(status, cost, cost(1)));
        return new Outcome(
                new ProductResult(name, status, horizon, Optional.empty(), Optional.empty(), diagnostics, answer),
                request.options(),
                part.stream().findAny());
    }

    private static double[] figures(Cost cost) {
        return new double[] {
            cost.total(),
            cost.ordering(),
            cost.holding(),
            cost.shortage(),
            cost.transshipment(),
            cost.halfWidth().orElse(Double.NaN)
        };
    }

    private Optional<Cost> cost(int index) {
        return costs.stream()
                .skip(index)
                .findFirst()
                .map(of -> new Cost(of[0], of[1], of[2], of[3], of[4], Cost.ifFinite(of[5])));
    }
}
