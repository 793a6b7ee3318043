package lateral.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.report.Reports;
import lateral.report.page.DataTable;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A model gives the same rows, totals, warnings and failures on Spark as on the command line, or the job says why it cannot. Every
 * catalogue among the examples takes part, and a new feature of catalogues adds a model here.
 */
class BothWaysTest {
    private static final String COSTS = """
            products from history
            warehouses from history
            defaults { holding 1  shortage 9 }
            routes all cost 1
            """;

    private interface Model {
        Path writeInto(Path folder) throws IOException;
    }

    private Path folder;

    /** Its name would be a pattern to Spark. */
    @BeforeEach
    void makeFolder(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("plans [2025] {a,b} 100%"));
    }

    static List<Arguments> models() throws IOException {
        List<Arguments> all = new ArrayList<>(List.of(
                model("filtered days in two files", "backtest --last 3", BothWaysTest::filteredDays),
                model("a season learnt across products", "optimize --set van=0.3", BothWaysTest::forecasts),
                model(
                        "a column that one product has",
                        "optimize --columns product,name,onOrder=Coming",
                        BothWaysTest::openOrders),
                model("products that follow others", "optimize", BothWaysTest::steered),
                model("today's orders", "optimize --table orders", BothWaysTest::openOrders),
                model("a van that products share", "optimize --table orders --tolerance 0.1", BothWaysTest::sharedVan),
                model("suppliers and a budget", "optimize --table orders --tolerance 0.1", BothWaysTest::suppliers),
                model(
                        "a sweep of the budget",
                        "sweep --param money=100:200:100 --tolerance 0.1",
                        BothWaysTest::suppliers),
                model("lead times and targets", "optimize --tolerance 0.05", BothWaysTest::targets),
                model("years in the names of files", "optimize", BothWaysTest::years),
                model("a total above each week", "optimize", BothWaysTest::totals),
                model("exports of an ERP system", "optimize", BothWaysTest::exports),
                model("a sweep", "sweep --param van=0.5:1:0.5", folder -> JobFiles.writeCatalogue(folder, 3, 4, 12))));
        try (Stream<Path> examples = Files.list(JobFiles.ROOT.resolve("examples"))) {
            for (Path example : examples.filter(file -> file.toString().endsWith(".inv"))
                    .sorted()
                    .toList()) {
                if (Files.readAllLines(example).stream().anyMatch(line -> line.matches("products? .*"))) {
                    all.add(model(example.getFileName().toString(), "optimize", folder -> example));
                }
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("models")
    void givesTheSameAnswer(String command, Model model) throws IOException {
        List<String> words = new ArrayList<>(List.of(command.split(" ")));
        words.addAll(List.of(model.writeInto(folder).toString(), "--format", "csv"));
        Path output = folder.resolve("out [1]");

        LocalSpark.Ending job = LocalSpark.job(output, words.toArray(String[]::new));

        Result local = JobFiles.localRun(words.toArray(String[]::new));
        assertTrue(local.hasAnswer(), local.diagnostics()::toString);
        CatalogueAnswer answer = local.answer(CatalogueAnswer.class).orElseThrow();
        assertEquals(answer.failed().isEmpty() ? 0 : 1, job.exitCode(), job.said());
        assertTrue(Files.exists(output), job.said());
        words.add("--output=unused");
        DataTable rows = Reports.data(local, JobArguments.parse(words).table());
        assertEquals(
                JobFiles.csvOf(JobArguments.parse(words)
                        .columns()
                        .map(chosen -> chosen.of(rows))
                        .orElse(rows)),
                JobFiles.csvIn(output.resolve("plan")),
                job.said());
        JsonObject summary = JobFiles.summaryIn(output);
        assertEquals(local.status().label(), summary.get("status").getAsString());
        assertEquals(
                answer.cost().total(),
                summary.getAsJsonObject("cost").get("total").getAsDouble());
        assertEquals(
                local.diagnostics().stream()
                        .filter(found -> found.severity() == RunDiagnostic.Grade.WARNING)
                        .map(RunDiagnostic::code)
                        .collect(Collectors.toSet()),
                Stream.of("diagnostics", "modelDiagnostics")
                        .flatMap(list -> summary.getAsJsonArray(list).asList().stream())
                        .map(JsonElement::getAsJsonObject)
                        .filter(found -> found.get("severity").getAsString().equals("warning"))
                        .map(found -> found.get("code").getAsString())
                        .collect(Collectors.toSet()),
                job.said());
        List<String> failed =
                JobFiles.csvIn(output.resolve("failed")).stream().skip(1).toList();
        assertEquals(
                answer.failed().stream().map(ProductResult::name).toList(),
                failed.stream().map(line -> line.split(",")[0]).toList());
        assertTrue(
                failed.stream().allMatch(line -> line.contains("The row: ") && !line.contains("line")),
                failed::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            1,A,P,5 / 2,A,,6 / 1,A,Q,7 / 2,A,,8 | many rows lack their product
            1,A,P,5 / 2,A,"P / Q",6             | spans lines
            1,A,P,5 / 2,A,"P,6                  | A quote in line 3 is never closed
            MANY / 2,A,P,5 / 3,A,"P,6           | followed by more text, after this row: 2,A,P,5
            1,A,P,5 / 2,A,P                     | fewer cells than the header: 2,A,P
            1,Köln,P,5                          | is not in UTF-8
            """)
    void whatSparkCannotReadIsRefused(String rows, String reason) throws IOException {
        // More than shows the form of a file.
        String manyRows = ("1,A," + "P".repeat(9000) + ",5\n").repeat(60) + "1,A,P,5";
        Files.writeString(
                folder.resolve("s.csv"),
                "period,warehouse,product,demand\n" + rows.replace(" / ", "\n").replace("MANY", manyRows),
                ISO_8859_1);
        Path output = folder.resolve("out");

        LocalSpark.Ending job = LocalSpark.job(
                output, "optimize", write(folder, "history from \"s.csv\"").toString());

        assertEquals(JobFailure.WRONG_MODEL, job.exitCode(), job.said());
        assertTrue(job.said().contains(reason), job.said());
        assertFalse(Files.exists(output));
    }

    private static Arguments model(String name, String command, Model model) {
        return argumentSet(name, command, model);
    }

    private static Path write(Path folder, String statements) throws IOException {
        return Files.writeString(folder.resolve("m.inv"), COSTS + statements);
    }

    private static Path filteredDays(Path folder) throws IOException {
        Random random = new Random(2);
        for (int part : new int[] {9, 10}) {
            StringBuilder sales = new StringBuilder("Tag;Filiale;Art;Nr;Kanal;Menge\n");
            for (int day = 0; day < 100; day++) {
                String date = LocalDate.of(2024, 1, 3)
                        .plusDays(100 * (part - 9) + day)
                        .format(DateTimeFormatter.ofPattern("dd.MM.yyyy"));
                for (String key : List.of(
                        "Köln;\"Öl; \"\"fein\"\"\";1;web",
                        "Ulm;\"Öl; \"\"fein\"\"\";1;Laden",
                        "Köln;\"Öl; \"\"fein\"\"\";1;Laden",
                        "Köln;=Salz;2;Laden")) {
                    sales.append(date + ";" + key + ";" + random.nextInt(9) + ",5\n");
                }
            }
            Files.writeString(folder.resolve("sales-" + part + ".csv"), sales, ISO_8859_1);
        }
        Files.writeString(folder.resolve("levels.csv"), "warehouse,level\nKöln,30\nUlm,30\n");
        return write(folder, """
                history from "sales-*.csv" (period: "Tag", warehouse: "Filiale", product: "Art" + "Nr", demand: "Menge", encoding: "windows-1252")
                  where "Kanal" = "Laden"  per week
                policy Today from "levels.csv"
                forecast auto
                """);
    }

    private static Path forecasts(Path folder) throws IOException {
        return Files.writeString(JobFiles.writeCatalogue(folder, 20, 4, 110), "forecast auto\n", APPEND);
    }

    /** Next has no row of its own, and follows a product that has none either. */
    private static Path steered(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("s.csv"),
                IntStream.range(0, 30)
                        .mapToObj(week -> LocalDate.of(2024, 1, 1).plusWeeks(week) + ",A,Old," + (40 + week % 7) + "\n"
                                + LocalDate.of(2024, 1, 1).plusWeeks(week) + ",A,Other," + (90 + week % 5) + "\n")
                        .collect(Collectors.joining("", "date,warehouse,product,demand\n", "")));
        Files.writeString(folder.resolve("stock.csv"), "warehouse,product,stock\nA,Old,25\nA,Other,5\n");
        Files.writeString(folder.resolve("by-hand.csv"), "period,product,factor\n2024-07-29,Other,2\n");
        return write(folder, """
            history from "s.csv"
            inventory from "stock.csv"
            forecast auto
            adjustments from "by-hand.csv"
            product New { replaces Old }
            product Next { like New * 0.5 }
            """);
    }

    /** S0 has neither sales nor stock of product 01, so only its order puts it into that plan. */
    private static Path openOrders(Path folder) throws IOException {
        Files.writeString(folder.resolve("open.csv"), "warehouse,product,quantity,due\nS0,01,5,2024-05-22\n");
        return Files.writeString(JobFiles.writeCatalogue(folder, 3, 3, 20), "arrivals from \"open.csv\"\n", APPEND);
    }

    private static Path sharedVan(Path folder) throws IOException {
        Path model = JobFiles.writeCatalogue(folder, 4, 3, 20);
        Files.writeString(folder.resolve("stock.csv"), "warehouse,product,stock\nS2,00,90\nS2,01,90\nS2,03,90\n");
        return Files.writeString(
                model,
                Files.readString(model)
                                .replace("shortage 9", "shortage 9  leadtime 4")
                                .replace("cost van", "cost van charge 150 limit 40 transit 1")
                        + "horizon repeating\n");
    }

    private static Path suppliers(Path folder) throws IOException {
        Path model = JobFiles.writeCatalogue(folder, 4, 2, 20);
        return Files.writeString(
                model,
                Files.readString(model).replace("shortage 9", "shortage 9  leadtime 1")
                        + "horizon repeating  supplier V { setup 90  minvalue 60 }  param money = 150  budget money\n");
    }

    @Test
    void aBacktestOfSharedPurchasesIsLeftToTheCommandLine() throws IOException {
        LocalSpark.Ending job = LocalSpark.job(
                folder.resolve("out"), "backtest", suppliers(folder).toString(), "--last", "2");

        assertEquals(JobFailure.WRONG_USAGE, job.exitCode());
        assertTrue(job.said().contains("for all products at once"), job.said());
    }

    private static Path targets(Path folder) throws IOException {
        Path model = JobFiles.writeCatalogue(folder, 2, 2, 20);
        return Files.writeString(
                model,
                Files.readString(model).replace("shortage 9", "shortage 2  leadtime 1")
                        + "horizon repeating\ntarget fillrate 0.9\n");
    }

    /** The first file has the stated encoding. The others have byte-order marks, and one a title and another order. */
    private static Path years(Path folder) throws IOException {
        Random random = new Random(3);
        for (int year = 2022; year <= 2024; year++) {
            String head = year == 2023 ? "Sales\r\nproduct;week;warehouse;demand" : "week;product;warehouse;demand";
            StringBuilder sales = new StringBuilder((year == 2022 ? "" : "\uFEFF") + head + "\r\n");
            for (int week = 1; week <= 52; week++) {
                for (String product : List.of("Öl", "Salz")) {
                    for (String shop : List.of("Köln", "Łódź")) {
                        sales.append((year == 2023 ? product + ";" + week : week + ";" + product) + ";" + shop + ";"
                                + random.nextInt(20) + "\r\n");
                    }
                }
            }
            Files.writeString(
                    folder.resolve("Sales-" + year + ".csv"),
                    sales,
                    List.of(UTF_16BE, UTF_8, UTF_16LE).get(year - 2022));
        }
        return write(folder, "history from \"sales-*.csv\" (period: \"week\", encoding: \"UTF-16\")");
    }

    /**
     * Shop B's feed has failed for all products, Q is missing from the latest count, and Z has no sales. Only P's figures
     * show that Q's stock has a decimal comma.
     */
    private static Path exports(Path folder) throws IOException {
        StringBuilder sales = new StringBuilder("period,shop,sku,kind,demand\n");
        for (int week = 1; week <= 20; week++) {
            for (String key : week <= 16 ? List.of("A,P", "B,P", "A,Q", "B,Q") : List.of("A,P", "A,Q")) {
                sales.append(LocalDate.of(2024, 1, 1).plusWeeks(week) + "," + key + ",Sale," + (5 + week % 7) + "\n");
            }
        }
        Files.writeString(folder.resolve("s.csv"), sales + "2024-01-08,A,P,Return,3\n2024-01-08,A,P,Returns,1\n");
        Files.writeString(folder.resolve("stock.csv"), """
                shop,sku,status,snapshot date,stock
                A,P,blocked,2024-05-27,50
                A,Q,blocked,2024-05-20,50
                A,P,free,2024-05-20,9
                A,P,free,2024-05-27,"2,5"
                A,Q,free,2024-05-20,"1,250"
                A,Z,free,2024-05-27,4
                """);
        return write(folder, """
                history from "s.csv" (period: "period", warehouse: "shop", product: "sku", demand: "demand") where "kind" != "Return"
                inventory from "stock.csv" where "status" = "free"
                """);
    }

    /** Q sells in two weeks only, so it has to learn the others, and its decimal mark, from other products. */
    private static Path totals(Path folder) throws IOException {
        StringBuilder sales = new StringBuilder("period,warehouse,product,demand\n");
        for (int week = 1; week <= 8; week++) {
            LocalDate day = LocalDate.of(2024, 1, 1).plusWeeks(week);
            sales.append(day + ",Total,P," + 3 * week + "\n" + day + ",A,P," + week + "\n" + day + ",B,P," + 2 * week
                    + "\n");
            sales.append(day + ",A,R,\"2,5\"\n");
            sales.append(week == 3 || week == 4 ? day + ",A,Q,\"1,250\"\n" : "");
        }
        Files.writeString(folder.resolve("s.csv"), sales);
        return write(folder, "history from \"s.csv\"");
    }
}
