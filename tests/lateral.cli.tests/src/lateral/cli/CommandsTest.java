package lateral.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import lateral.core.Progress;
import lateral.report.ResultFile;
import lateral.run.RunStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String MODEL = """
            param freight = 1
            defaults { ordering 1  holding 1  shortage 9  demand discrete(10: 1/2, 30: 1/2) }
            warehouse Köln {}
            warehouse Bonn {}
            warehouse Trier {}
            routes all cost freight
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("m.inv"), MODEL);
    }

    @Test
    void jsonHasTheFieldsOfTheContract() {
        JsonObject json =
                Invocation.of("optimize", model, "--format", "json").expect(0).json();
        assertEquals(1, json.get("format").getAsInt());
        assertEquals("optimal", json.get("status").getAsString());
        assertFields(json, "command", "method", "cost", "lowerBound", "withoutTransshipment", "diagnostics");
        assertFields(json.get("cost"), "total", "ordering", "holding", "shortage", "transshipment", "halfWidth");
        assertFields(
                json.getAsJsonArray("warehouses").get(0), "name", "level", "order", "fillRate", "stockoutProbability");
        assertFields(json.getAsJsonArray("flows").get(0), "from", "to", "quantity");
    }

    @Test
    void aRepeatingRedistributionSaysWhatItMinimises() throws IOException {
        Files.writeString(model, MODEL + """
                horizon repeating
                observation Monday { Köln stock 9 demand 0  Bonn stock 0 demand 9  Trier stock 0 demand 0 }
                """);
        String text = Invocation.of("redistribute", model).expect(0).out();
        assertTrue(text.contains("counting the orders that leftovers save"), text);
    }

    @Test
    void checkPrintsCompilerLinesAndFailsOnWarningsOnlyIfStrict() {
        assertEquals("", Invocation.of("check", model, "--strict").expect(0).out());
        String line = Invocation.of("check", model, "--set", "freight=12")
                .expect(0)
                .out()
                .strip();
        assertTrue(line.matches(Pattern.quote(model + ":6:") + "\\d+: warning: .+ \\[transshipment-efficiency]"), line);
        Invocation strict = Invocation.of("check", model, "--set", "freight=12", "--strict", "-f", "json")
                .expect(1);
        assertFields(
                strict.json().getAsJsonArray("diagnostics").get(0),
                "code",
                "severity",
                "file",
                "line",
                "column",
                "message");
    }

    @Test
    void checkGoesThroughEveryFile() {
        Invocation run = Invocation.of("check", folder.resolve("one.inv"), model, folder.resolve("two.inv"))
                .expect(1);
        assertTrue(run.out().contains("one.inv") && run.out().contains("two.inv"), run.out());
    }

    @Test
    void diagnosticsOfASolvingCommandGoToTheErrorStream() {
        Invocation run = Invocation.of("optimize", model, "--set", "freight=12", "-f", "csv")
                .expect(0);
        assertTrue(run.err().contains("[transshipment-efficiency]"));
        assertEquals(4, run.out().lines().count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optimise FILE                    | Did you mean optimize?
            optimize                         | FILE
            optimize FILE --sed 1            | Did you mean --se
            optimize FILE --set freight=1,5  | is not a number
            optimize FILE --set fraight=1    | freight
            optimize FILE --threads 0        | threads
            optimize FILE --time-limit -1    | time limit
            optimize FILE --holdout 25       | between 0 and 1
            allocate FILE                    | --supply
            simulate FILE --periods 2.5      | whole number
            sweep FILE --param freight=1:2   | NAME=FROM:TO:STEP
            export FILE --to FILE.mps --scenarios 5000000 | at most 4,194,304
            optimize FILE --output FILE      | this run reads it
            optimize FILE --output FILE/no   | Cannot write
            """)
    void wrongUsageIsExplainedInWordsAndInJson(String line, String words) throws IOException {
        Object[] arguments = Arrays.stream((line + " --format json").split(" "))
                .map(word -> word.replace("FILE", model.toString()))
                .toArray();
        Invocation run = Invocation.of(arguments).expect(2);
        assertTrue(run.err().contains(words), run.err());
        assertEquals("invalid-request", run.status());
        assertEquals(MODEL, Files.readString(model));
    }

    @Test
    void aWrongModelNeverReplacesAnEarlierResult() throws IOException {
        Path result = Files.writeString(folder.resolve("r.invresult"), "earlier");
        Invocation run = Invocation.of("optimize", model, "--set", "freight=-1", "-f", "json", "-o", result)
                .expect(1);
        assertEquals("invalid-model", run.status());
        assertEquals("earlier", Files.readString(result));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"r.invresult|{", "r.JSON|{", "r.csv|name,level", "r.html|<!DOCTYPE html>", "r|m: Stock levels"})
    void theExtensionChoosesTheFormat(String name, String start) throws IOException {
        assertEquals(
                "",
                Invocation.of("optimize", model, "--output", folder.resolve(name))
                        .expect(0)
                        .out());
        assertTrue(Files.readString(folder.resolve(name)).startsWith(start));
    }

    @Test
    void aWorkbookGoesToAFileOrAPipeButNotToATerminal() throws IOException {
        Invocation.of("optimize", model, "-o", folder.resolve("r.xlsx")).expect(0);
        assertTrue(Files.readString(folder.resolve("r.xlsx"), StandardCharsets.ISO_8859_1)
                .contains("xl/workbook.xml"));
        assertTrue(
                Invocation.of("optimize", model, "-f", "xlsx").expect(0).out().contains("xl/workbook.xml"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Terminal screen = new Terminal(
                out,
                new PrintWriter(new StringWriter()),
                () -> true,
                () -> false,
                Invocation.CACHE,
                () -> Progress.NONE);
        assertEquals(2, new Commands(screen).execute("optimize", model.toString(), "-f", "xlsx"));
        assertEquals(0, out.size());
    }

    @Test
    void showRendersASavedResultAsTheRunDidAndNoticesEdits() throws IOException {
        Path result = folder.resolve("r.invresult");
        Invocation.of("optimize", model, "-o", result).expect(0);
        assertEquals(Invocation.of("optimize", model), Invocation.of("show", result));
        Files.writeString(model, MODEL + "// edited");
        assertTrue(Invocation.of("show", result).expect(0).err().contains("m.inv has changed"));
        assertTrue(Invocation.of("show", model).expect(1).err().contains("not a Lateral result"));
    }

    @Test
    void aTimeLimitGivesTheBestAnswerSoFar() {
        Invocation run =
                Invocation.of("optimize", model, "--time-limit", "1e-9").expect(3);
        assertTrue(run.out().contains("Stopped early") && run.out().contains("Köln"), run.out());
    }

    @Test
    void anInterruptStopsTheReadingToo() {
        Invocation run = Invocation.of(() -> true, new ByteArrayOutputStream(), "optimize", model, "-f", "json")
                .expect(3);
        assertTrue(run.err().contains("Stopped before there was an answer"), run.err());
        assertEquals("stopped", run.status());
    }

    @Test
    void aResultThatCannotBeWrittenAfterAllIsKeptElsewhere() throws IOException {
        Path doomed = Files.createDirectory(folder.resolve("doomed"));
        Progress removesTheFolder = () -> {
            doomed.toFile().delete();
            return false;
        };
        Invocation run = Invocation.of(
                        removesTheFolder,
                        new ByteArrayOutputStream(),
                        "optimize",
                        model,
                        "-o",
                        doomed.resolve("r.html"))
                .expect(4);
        Path rescued = Path.of(run.err().replaceFirst("(?s).*`lateral show (.*)`.*", "$1"));
        assertEquals(RunStatus.OPTIMAL, ResultFile.read(rescued).status());
        Files.delete(rescued);
    }

    @Test
    void aDefectIsOneLineWithoutAStackTrace() {
        ByteArrayOutputStream broken = new ByteArrayOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int length) {
                throw new IllegalStateException("out of order");
            }
        };
        Invocation run = Invocation.of(Progress.NONE, broken, "optimize", model).expect(4);
        assertEquals(1, run.err().lines().count());
        assertTrue(run.err().contains("out of order"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init",
                "check",
                "optimize",
                "redistribute",
                "evaluate",
                "allocate",
                "simulate",
                "sweep",
                "export",
                "show",
                "ide",
                "lsp"
            })
    void everyCommandIsListedAndHasExamples(String command) {
        assertTrue(Invocation.of("--help").expect(0).out().contains("\n  " + command + " "));
        assertTrue(Invocation.of(command, "--help")
                .expect(0)
                .out()
                .matches("(?s).*Examples:\\s+lateral " + command + ".*"));
    }

    @Test
    void knowsItsVersion() {
        assertTrue(Invocation.of("--version").expect(0).out().strip().matches("Lateral \\d+\\.\\d+\\.\\d+"));
    }

    private static void assertFields(JsonElement object, String... names) {
        assertTrue(object.getAsJsonObject().keySet().containsAll(List.of(names)), object.toString());
    }
}
