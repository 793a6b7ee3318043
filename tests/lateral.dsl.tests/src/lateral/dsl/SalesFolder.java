package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.Finding;
import lateral.dsl.resolve.Analyzer;

/** A folder with twelve weeks of sales from 1 January 2024: x at A and B, and y at A. The period to plan starts on 25 March. */
record SalesFolder(Path folder) {

    static final String CATALOGUE = "products from history warehouses from history history from \"sales.csv\"\n";
    static final String SINGLE = "warehouses from history history from \"sales.csv\" where \"product\" = \"x\"\n";

    SalesFolder {
        write(
                folder,
                "sales.csv",
                "date,warehouse,product,demand\n"
                        + IntStream.range(0, 12)
                                .mapToObj(week -> "D,A,x,6\nD,B,x,7\nD,A,y,8\n"
                                        .replace(
                                                "D",
                                                LocalDate.of(2024, 1, 1)
                                                        .plusWeeks(week)
                                                        .toString()))
                                .collect(Collectors.joining()));
    }

    /** Writes a table whose lines are parted by slashes with a space on either side. */
    SalesFolder table(String name, String lines) {
        write(folder, name, lines.replace(" / ", "\n") + "\n");
        return this;
    }

    Analysis analyze(String text) {
        return analyze(text, Map.of());
    }

    Analysis analyze(String text, Map<String, Double> set) {
        return new Analyzer().analyze(folder.resolve("m.inv"), text, set, Progress.NONE);
    }

    static ResolvedModel product(Analysis catalogue, String name) {
        return Models.resolved(catalogue
                .catalogue()
                .orElseThrow(() -> new AssertionError(catalogue.diagnostics()))
                .analyze(name, Map.of(), Progress.NONE));
    }

    /** Asserts that a model and its products have one error or warning, and returns it. */
    static Diagnostic assertOnly(Analysis analysis, String code, String messagePart) {
        List<Diagnostic> found = analysis.findingsWithSample(Progress.NONE).stream()
                .map(Finding::diagnostic)
                .filter(each -> each.severity() != Severity.INFO)
                .toList();
        assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found::toString);
        assertTrue(found.get(0).message().contains(messagePart), found::toString);
        return found.get(0);
    }

    private static void write(Path folder, String name, String content) {
        try {
            Files.writeString(folder.resolve(name), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
