package lateral.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded mutations of the samples. For a longer run, raise the system property {@code lateral.fuzz.rounds}. */
class TableFuzzTest extends TableFixture {
    private static final int ROUNDS = Integer.getInteger("lateral.fuzz.rounds", 250);
    private static final List<String> SPLINTERS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            " ",
            ".",
            "-",
            "0",
            "999999999999999999999",
            "e308",
            "1.234",
            "\0",
            "Total",
            "closed",
            "n/a",
            "Köln",
            "name",
            "sep=",
            "31/02/2024",
            "01/02/2024",
            "=\"",
            "<",
            "\uFEFF",
            "\u200B",
            "\u2003",
            "(",
            "#");

    @ParameterizedTest
    @EnumSource
    void anyFileGivesAValueOrAnError(TableSample kind) {
        Random random = new Random(kind.ordinal());
        for (int round = 0; round < ROUNDS; round++) {
            // Now and then the file is of another kind altogether.
            TableSample source = random.nextInt(8) == 0 ? pick(List.of(TableSample.values()), random) : kind;
            byte[] content = random.nextInt(8) == 0
                    ? mutatedWorkbook(source, random)
                    : mutated(pick(List.of(Form.values()), random).save(source), random);
            TableFile file = file(content);
            String label = "Round " + round + ": " + new String(content, UTF_8);
            Reading<String> reading = assertTimeoutPreemptively(Duration.ofMinutes(1), () -> kind.read(file), label);
            boolean failed = reading.problems().stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
            assertEquals(failed, reading.value().isEmpty(), label);
        }
    }

    private static byte[] mutatedWorkbook(TableSample kind, Random random) {
        Map<String, String> parts = Workbook.of(kind.rows()).parts();
        parts.compute(
                pick(List.copyOf(parts.keySet()), random),
                (name, xml) -> new String(mutated(xml.getBytes(UTF_8), random), UTF_8));
        return Workbook.zip(parts);
    }

    private static byte[] mutated(byte[] original, Random random) {
        StringBuilder bytes = new StringBuilder(new String(original, ISO_8859_1));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(bytes.length() + 1);
            int to = Math.min(bytes.length(), from + random.nextInt(12));
            String splinter = new String(pick(SPLINTERS, random).getBytes(UTF_8), ISO_8859_1);
            switch (random.nextInt(5)) {
                case 0 -> bytes.delete(from, to);
                case 1 -> bytes.insert(from, splinter);
                case 2 -> bytes.replace(from, to, splinter);
                case 3 -> bytes.insert(from, bytes.substring(from, to).repeat(1 << random.nextInt(12)));
                default -> bytes.insert(from, (char) random.nextInt(256));
            }
        }
        return bytes.toString().getBytes(ISO_8859_1);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
