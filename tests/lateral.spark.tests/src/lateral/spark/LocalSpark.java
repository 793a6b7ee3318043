package lateral.spark;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/** One Spark in local mode for all tests, with the settings that a cluster may have and that are hardest on the job. */
final class LocalSpark {
    record Ending(int exitCode, String said) {}

    private LocalSpark() {}

    static SparkSession session() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "FATAL")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.sql.session.timeZone", "America/Los_Angeles")
                // Several tasks for each file, so that the order of rows has to be restored.
                .config("spark.sql.files.maxPartitionBytes", 4096)
                // Compiling and 200 partitions cost such small tables more than they gain.
                .config("spark.sql.codegen.wholeStage", false)
                .config("spark.sql.shuffle.partitions", 2)
                .getOrCreate();
    }

    static Ending job(Path output, String... words) {
        SparkSession spark = session();
        PrintStream usual = System.err;
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        System.setErr(new PrintStream(said, true, StandardCharsets.UTF_8));
        try {
            int exitCode = CatalogueJob.run(
                    Stream.concat(Stream.of(words), Stream.of("--output", output.toString()))
                            .toList(),
                    () -> spark);
            return new Ending(exitCode, said.toString(StandardCharsets.UTF_8));
        } finally {
            System.setErr(usual);
        }
    }
}
