package lateral.report;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.report.document.Block;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.Runner;
import lateral.run.Task;

/** Results to render: the frozen ones of format 1, and fresh ones from a model's text. */
final class Samples {
    static final Path FORMAT_1 =
            Path.of(System.getProperty("lateral.root"), "tests/lateral.report.tests/fixtures/format-1");

    private Samples() {}

    static Stream<String> storedNames() {
        return Stream.of("optimize", "holdout", "redistribute", "evaluate", "allocate", "simulate", "sweep");
    }

    static Path storedFile(String name) {
        return FORMAT_1.resolve(name + ".invresult");
    }

    static Result stored(String name) throws IOException {
        return ResultFile.read(storedFile(name));
    }

    static Result solve(Task task, String model, Path folder) throws IOException {
        Result result = Runner.run(
                Request.builder(task, Files.writeString(folder.resolve("m.inv"), model))
                        .build(),
                Progress.NONE);
        assertTrue(result.hasAnswer(), result.diagnostics().toString());
        return result;
    }

    static String render(Result result, Format format) throws IOException {
        StringWriter text = new StringWriter();
        format.write(result, text);
        return text.toString();
    }

    static <B extends Block> List<B> blocks(Result result, Class<B> type) {
        return Reports.document(result).pages().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
