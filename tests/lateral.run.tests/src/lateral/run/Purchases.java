package lateral.run;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lateral.core.Progress;
import lateral.run.answer.Costed;
import lateral.run.answer.OrderLine;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask.BestLevels;

/** Runs models with suppliers or a budget, and reads their purchases. */
final class Purchases {
    private Purchases() {}

    static Request request(Task<?> task, Path folder, String model) throws IOException {
        return Request.of(task, Files.writeString(folder.resolve("m.inv"), model));
    }

    static Result run(Request request) {
        Result result = Runner.run(request, Progress.NONE);
        assertTrue(
                result.hasAnswer() && !result.status().isFailure() && result.status() != RunStatus.PARTIAL,
                result.diagnostics()::toString);
        return result;
    }

    /** One for each product. */
    static <A extends Answer> List<A> answers(Result result, Class<A> type) {
        return result.answer(CatalogueAnswer.class)
                .map(all -> all.answers(type))
                .orElseGet(() -> List.of(result.answer(type).orElseThrow()));
    }

    static List<OrderLine> lines(Result result) {
        return answers(result, BestLevels.class).stream()
                .flatMap(answer -> answer.orders().orElseThrow().stream())
                .filter(line -> line.kind() == OrderLine.Kind.PURCHASE)
                .toList();
    }

    static double spend(Result result) {
        return lines(result).stream().mapToDouble(OrderLine::value).sum();
    }

    static double cost(Result result) {
        return answers(result, Costed.class).stream()
                .mapToDouble(answer -> answer.cost().total())
                .sum();
    }

    /** Empty if there is none. */
    static String warning(Result result, String code) {
        return result.diagnostics().stream()
                .filter(found -> found.code().equals(code))
                .map(RunDiagnostic::message)
                .findFirst()
                .orElse("");
    }
}
