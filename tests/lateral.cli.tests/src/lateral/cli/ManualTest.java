package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's commands do what it says, and print the text, the figures and the columns that it shows. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("lateral.root"));
    private static final Path NORTH = ROOT.resolve("examples/north.inv");
    private static final Pattern FILE = Pattern.compile(".*\\.(inv|invresult|json|csv|html|txt|mps|xlsx)");
    private static final Set<String> INTERACTIVE = Set.of("ide", "lsp");

    @TempDir
    Path folder;

    static List<Path> pagesWithCommands() throws IOException {
        return Stream.concat(Stream.of(Path.of("README.md")), filesIn("docs").stream())
                .filter(page ->
                        page.toString().endsWith(".md") && !transcripts(page).isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @Tag("fonts")
    void theCommandsOfAPageRunOneAfterAnother(Path page) throws IOException {
        for (Path file : filesIn("examples")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), folder.resolve(file));
        }
        for (Transcript transcript : transcripts(page)) {
            List<String> words = transcript.words();
            Invocation run = Invocation.of(words.stream()
                    .map(word -> FILE.matcher(word).matches() ? folder.resolve(word) : word)
                    .toArray());
            String said = words + "\n" + run.err() + run.out();

            boolean mayStop = run.exitCode() == ExitCode.STOPPED && words.contains("--time-limit");
            assertTrue(run.exitCode() == ExitCode.DONE || mayStop, said);
            assertEquals(
                    Optional.empty(),
                    transcript.missingFrom(run.out(), run.out().contains("±")),
                    said);
            assertOutputs(words, run, said);
        }
    }

    @Test
    void aShownFigureOrWordThatIsWrongIsNoticed() throws IOException {
        assertTrue(pagesWithCommands().stream()
                .flatMap(page -> transcripts(page).stream())
                .anyMatch(transcript -> !transcript.shown().isEmpty()));
        Transcript shown = Transcript.in("```console\n$ ./lateral optimize\nCost  1,000.0 ± 5\n…\nFill rate 98%\n```\n")
                .get(0);

        assertEquals(Optional.empty(), shown.missingFrom("Cost 1,004.2 ± 9\nSaving 3\nFill rate 97%", true));
        assertTrue(shown.missingFrom("Cost 1,000.1 ± 5\nFill rate 98%", false).isPresent());
        assertTrue(shown.missingFrom("Cost 1,030.0 ± 5\nFill rate 98%", true).isPresent());
        assertTrue(shown.missingFrom("Cost 1,000.0 ± 5\nService 98%", true).isPresent());
    }

    @Test
    void theReportHasTheColumnsThatTheManualExplains() {
        String section =
                read(Path.of("docs/commands.md")).split("\n## optimize\n")[1].split("\n## ")[0];
        List<String> explained = found("(?m)^\\| (?!Column )([^|]+) \\|", section)
                .flatMap(cell -> Stream.of(cell.split(", ")))
                .toList();
        String header = Invocation.of("optimize", NORTH, "--tolerance", 0.01)
                .expect(0)
                .out()
                .lines()
                .filter(line -> line.startsWith("  Warehouse "))
                .findFirst()
                .orElseThrow();

        assertFalse(explained.isEmpty());
        assertTrue(List.of(header.split("  +")).containsAll(explained), header + " beside " + explained);
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimize", "redistribute", "simulate --periods 2"})
    void aCsvFileHasTheColumnsThatTheManualLists(String line) {
        String command = line.split(" ")[0];
        String row = found(
                        "(?m)^\\| `" + command + "`[^|]*\\| \\w+ \\| (.*)",
                        read(Path.of("docs/results.md")).split("\n## CSV\n")[1])
                .findFirst()
                .orElseThrow();
        Stream<Object> rest = Stream.of(NORTH, "--format", "csv", "--tolerance", 0.01);
        String csv = Invocation.of(
                        Stream.concat(Stream.of(line.split(" ")), rest).toArray())
                .expect(0)
                .out();

        assertEquals(
                found("`(\\w+)`", row).collect(Collectors.joining(",")),
                csv.lines().findFirst().orElseThrow());
    }

    /** Each file that a command names holds its format, and without one the answer is printed. */
    private void assertOutputs(List<String> words, Invocation run, String said) throws IOException {
        int option = Math.max(words.indexOf("--output"), words.indexOf("--to"));
        if (option < 0) {
            assertEquals(
                    words.get(0).equals("check") && !words.contains("json"),
                    run.out().isEmpty(),
                    said);
            return;
        }
        String name = words.get(option + 1);
        String content = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
        String expected =
                switch (name.substring(name.lastIndexOf('.') + 1)) {
                    case "html" -> "(?is)<!doctype html>.*<svg.*</html>\\s*";
                    case "json", "invresult" -> "(?s)\\{\\s*\"format\": [12],.*}\\s*";
                    case "csv" -> "(?s)[^,\\n]+,[^\\n]+\\n.+";
                    case "xlsx" -> "(?s)PK.*xl/workbook.xml.*";
                    case "mps" -> "(?s).*\\nROWS\\n.*\\nENDATA\\s*";
                    default -> "(?s).+";
                };
        assertTrue(content.matches(expected), name + " from " + said);
    }

    private static List<Transcript> transcripts(Path page) {
        return Transcript.in(read(page)).stream()
                .filter(transcript -> !INTERACTIVE.contains(transcript.words().get(0)))
                .toList();
    }

    private static Stream<String> found(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }

    private static String read(Path page) {
        try {
            return Files.readString(ROOT.resolve(page));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<Path> filesIn(String name) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(name))) {
            return files.filter(Files::isRegularFile)
                    .map(ROOT::relativize)
                    .sorted()
                    .toList();
        }
    }
}
