package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import lateral.core.Progress;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.RunStatus;
import lateral.run.pipeline.Runner;
import lateral.run.task.CheckTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the second release stored, with catalogues, forecasts, lead times, targets and transfers, still opens whole. */
class SecondReleaseTest {
    private static final Path STORED = Samples.FORMAT_1.resolveSibling("release-2");

    @TempDir
    Path folder;

    static List<String> results() throws IOException {
        return namesIn(STORED, ".invresult");
    }

    static List<String> tables() throws IOException {
        return namesIn(STORED.resolve("csv"), ".csv");
    }

    @ParameterizedTest
    @MethodSource("results")
    void everyStoredValueIsReadAndWrittenBack(String name) throws IOException {
        Path copy = Files.copy(STORED.resolve(name + ".invresult"), folder.resolve("copy.invresult"));
        Map<String, JsonElement> stored = values(copy);

        ResultFile.write(ResultFile.read(copy), copy);

        Map<String, JsonElement> written = values(copy);
        stored.forEach((path, value) -> assertEquals(value, written.get(path), path));
    }

    @ParameterizedTest
    @MethodSource("results")
    @Tag("fonts")
    void everyReportCanBeMadeAndNamesTheStoredFindings(String name) throws IOException {
        Result result = read(name);
        assertEquals(List.of(), result.model().changedFiles());
        for (Format format : Format.values()) {
            assertTrue(Samples.bytes(result, format).length > 0, format.name());
        }
        String document = Reports.document(result).toString();
        result.diagnostics().forEach(found -> assertTrue(document.contains(found.message()), found.message()));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void csvKeepsItsColumnsInTheirPlaces(String name) throws IOException {
        List<String> released = Files.readAllLines(STORED.resolve("csv/" + name + ".csv"));
        List<String> now = Samples.render(read(name), Format.CSV).lines().toList();

        assertEquals(released.size(), now.size());
        for (int line = 0; line < now.size(); line++) {
            assertTrue(
                    (now.get(line) + ",").startsWith(released.get(line) + ","),
                    now.get(line) + " was " + released.get(line));
        }
    }

    /** The figures may differ, since a later release may find a better plan. */
    @ParameterizedTest
    @MethodSource("tables")
    void theStoredRequestRunsAgain(String name) throws IOException {
        Result stored = read(name);
        Result again = Runner.run(stored.request(), Progress.NONE);

        assertTrue(again.hasAnswer(), again.diagnostics().toString());
        assertEquals(stored.status() == RunStatus.PARTIAL, again.status() == RunStatus.PARTIAL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chandler", "quay", "range", "van"})
    void aModelStillPassesAStrictCheck(String name) {
        Result result = Runner.run(Request.of(new CheckTask(), STORED.resolve(name + ".inv")), Progress.NONE);

        assertEquals(
                List.of(),
                result.diagnostics().stream()
                        .filter(found -> found.severity() != RunDiagnostic.Grade.INFO)
                        .toList());
    }

    private static Result read(String name) throws IOException {
        return ResultFile.read(STORED.resolve(name + ".invresult"));
    }

    private static List<String> namesIn(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(extension))
                    .map(name -> name.replace(extension, ""))
                    .sorted()
                    .toList();
        }
    }

    /** Each number, text and flag by its path, such as {@code .products[1].cost.total}. */
    private static Map<String, JsonElement> values(Path file) throws IOException {
        Map<String, JsonElement> values = new TreeMap<>();
        collect("", JsonParser.parseString(Files.readString(file)), values);
        return values;
    }

    private static void collect(String path, JsonElement element, Map<String, JsonElement> values) {
        if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().forEach((key, value) -> collect(path + "." + key, value, values));
        } else if (element.isJsonArray()) {
            List<JsonElement> items = element.getAsJsonArray().asList();
            for (int k = 0; k < items.size(); k++) {
                collect(path + "[" + k + "]", items.get(k), values);
            }
        } else {
            values.put(path, element);
        }
    }
}
