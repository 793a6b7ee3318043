package lateral.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.report.page.DataTable;
import lateral.report.page.ProductReport;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.task.BacktestTask;
import lateral.run.task.OptimizeTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tea and Jam sell about 100 a week, and nothing is known of Nut. The week to plan is that of 2024-07-29. */
class SteeredReportsTest {
    private static final String MODEL = """
            horizon repeating
            defaults { holding 1  shortage 4  leadtime 1 }
            products from history
            warehouses from history
            history from "sales.csv"
            inventory from "stock.csv"
            forecast auto
            adjustments from "by-hand.csv"
            product Nut { }
            """;

    @TempDir
    Path folder;

    static List<Task<?>> tasks() {
        return List.of(new OptimizeTask(), new BacktestTask());
    }

    private Result solve(Task<?> task) throws IOException {
        Files.writeString(
                folder.resolve("sales.csv"),
                IntStream.range(0, 60)
                        .mapToObj(row -> LocalDate.of(2024, 1, 1).plusWeeks(row / 2)
                                + (row % 2 == 0 ? ",A,Tea," : ",A,Jam,")
                                + (97 + row % 7))
                        .collect(Collectors.joining("\n", "date,warehouse,product,demand\n", "\n")));
        Files.writeString(folder.resolve("stock.csv"), "warehouse,product,stock\nA,Nut,7\n");
        Files.writeString(folder.resolve("by-hand.csv"), """
            period,warehouse,product,forecast,order
            2024-07-15,A,Tea,400,
            2024-08-05,A,Tea,300,
            2024-07-29,A,Jam,,48
            """);
        return Samples.solve(task, MODEL, folder);
    }

    @Test
    void aCataloguesCsvSaysWhichPeriodEachFigureIsFor() throws IOException {
        Result result = solve(new OptimizeTask());
        Map<String, Object> tea = row(result, "Tea");
        assertEquals("2024-07-29", tea.get("period"));
        assertEquals(100, (double) tea.get("forecast"), 3);
        assertTrue((double) tea.get("forecastLow") < 100 && (double) tea.get("forecastHigh") > 100);
        assertEquals("2024-08-05", tea.get("demandPeriod"));
        assertEquals(300, (double) tea.get("demand"), 1);
        assertEquals("forecast", tea.get("adjusted"));
        assertEquals("order", row(result, "Jam").get("adjusted"));
        assertEquals("", row(result, "Nut").get("fillRate"));
    }

    @Test
    void theReportsMarkWhatWasAdjusted() throws IOException {
        Result result = solve(new OptimizeTask());
        assertSays(result, "Stock levels for 2024-07-29", "Forecast for 2024-07-29", "Adjusted by hand");
        assertSays(ProductReport.of(result, "Tea").orElseThrow(), "Forecast before Forecast 2024-08-05 A");
        assertSays(ProductReport.of(result, "Jam").orElseThrow(), "Fixed order 2024-07-29 A 48");
        assertFalse(Samples.render(ProductReport.of(result, "Nut").orElseThrow(), Format.TEXT)
                .contains("100.0%"));
    }

    @Test
    void aBacktestGivesErrorsForEachProductAndInAll() throws IOException {
        assertSays(
                solve(new BacktestTask()),
                "All forecasts",
                "Adjustments did harm: in 1 case",
                "Product Demand WAPE Bias Adjustments Tea");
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

    private static void assertSays(Result result, String... phrases) throws IOException {
        String text = Samples.render(result, Format.TEXT).replaceAll("\\s+", " ");
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), phrase + " in " + text);
        }
    }

    private static Map<String, Object> row(Result result, String product) {
        DataTable data = Reports.data(result);
        Map<String, Object> cells = new HashMap<>();
        for (List<Object> row : data.rows()) {
            if (row.get(0).equals(product)) {
                IntStream.range(0, row.size())
                        .forEach(column -> cells.put(data.headers().get(column), row.get(column)));
            }
        }
        return cells;
    }
}
