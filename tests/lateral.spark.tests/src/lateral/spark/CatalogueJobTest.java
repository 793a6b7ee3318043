package lateral.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import lateral.run.answer.PlanAnswer;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the job has: its arguments, its output folder and its jar. */
class CatalogueJobTest {
    private final SparkSession spark = LocalSpark.session();

    @TempDir
    Path folder;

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
    void aDriverThatTheClusterRunsIsNotRepeatedForAPartialResult() throws IOException {
        Path model = JobFiles.writeCatalogue(folder, 2, 3, 8);
        Files.writeString(folder.resolve("sales.csv"), "2024-01-01,S1,01,lots\n", StandardOpenOption.APPEND);
        SparkSession managed = spark.newSession();
        managed.conf().set("spark.sql.legacy.setCommandRejectsSparkCoreConfs", false);
        managed.conf().set("spark.submit.deployMode", "cluster");

        assertEquals(
                0,
                CatalogueJob.run(
                        List.of("optimize", model.toString(), "--output", output().toString()), () -> managed));

        assertEquals("partial", JobFiles.summaryIn(output()).get("status").getAsString());
    }

    @Test
    void noClassOfTheJarIsHiddenByADistribution() throws IOException {
        assertNotNull(getClass().getResource("/org/antlr/runtime/Lexer.class"), "Hive's ANTLR");
        ClassLoader loader = getClass().getClassLoader();
        try (ZipFile jar = jar()) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")) {
                    List<URL> copies = Collections.list(loader.getResources(entry.getName()));
                    assertEquals(1, copies.size(), copies::toString);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            org.ojalgo/COPYRIGHT,                     Optimatika
            org.antlr.runtime/COPYRIGHT,              Redistributions in binary form
            com.google.gson/LICENSE,                  Grant of Patent License
            org.eclipse/LICENSE.md,                   Eclipse Public License
            org.apache.commons.commons-io/NOTICE.txt, Apache Commons IO
            """)
    void theJarCarriesItsLibrariesLicences(String file, String words) throws IOException {
        try (ZipFile jar = jar()) {
            byte[] text = jar.getInputStream(jar.getEntry("META-INF/licences/" + file))
                    .readAllBytes();
            assertTrue(new String(text, StandardCharsets.UTF_8).contains(words));
        }
    }

    private static ZipFile jar() throws IOException {
        return new ZipFile(new File(URI.create(CatalogueJob.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString())));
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
            optimize m.inv --output o --time-zone X1 | such as UTC
            rebalance m.inv --output o               | but not rebalance
            """)
    void wrongUsageIsExplained(String line, String message) {
        JobFailure failure = assertThrows(JobFailure.class, () -> JobArguments.parse(List.of(line.split(" "))));
        assertTrue(failure.getMessage().contains(message), failure.getMessage());
    }

    private int job(String... words) {
        return LocalSpark.job(output(), words).exitCode();
    }

    private Path output() {
        return folder.resolve("out");
    }

    private List<String> plan() throws IOException {
        return JobFiles.csvIn(output().resolve("plan"));
    }
}
