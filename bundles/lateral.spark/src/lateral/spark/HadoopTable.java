package lateral.spark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Optional;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file, a folder or a pattern on any file system that Spark knows. As on the command line, the content decides the
 * format: that of the first file.
 *
 * @param separator a comma for Parquet
 */
record HadoopTable(String path, boolean parquet, char separator, String encoding) {
    private static final String SEPARATORS = ",;\t|";

    static HadoopTable at(Path path, Optional<String> encoding, SparkSession spark) throws IOException {
        FileSystem files = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
        Path first = firstFile(files, files.globStatus(path))
                .orElseThrow(() -> JobFailure.wrongModel("There is no table at " + path + "."));
        String start;
        try (InputStream content = files.open(first)) {
            start = new String(content.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("PAR1")) {
            return new HadoopTable(path.toString(), true, ',', "");
        }
        if (start.equals("PK\3\4")) {
            throw JobFailure.wrongModel(path + " is a workbook or an archive. Spark needs it as CSV or Parquet.");
        }
        String header = spark.read().textFile(first.toString()).first().replaceAll("\"[^\"]*\"", "");
        int separator = SEPARATORS
                .chars()
                .boxed()
                .max(Comparator.comparingLong(candidate ->
                        header.chars().filter(found -> found == candidate).count()))
                .orElseThrow();
        return new HadoopTable(path.toString(), false, (char) separator, encoding.orElse("UTF-8"));
    }

    Dataset<Row> read(SparkSession spark) {
        if (parquet) {
            return spark.read().parquet(path);
        }
        // By default Spark would drop surplus cells, and take the columns of several files by their position.
        return spark.read()
                .option("header", true)
                .option("enforceSchema", false)
                .option("mode", "FAILFAST")
                .option("escape", "\"")
                .option("sep", String.valueOf(separator))
                .option("encoding", encoding)
                .csv(path);
    }

    /** Passes over what Spark passes over, such as {@code _SUCCESS}. */
    private static Optional<Path> firstFile(FileSystem files, FileStatus @Nullable [] candidates) throws IOException {
        for (FileStatus found : candidates == null ? new FileStatus[0] : candidates) {
            if (!found.getPath().getName().matches("[._][^=]*")) {
                Optional<Path> file = found.isDirectory()
                        ? firstFile(files, files.listStatus(found.getPath()))
                        : Optional.of(found.getPath()).filter(any -> found.getLen() > 0);
                if (file.isPresent()) {
                    return file;
                }
            }
        }
        return Optional.empty();
    }
}
