package lateral.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.TableKind;
import lateral.dsl.resolve.Analyzer;
import lateral.model.check.Code;
import lateral.model.check.DistributionKind;
import org.junit.jupiter.api.Test;

class DocumentsTest {
    private static final Pattern MODEL_BLOCK =
            Pattern.compile("^```inv\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);

    @Test
    void theExamplesLoadWithoutARemark() throws IOException {
        List<Path> examples = Models.filesIn("examples", ".inv");
        assertFalse(examples.isEmpty());
        for (Path example : examples) {
            assertEquals(
                    List.of(),
                    new Analyzer()
                            .analyze(example, Map.of(), Progress.NONE).findingsWithSample(Progress.NONE).stream()
                                    // Every model with routes and terms has this note.
                                    .filter(found ->
                                            !found.diagnostic().code().equals(Code.CONDITIONS_UNDER_TERMS.toString()))
                                    // The tutorial's week has an overdue order on purpose.
                                    .filter(found -> !(example.endsWith("coffee.inv")
                                            && found.diagnostic().code().equals("arrival-overdue")))
                                    .toList());
        }
    }

    /** Their paths are taken to be relative to the examples. */
    @Test
    void theModelsInTheDocumentsLoad() throws IOException {
        List<Path> pages = new ArrayList<>(Models.filesIn("docs", ".md"));
        pages.addAll(Models.filesIn(".", ".md"));
        int count = 0;
        for (Path page : pages) {
            for (Matcher block = MODEL_BLOCK.matcher(Files.readString(page)); block.find(); count++) {
                Analysis analysis = new Analyzer()
                        .analyze(Models.ROOT.resolve("examples/page.inv"), block.group(1), Map.of(), Progress.NONE);
                assertTrue(
                        analysis.resolved().isPresent() || analysis.catalogue().isPresent(),
                        () -> page + ": " + analysis.diagnostics());
            }
        }
        assertTrue(count > 0);
    }

    @Test
    void theReferenceListsEveryCodeOptionAndDistribution() throws IOException {
        String reference = Files.readString(Models.ROOT.resolve("docs/language.md"));
        for (Code code : Code.values()) {
            List<String> headings =
                    switch (code.level()) {
                        case ERROR -> List.of("Errors");
                        case WARNING -> List.of("Warnings", "The conditions");
                        case INFO -> List.of("Notes");
                    };
            assertTrue(
                    Stream.of(reference.split("(?m)^#+ "))
                            .filter(section -> headings.contains(
                                    section.lines().findFirst().orElse("")))
                            .flatMap(String::lines)
                            .anyMatch(row -> row.matches("\\|[^|]*`" + code + "`.*")),
                    code + " under " + headings);
        }
        for (TableKind table : TableKind.values()) {
            String columns = "| `" + String.join("`, `", table.columns()) + "` |";
            assertTrue(reference.contains(columns), columns);
        }
        for (DistributionKind kind : DistributionKind.values()) {
            assertTrue(reference.contains("`" + kind.signature() + "`"), kind.signature());
        }
    }
}
