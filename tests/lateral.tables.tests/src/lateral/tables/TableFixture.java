package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.io.TempDir;

/** Puts a table in a file, and checks what was said about it. */
abstract class TableFixture {
    @TempDir
    Path folder;

    TableFile file(byte[] content) {
        try {
            return TableFile.of(Files.write(folder.resolve("table"), content));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    TableFile file(String... lines) {
        return file(String.join("\n", lines).getBytes(UTF_8));
    }

    static void assertMeans(String meaning, Reading<String> reading) {
        assertEquals(Optional.of(meaning), reading.value(), reading.problems().toString());
    }

    static TableProblem assertError(Reading<?> reading, String code, String... words) {
        assertEquals(Optional.empty(), reading.value());
        return assertProblem(reading, Severity.ERROR, code, words);
    }

    static TableProblem assertProblem(Reading<?> reading, Severity severity, String code, String... words) {
        TableProblem problem = reading.problems().stream()
                .filter(found -> found.severity() == severity && found.code().equals(code))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + severity + " " + code + " in " + reading));
        for (String word : words) {
            assertTrue(problem.message().contains(word), problem.message());
        }
        return problem;
    }

    static void assertOnlyNotes(Reading<?> reading) {
        assertEquals(
                List.of(),
                reading.problems().stream()
                        .filter(problem -> problem.severity() != Severity.INFO)
                        .toList());
    }
}
