package lateral.report;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import lateral.core.Progress;
import lateral.report.page.TaskRegistry;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunStatus;
import lateral.run.Task;
import lateral.run.answer.Costed;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.WarehouseFigure;
import lateral.run.pipeline.Runner;
import lateral.run.task.OptimizeTask;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.run.task.OptimizeTask.HoldoutFit;
import lateral.run.task.SimulateTask.SimulatedRun;
import lateral.run.task.SweepTask.Sensitivity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ResultFileTest {
    private static final Pattern NUMBER = Pattern.compile("(?<= )-?\\d[\\d.E-]*");
    private static final List<String> ODD_VALUES =
            List.of("0", "-1", "1e149", "-1e149", "1e-300", "1e999", "2147483647", "null", "\"\"", "[]", "{}", "NaN");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("lateral.report.Samples#storedNames")
    void aFormat1ResultStillOpensAndRunsAgainToTheSameCost(String name) throws IOException {
        Result stored = Samples.stored(name);
        assertEquals(List.of(), stored.model().changedFiles());
        Result again = Runner.run(stored.request(), Progress.NONE);
        assertEquals(stored.status(), again.status());
        // Equally good levels differ in what they cost on other periods, and in what they leave over.
        if (stored.answer(SimulatedRun.class).isEmpty()) {
            assertEquals(fittedCost(stored), fittedCost(again), 1e-5 * fittedCost(stored));
        }
    }

    @ParameterizedTest
    @MethodSource("lateral.report.Samples#storedNames")
    void writingAndReadingLosesNothing(String name) throws IOException {
        Result result = Samples.stored(name);
        ResultFile.write(result, folder.resolve("copy.invresult"));
        assertEquals(result, ResultFile.read(folder.resolve("copy.invresult")));
    }

    @ParameterizedTest
    @MethodSource("lateral.report.Samples#storedNames")
    void everyFieldOfFormat1IsWrittenAsItWas(String name) throws IOException {
        Path copy = Files.copy(Samples.storedFile(name), folder.resolve("copy.invresult"));
        ResultFile.write(ResultFile.read(copy), copy);
        String withoutLaterFields = Files.readString(copy).replaceAll(" *\"saving\": \\{[^}]*},\n", "");
        assertEquals(Files.readString(Samples.storedFile(name)), withoutLaterFields);
    }

    @Test
    void theManualNamesEveryField() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("lateral.root"), "docs/results.md"));
        List<String> names = new ArrayList<>();
        TaskRegistry.tasks().forEach(task -> task.allOptions().forEach(option -> names.add(option.key())));
        for (String stored : Samples.storedNames().toList()) {
            String json = Samples.render(Samples.stored(stored), Format.JSON).replaceAll("(\"overrides\":)[^}]*", "$1");
            Pattern.compile("\"(\\w+)\":").matcher(json).results().forEach(field -> names.add(field.group(1)));
        }
        Arrays.stream(WarehouseFigure.values()).forEach(figure -> names.add(figure.key()));
        assertEquals(
                List.of(),
                names.stream()
                        .distinct()
                        .filter(name -> !manual.contains("`" + name + "`"))
                        .toList());
    }

    @Test
    void aFailedRunIsReadBackWithoutAnAnswer() throws IOException {
        Result failed = Runner.run(
                Request.of(
                        new OptimizeTask(),
                        Files.writeString(folder.toRealPath().resolve("m.inv"), "warehouse {")),
                Progress.NONE);
        assertEquals(RunStatus.INVALID_MODEL, failed.status());
        assertEquals(failed, read(Samples.render(failed, Format.JSON)));
    }

    @Test
    void findsItsModelAfterBothHaveMoved() throws IOException {
        Path before = Files.createDirectories(folder.resolve("before/results")).getParent();
        Result result =
                Samples.solve(new OptimizeTask(), "warehouse A { holding 1  shortage 3  demand poisson(4) }", before);
        ResultFile.write(result, before.resolve("results/r.invresult"));
        Path after = Files.move(before, folder.resolve("after"));
        Result moved = ResultFile.read(after.resolve("results/r.invresult"));
        assertEquals(after.resolve("m.inv").toRealPath(), moved.request().model());
        assertEquals(
                moved.request().model(),
                moved.answer(Costed.class)
                        .orElseThrow()
                        .warehouses()
                        .get(0)
                        .source()
                        .file());
        assertEquals(List.of(), moved.model().changedFiles());
    }

    @Test
    void fieldsOfALaterVersionAreSkipped() throws IOException {
        String json =
                Files.readString(Samples.storedFile("allocate")).replace("\"level\":", "\"later\": [{}], \"level\":");
        assertEquals(fittedCost(Samples.stored("allocate")), fittedCost(read(json)));
    }

    @Test
    void saysWhatIsWrongWithAFile() throws IOException {
        String json = Files.readString(Samples.storedFile("redistribute"));
        assertRefused("a newer Lateral wrote it in format 3", "{\"cost\": \"new shape\", \"format\": 3}");
        assertRefused("ends too early", json.substring(0, json.indexOf("\"flows\"")));
        assertRefused("ends too early", "");
        assertRefused("no format number", "[1]");
        assertRefused("not valid JSON at line 1", "warehouse A {}");
        assertRefused("warehouses[0] lacks \"level\"", json.replace("\"level\"", "\"lever\""));
        assertRefused("cost.total should be a number", json.replace("\"total\": ", "\"total\": true, \"was\": "));
        assertRefused("knows no result of 'juggle'", json.replace("\"redistribute\"", "\"juggle\""));
        assertRefused("unknown warehouse", json.replace("\"from\": \"Kiel\"", "\"from\": \"Oslo\""));
    }

    /** Try more with {@code -Dlateral.fuzz=1000}. */
    @ParameterizedTest
    @MethodSource("lateral.report.Samples#storedNames")
    void aMutatedFileIsRefusedInWordsOrRendersInEveryFormat(String name) throws IOException {
        String json = Files.readString(Samples.storedFile(name));
        int rounds = Integer.getInteger("lateral.fuzz", 24);
        int opened = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Result result;
            try {
                result = read(mutate(json, new Random(31L * seed + name.hashCode())));
            } catch (IOException e) {
                assertTrue(
                        e.getMessage().startsWith("Cannot open ")
                                && !e.getMessage().contains("Exception"),
                        e.getMessage());
                continue;
            }
            opened++;
            for (Format format : Format.values()) {
                String text = assertDoesNotThrow(() -> Samples.render(result, format), "seed " + seed);
                assertFalse(text.contains("NaN") || text.contains("Infinity"), format + " at seed " + seed);
            }
        }
        assertTrue(opened > 0 && opened < rounds, "both ends must be reached, but " + opened + " opened");
    }

    private static String mutate(String json, Random random) {
        int at = random.nextInt(json.length());
        String odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
        return switch (random.nextInt(6)) {
            case 0 -> json.substring(0, at) + (char) random.nextInt(256) + json.substring(at + 1);
            case 1 -> json.substring(0, at) + json.substring(Math.min(json.length(), at + random.nextInt(200)));
            case 2 -> {
                List<String> keys = Pattern.compile("\"\\w+\":")
                        .matcher(json)
                        .results()
                        .map(key -> key.group())
                        .distinct()
                        .toList();
                String key = keys.get(random.nextInt(keys.size()));
                yield json.replace(key, key + odd + ", \"was\":");
            }
            case 3 -> {
                Task<?> other = TaskRegistry.tasks()
                        .get(random.nextInt(TaskRegistry.tasks().size()));
                yield json.replaceFirst("\"command\": \"\\w+\"", "\"command\": \"" + other.name() + "\"");
            }
            default -> {
                int first = json.indexOf("\"command\"");
                yield NUMBER.matcher(json)
                        .replaceAll(number -> number.start() > first && random.nextInt(json.length() / 300) == 0
                                ? ODD_VALUES.get(random.nextInt(5))
                                : number.group());
            }
        };
    }

    private static double fittedCost(Result result) {
        return result.answer(BestLevels.class)
                .flatMap(BestLevels::holdout)
                .map(HoldoutFit::fitted)
                .or(() -> result.answer(PlanAnswer.class)
                        .map(plan -> plan.performance().cost()))
                .orElseGet(() -> result.answer(Sensitivity.class)
                        .orElseThrow()
                        .points()
                        .get(1)
                        .cost())
                .total();
    }

    private Result read(String json) throws IOException {
        return ResultFile.read(Files.writeString(folder.resolve("r.invresult"), json));
    }

    private void assertRefused(String words, String json) {
        String message = assertThrows(IOException.class, () -> read(json)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
