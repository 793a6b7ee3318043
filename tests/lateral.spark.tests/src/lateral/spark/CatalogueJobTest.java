package lateral.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.run.answer.PlanAnswer;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The job in Spark's local mode, beside the command line. */
class CatalogueJobTest {
    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "FATAL")
                // Several tasks for each file, so that the order of rows has to be restored.
                .config("spark.sql.files.maxPartitionBytes", 4096)
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void theExampleGivesTheSameTable() throws IOException {
        String model = JobFiles.ROOT.resolve("examples/tools.inv").toString();

        assertEquals(0, job("optimize", model, "--set", "van=0.3", "--format", "csv"));

        assertEquals(JobFiles.csvOf(JobFiles.localRun("optimize", model, "--set", "van=0.3")), plan());
        assertEquals(8, JobFiles.summaryIn(output()).get("planned").getAsInt());
    }

    @Test
    void aBacktestOnFilteredDaysInSeveralFilesGivesTheSameTable() throws IOException {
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
            Files.writeString(folder.resolve("sales-" + part + ".csv"), sales, StandardCharsets.ISO_8859_1);
        }
        Files.writeString(folder.resolve("levels.csv"), "warehouse,level\nKöln,30\nUlm,30\n");
        String model = Files.writeString(folder.resolve("weekly.inv"), """
                products from history
                warehouses from history
                history from "sales-*.csv" (period: "Tag", warehouse: "Filiale", product: "Art" + "Nr", demand: "Menge", encoding: "windows-1252")
                  where "Kanal" = "Laden"  per week
                policy Today from "levels.csv"
                forecast auto
                defaults { holding 1  shortage 9 }
                routes all cost 1
                """).toString();

        assertEquals(0, job("backtest", model, "--last", "3", "--format", "csv"));

        assertEquals(JobFiles.csvOf(JobFiles.localRun("backtest", model, "--last", "3")), plan());
    }

    @Test
    void forecastsLearnFromTheOtherProductsAsTheyDoOnOneMachine() throws IOException {
        Path model = JobFiles.writeCatalogue(folder, 20, 4, 110);
        Files.writeString(model, "forecast auto\n", StandardOpenOption.APPEND);

        job("optimize", model.toString(), "--format", "csv");

        assertEquals(JobFiles.csvOf(JobFiles.localRun("optimize", model.toString())), plan());
        String failed = JobFiles.csvIn(output().resolve("failed")).toString();
        assertTrue(failed.contains("The row: 2024-02-05,S3,07,lots") && !failed.contains("line"), failed);
    }

    @Test
    void openOrdersReachTheExecutors() throws IOException {
        Path model = JobFiles.writeCatalogue(folder, 3, 3, 20);
        // S0 has neither sales nor stock of product 01, so only its order puts it into that plan.
        Files.writeString(folder.resolve("open.csv"), "warehouse,product,quantity,due\nS0,01,5,2024-05-22\n");
        Files.writeString(model, "arrivals from \"open.csv\"\n", StandardOpenOption.APPEND);

        assertEquals(0, job("optimize", model.toString(), "--format", "csv"));

        assertEquals(JobFiles.csvOf(JobFiles.localRun("optimize", model.toString())), plan());
        assertTrue(plan().stream().anyMatch(line -> line.startsWith("01,S0,")), plan().toString());
    }

    @Test
    void readsAndWritesParquet() throws IOException {
        String model = JobFiles.writeCatalogue(folder, 4, 5, 20).toString();
        String parquet = folder.resolve("lake").toString();
        spark.read()
                .option("header", true)
                .schema("week DATE, store STRING, sku STRING, units DOUBLE")
                .csv(folder.resolve("sales.csv").toString())
                .write()
                .partitionBy("sku")
                .parquet(parquet);
        Map<String, Double> local =
                JobFiles.localRun("optimize", model).answer(CatalogueAnswer.class).orElseThrow().products().stream()
                        .collect(Collectors.toMap(
                                ProductResult::name,
                                product -> product.answer(PlanAnswer.class)
                                        .orElseThrow()
                                        .performance()
                                        .cost()
                                        .total()));
        Files.delete(folder.resolve("sales.csv"));

        assertEquals(0, job("optimize", model, "--history", parquet, "--columns", "product=Item Code,cost"));

        List<Row> costs = spark.read()
                .parquet(output().resolve("plan").toString())
                .groupBy("Item Code")
                .sum("cost")
                .collectAsList();
        assertEquals(4, costs.size());
        costs.forEach(row -> assertEquals(local.get(row.getString(0)), row.getDouble(1), 1e-5 * row.getDouble(1)));
        assertEquals(
                0, spark.read().parquet(output().resolve("failed").toString()).count());
    }

    @Test
    void aFailedJobLeavesTheEarlierOutputAndNoLitter() throws IOException {
        String model = JobFiles.writeCatalogue(folder, 2, 4, 8).toString();
        Files.createDirectories(folder.resolve(".out.staging-of-a-killed-job/solved"));
        assertEquals(0, job("optimize", model, "--format", "csv"));
        List<String> earlier = plan();
        // As a job leaves it that is killed between the two renames.
        Files.move(output(), folder.resolve(".out.earlier"));

        assertEquals(JobFailure.WRONG_USAGE, job("optimize", model, "--columns", "colour"));
        assertEquals(JobFailure.WRONG_MODEL, job("optimize", model, "--set", "van=-1"));
        Files.writeString(folder.resolve("sales.csv"), "2024-01-01,S1,00,1,500\n", StandardOpenOption.APPEND);
        assertEquals(JobFailure.WRONG_MODEL, job("optimize", model));

        assertEquals(earlier, plan());
        assertEquals(
                Set.of("out", "sales.csv", "shops.inv", "stock.csv"),
                Set.of(folder.toFile().list()));
    }

    @Test
    void neverReplacesAFolderWithOtherFiles() throws IOException {
        Path notes = Files.writeString(Files.createDirectory(output()).resolve("notes.txt"), "mine");

        assertEquals(
                JobFailure.WRONG_USAGE,
                job("optimize", JobFiles.writeCatalogue(folder, 2, 4, 8).toString()));

        assertTrue(Files.exists(notes));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            simulate m.inv --output o                | but not simulate
            optimize m.inv                           | --output
            optimize m.inv --output o --threads 2    | no option --threads
            optimize m.inv --output o --seed x       | --seed takes
            optimize m.inv --output o --format xlsx  | parquet or csv
            optimize m.inv --output o --tolerance 2  | between 0 and 1
            optimize m.inv --output                  | needs a value
            """)
    void wrongUsageIsExplained(String line, String message) {
        JobFailure failure = assertThrows(JobFailure.class, () -> JobArguments.parse(List.of(line.split(" "))));
        assertTrue(failure.getMessage().contains(message), failure.getMessage());
    }

    private int job(String... words) {
        return CatalogueJob.run(
                Stream.concat(Stream.of(words), Stream.of("--output", output().toString()))
                        .toList(),
                () -> spark);
    }

    private Path output() {
        return folder.resolve("out");
    }

    private List<String> plan() throws IOException {
        return JobFiles.csvIn(output().resolve("plan"));
    }
}
