package lateral.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders and Parquet, which only the job reads, give what the command line gives for the same sales in one CSV file. */
class DataLakeTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sales/year=%d/part-00000.csv | sales/year=*
            sales/old/%d/weeks.csv       | sales
            sales/%d.csv                 | sales/{2023,2024}.csv
            """)
    void yearsInFoldersAreKeptApart(String file, String path) throws IOException {
        Random random = new Random(4);
        List<String> all = new ArrayList<>(List.of("week,warehouse,product,demand,year"));
        for (int year = 2023; year <= 2024; year++) {
            List<String> rows = new ArrayList<>(List.of("week,warehouse,product,demand"));
            for (int week = 1; week <= 52; week++) {
                rows.add(week + ",A,007," + random.nextInt(20));
                all.add(rows.get(week) + "," + year);
            }
            Path place = folder.resolve(file.formatted(year));
            Files.writeString(Files.createDirectories(place.getParent()).resolve("_SUCCESS"), "{}");
            Files.write(place, rows);
        }
        String model = model(all, "(period: \"week\")");

        assertSamePlan(model, job(model, "--history", folder + "/" + path));
    }

    /** One file is as pandas writes it, and the other has the instants of midnight in Berlin, on Sunday in UTC. */
    @Test
    void timestampsKeepTheirDay() throws IOException {
        List<String> all = new ArrayList<>(List.of("period,warehouse,product,demand"));
        Path lake = Files.createDirectory(folder.resolve("lake [1]"));
        writeWeeks(lake.resolve("part-0.parquet"), "NANOS,false", "UTC", 0, all);
        writeWeeks(lake.resolve("part-1.parquet"), "MICROS,true", "Europe/Berlin", 4, all);
        String model = model(all, "per week");

        LocalSpark.Ending named = job(model, "--history", lake.toString(), "--time-zone", "Europe/Berlin");

        assertSamePlan(model, named);
        assertFalse(named.said().contains("[time-zone]"), named.said());

        LocalSpark.Ending unnamed = job(model, "--history", lake.toString());

        assertTrue(unnamed.said().contains("2024-01-28 23:00:00 were taken in UTC"), unnamed.said());
        assertTrue(JobFiles.summaryIn(folder.resolve("out"))
                .get("modelDiagnostics")
                .toString()
                .contains("time-zone"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            _delta_log/0.json | {}                          | plain Parquet
            more/b.csv        | period,warehouse,product,kg | need the same columns
            b.parquet         | PAR1 and no more            | damaged or unfinished
            """)
    void aFolderWithAFileThatDoesNotFitIsRefused(String file, String content, String reason) throws IOException {
        String model = model(List.of("period,warehouse,product,demand", "1,A,P,5"), "");
        Path lake = folder.resolve("lake");
        Files.createDirectories(lake.resolve(file).getParent());
        Files.writeString(lake.resolve(file), content);
        Files.copy(folder.resolve("all.csv"), lake.resolve("a.csv"));

        LocalSpark.Ending job = job(model, "--history", lake.toString());

        assertEquals(JobFailure.WRONG_MODEL, job.exitCode(), job.said());
        assertTrue(job.said().contains(reason), job.said());
    }

    private static void writeWeeks(Path file, String timestamp, String zone, int firstWeek, List<String> rows)
            throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message sales { required int64 period (TIMESTAMP(" + timestamp
                        + ")); required binary warehouse (STRING); required binary product (STRING); required int32 demand; }");
        long perSecond = timestamp.startsWith("NANOS") ? 1_000_000_000 : 1_000_000;
        try (ParquetWriter<Group> out = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .build()) {
            for (int day = 7 * firstWeek; day < 7 * (firstWeek + 4); day++) {
                LocalDate date = MONDAY.plusDays(day);
                out.write(new SimpleGroup(schema)
                        .append("period", date.atStartOfDay(ZoneId.of(zone)).toEpochSecond() * perSecond)
                        .append("warehouse", "A")
                        .append("product", "P")
                        .append("demand", day));
                rows.add(date + ",A,P," + day);
            }
        }
    }

    private String model(List<String> sales, String options) throws IOException {
        Files.write(folder.resolve("all.csv"), sales);
        return Files.writeString(folder.resolve("m.inv"), """
                products from history
                warehouses from history
                defaults { holding 1  shortage 9 }
                history from "all.csv"\s""" + options).toString();
    }

    private LocalSpark.Ending job(String model, String... options) {
        List<String> words = new ArrayList<>(List.of("optimize", model, "--format", "csv"));
        words.addAll(List.of(options));
        return LocalSpark.job(folder.resolve("out"), words.toArray(String[]::new));
    }

    private void assertSamePlan(String model, LocalSpark.Ending job) throws IOException {
        assertEquals(0, job.exitCode(), job.said());
        assertEquals(JobFiles.csvOf(JobFiles.localRun("optimize", model)), JobFiles.csvIn(folder.resolve("out/plan")));
    }
}
