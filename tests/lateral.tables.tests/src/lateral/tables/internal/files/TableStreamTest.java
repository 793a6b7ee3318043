package lateral.tables.internal.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.tables.Reading;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same bytes give the same rows, lines and problems, whether they are held or streamed. */
class TableStreamTest {
    private static final List<String> HEADER = List.of("product", "note", "units");
    private static final List<String> CELLS =
            List.of("a", "12", "1,5", "9\" tart", "\"best\"", "x;y|z", "two\nlines", "Käse", "tab\tbed", "");

    private record Sample(byte[] bytes, List<List<String>> rows) {}

    private record Row(int line, List<String> cells) {}

    @TempDir
    Path folder;

    @Test
    void aSoundFileGivesTheCellsThatWereWritten() throws IOException {
        for (int seed = 0; seed < 120; seed++) {
            Sample sample = sample(new Random(seed));
            Reading<List<Row>> streamed = readBothWays(sample.bytes, seed);
            assertEquals(
                    Optional.of(sample.rows),
                    streamed.value().map(rows -> rows.stream().map(Row::cells).toList()),
                    "Seed " + seed + ": " + streamed.problems());
        }
    }

    @Test
    void aDamagedFileIsJudgedAlike() throws IOException {
        Set<String> refusals = new HashSet<>();
        byte[] harm = {0, '"', '"', '\n', '\r', ',', 0x1A, (byte) 0xE4, (byte) 0x81};
        for (int seed = 0; seed < 240; seed++) {
            Random random = new Random(seed);
            byte[] bytes = sample(random).bytes;
            if (seed % 4 == 0) {
                bytes = Arrays.copyOf(bytes, bytes.length + random.nextInt(60) - 30);
            } else {
                bytes[bytes.length - 1 - random.nextInt(40)] = harm[random.nextInt(harm.length)];
            }
            Reading<List<Row>> streamed = readBothWays(bytes, seed);
            if (streamed.value().isEmpty()) {
                streamed.problems().forEach(problem -> refusals.add(problem.code()));
            }
        }
        assertTrue(refusals.containsAll(List.of("text-encoding", "table-quote")), refusals.toString());
    }

    private Reading<List<Row>> readBothWays(byte[] bytes, int seed) throws IOException {
        TableFile file = TableFile.of(Files.write(folder.resolve("table"), bytes));
        Reading<List<Row>> streamed = read(file, 0);
        Reading<List<Row>> held = read(file, Long.MAX_VALUE);
        assertEquals(held.value(), streamed.value(), "Seed " + seed);
        // A refusal cuts the warnings short, at a point that depends on how far the reader has looked ahead.
        assertEquals(decisive(held), decisive(streamed), "Seed " + seed);
        return streamed;
    }

    private static List<?> decisive(Reading<?> reading) {
        int count = reading.problems().size();
        return reading.value().isPresent()
                ? reading.problems()
                : reading.problems().subList(count - 1, count);
    }

    private static Reading<List<Row>> read(TableFile file, long large) {
        return Problems.collect(Progress.NONE, problems -> {
            TableStream stream = TableStream.open(file, row -> row.equals(HEADER) ? 1 : 0, large, problems);
            TableStream.Marks marks = stream.marks();
            List<Row> rows = new ArrayList<>();
            stream.forEachRow((row, mark) -> rows.add(new Row(
                    marks.at(mark, 0, 0).line(),
                    IntStream.range(0, row.width()).mapToObj(row::text).toList())));
            return Optional.of(rows);
        });
    }

    /** In one of eight, long rows push the last ones to the end of a buffer and past the rows that show the form. */
    private static Sample sample(Random random) {
        String separator = pick(random, List.of(",", ";", "\t", "|"));
        String lineEnd = pick(random, List.of("\n", "\r\n", "\r"));
        StringBuilder text = new StringBuilder(
                pick(random, List.of("", "", "sep=" + separator + lineEnd, "Sales of 9\" tarts" + lineEnd + lineEnd)));
        text.append(String.join(separator, HEADER));
        List<List<String>> rows = new ArrayList<>();
        int padding = random.nextInt(8) == 0 ? 5 * Survey.BLOCK - random.nextInt(120) : 0;
        for (int left = 12; left > 0; left -= text.length() < padding ? 0 : 1) {
            String filler = "n".repeat(Math.max(0, Math.min(2000, padding - text.length())));
            List<String> row = List.of(
                    "p" + rows.size(),
                    filler.isEmpty() ? pick(random, CELLS) : filler,
                    filler.isEmpty() ? pick(random, CELLS) : "1");
            rows.add(row);
            text.append(pick(random, List.of("", "", "", lineEnd, lineEnd + " " + separator)))
                    .append(lineEnd)
                    .append(String.join(
                            separator,
                            row.stream()
                                    .map(cell -> spell(cell, separator, random))
                                    .toList()));
        }
        text.append(pick(random, List.of("", lineEnd, "\u001A")));
        String encoding = pick(random, List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE"));
        return new Sample(text.toString().getBytes(Charset.forName(encoding)), rows);
    }

    private static String spell(String cell, String separator, Random random) {
        boolean quoted =
                cell.contains(separator) || cell.contains("\n") || cell.startsWith("\"") || random.nextInt(4) == 0;
        String space = random.nextInt(5) == 0 ? " " : "";
        return space + (quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell) + space;
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
