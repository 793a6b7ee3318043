package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.report.document.Picture;
import lateral.report.picture.Pictures;
import lateral.report.picture.Theme;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.task.BacktestTask;
import lateral.run.task.OptimizeTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ForecastReportsTest {
    private static final String MODEL = """
            defaults { holding 1  shortage 4 }
            warehouses from history
            routes all cost 0.5
            history from "sales.csv"
            forecast auto
            """;

    @TempDir
    Path folder;

    static List<Task<?>> tasks() {
        return List.of(new OptimizeTask(), new BacktestTask());
    }

    /** Forty days, with a Saturday peak at one shop and an unknown demand at the other. */
    private Result solve(Task<?> task) throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.range(0, 40)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ","
                                + (day % 7 == 5 ? 300 : 100 + day % 3) + "," + (day == 35 ? "" : 50 + day % 4))
                        .collect(Collectors.joining("\n", "date,<Mall>,Port\n", "\n")));
        return Samples.solve(task, MODEL, folder);
    }

    @Test
    void aPlanNamesItsPeriodAndIsOptimalOnlyForTheForecast() throws IOException {
        String text = Samples.render(solve(new OptimizeTask()), Format.TEXT);
        assertTrue(text.contains("Stock levels for 2024-02-10"), text);
        assertTrue(text.contains("Proven optimal for this forecast"), text);
        assertTrue(text.contains("90% range from"), text);
    }

    @Test
    void aBacktestHasARowForEachPeriodAndBaseline() throws IOException {
        Result result = solve(new BacktestTask());
        String text = Samples.render(result, Format.TEXT);
        List.of("from 2024-01-31 to 2024-02-09", "Fixed levels", "Recent rule", "Foresight", "Ranges held", "In 1 case")
                .forEach(words -> assertTrue(text.replaceAll("\\s+", " ").contains(words), words + " in " + text));
        assertEquals(11, Samples.render(result, Format.CSV).lines().count());
    }

    @ParameterizedTest
    @MethodSource("tasks")
    void theResultIsStoredWholeAndTheManualNamesItsFields(Task<?> task) throws IOException {
        Result result = solve(task);
        ResultFile.write(result, folder.resolve("copy.invresult"));
        assertEquals(result, ResultFile.read(folder.resolve("copy.invresult")));
        String manual = Files.readString(Path.of(System.getProperty("lateral.root"), "docs/results.md"));
        Pattern.compile("\"(\\w+)\":")
                .matcher(Samples.render(result, Format.JSON))
                .results()
                .forEach(field -> assertTrue(manual.contains("`" + field.group(1) + "`"), field.group(1)));
    }

    @Tag("fonts")
    @ParameterizedTest
    @MethodSource("tasks")
    void theChartNamesItsPeriodsAndIsDrawnAtAnySize(Task<?> task) throws IOException {
        Picture chart = Samples.blocks(solve(task), Picture.class).stream()
                .filter(picture -> picture.id().matches("forecast|backtest"))
                .findFirst()
                .orElseThrow();
        String svg = Pictures.svg(chart, 900, Pictures.preferredHeight(chart, 900), Theme.DARK);
        assertTrue(svg.contains("2024-02-"));
        assertFalse(svg.contains("<Mall>"));
        assertEquals(1, Pictures.image(chart, 0, 0, 1, Theme.LIGHT).getWidth());
    }
}
