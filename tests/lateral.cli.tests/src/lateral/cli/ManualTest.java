package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the examples and the manual's command lines working. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("lateral.root"));
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^```(?:sh|bash|console)?\\n(.*?)^```$|^```\\w+\\n.*?^```$");
    private static final Pattern FILE = Pattern.compile(".*\\.(inv|invresult|json|csv|html|txt|mps)");
    private static final Set<String> INTERACTIVE = Set.of("ide", "lsp");

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        return filesIn("examples").stream()
                .filter(file -> file.toString().endsWith(".inv"))
                .toList();
    }

    static List<Path> pagesWithCommands() throws IOException {
        return Stream.concat(Stream.of(Path.of("README.md")), filesIn("docs").stream())
                .filter(page -> page.toString().endsWith(".md")
                        && Files.exists(ROOT.resolve(page))
                        && !commandsOf(page).isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleAnswersEveryQuestionThatFitsIt(Path example) throws IOException {
        Path model = ROOT.resolve(example);
        String text = Files.readString(model);
        Invocation.of("check", model).expect(0);
        JsonObject optimum =
                Invocation.of("optimize", model, "-f", "json").expect(0).json();
        double ordered = optimum.getAsJsonArray("warehouses").asList().stream()
                .mapToDouble(site -> site.getAsJsonObject().get("order").getAsDouble())
                .sum();
        Invocation.of("allocate", model, "--supply", (long) (0.9 * ordered), "--tolerance", 0.01)
                .expect(0);
        Invocation.of("simulate", model, "--optimum", "--periods", 30, "--tolerance", 0.01)
                .expect(0);
        Invocation.of("export", model, "--to", folder.resolve("m.mps"), "--scenarios", 20)
                .expect(0);
        for (String[] policy : declared(text, "policy")) {
            Invocation.of("evaluate", model, "--policy", policy[0], "--tolerance", 0.01)
                    .expect(0);
        }
        for (String[] observation : declared(text, "observation")) {
            Invocation.of("redistribute", model, "--observation", observation[0])
                    .expect(0);
        }
        for (String[] parameter : declared(text, "param")) {
            if (parameter[1] != null) {
                Invocation.of(
                                "sweep",
                                model,
                                "--param",
                                parameter[0] + "=" + parameter[1] + ":" + parameter[1] + ":1",
                                "--tolerance",
                                0.01)
                        .expect(0);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void theCommandsOfAPageRunOneAfterAnother(Path page) throws IOException {
        for (Path file : filesIn("examples")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), folder.resolve(file));
        }
        for (List<String> words : commandsOf(page)) {
            Invocation run = Invocation.of(words.stream()
                    .map(word -> FILE.matcher(word).matches() ? folder.resolve(word) : word)
                    .toArray());
            boolean mayStop = run.exitCode() == ExitCode.STOPPED && words.contains("--time-limit");
            assertTrue(run.exitCode() == ExitCode.DONE || mayStop, words + "\n" + run.err() + run.out());
        }
    }

    /** The words after {@code ./lateral}, up to a comment, a pipe or a redirection. */
    private static List<List<String>> commandsOf(Path page) {
        try {
            return BLOCK.matcher(Files.readString(ROOT.resolve(page)))
                    .results()
                    .filter(block -> block.group(1) != null)
                    .flatMap(block -> block.group(1).lines())
                    .filter(line -> line.matches("(\\$ )?\\./lateral .*"))
                    .map(line -> line.replaceFirst(".*?\\./lateral ", "").replaceFirst("\\s+[#|>].*", ""))
                    .map(line -> Pattern.compile("\"[^\"]*\"|\\S+")
                            .matcher(line)
                            .results()
                            .map(word -> word.group().replace("\"", ""))
                            .toList())
                    .filter(words -> !INTERACTIVE.contains(words.get(0)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The name of each such statement, and the plain number that it is set to, if any. */
    private static List<String[]> declared(String model, String keyword) {
        return Pattern.compile("(?m)^" + keyword + "\\s+(\"[^\"]+\"|[^\\s={]+)(?:\\s*=\\s*([\\d.]+))?")
                .matcher(model)
                .results()
                .map(found -> new String[] {found.group(1).replace("\"", ""), found.group(2)})
                .toList();
    }

    private static List<Path> filesIn(String name) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(name))) {
            return files.filter(Files::isRegularFile)
                    .map(ROOT::relativize)
                    .sorted()
                    .toList();
        }
    }
}
