package lateral.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The job's output, which is written into a hidden folder beside it and takes its place only when it is complete. No
 * file system swaps two folders in one step, so the earlier output is first set aside; if the job dies just then, the
 * next one puts it back.
 */
final class OutputFolder implements Closeable {
    private static final String SUMMARY = "summary.json";
    private static final Set<String> CONTENTS = Set.of("plan", "failed", SUMMARY);

    private final FileSystem files;
    private final Path target;
    private final Path earlier;
    private final String stagingPrefix;
    private final Path staging;

    OutputFolder(String path, Configuration hadoop) throws IOException {
        files = new Path(path).getFileSystem(hadoop);
        target = files.makeQualified(new Path(path));
        if (target.isRoot()) {
            throw JobFailure.wrongUsage("--output needs a folder below " + target + ".");
        }
        earlier = new Path(target.getParent(), "." + target.getName() + ".earlier");
        stagingPrefix = "." + target.getName() + ".staging-";
        staging = new Path(target.getParent(), stagingPrefix + UUID.randomUUID());
        if (files.exists(earlier) && !files.exists(target)) {
            rename(earlier, target);
        }
        requireReplaceable();
        // Before anything is solved, so that a long job is not started in vain.
        if (!files.mkdirs(staging)) {
            throw JobFailure.wrongUsage("Cannot write in " + target.getParent() + ".");
        }
    }

    /** Stores a table for the time of the job, and gives it back as stored. */
    Dataset<Row> keep(String name, Dataset<Row> table) {
        String path = new Path(staging, name).toString();
        table.write().parquet(path);
        return table.sparkSession().read().schema(table.schema()).parquet(literal(path));
    }

    /** A path for Spark to read, which would take brackets and the like for a pattern. */
    static String literal(String path) {
        return path.replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0");
    }

    void write(String name, Dataset<Row> table, boolean csv) {
        String path = new Path(staging, "output/" + name).toString();
        if (csv) {
            table.write()
                    .option("header", true)
                    .option("escape", "\"")
                    .option("ignoreLeadingWhiteSpace", false)
                    .option("ignoreTrailingWhiteSpace", false)
                    .csv(path);
        } else {
            table.write().parquet(path);
        }
    }

    void publish(String summary) throws IOException {
        Path complete = new Path(staging, "output");
        try (OutputStream out = files.create(new Path(complete, SUMMARY))) {
            out.write(summary.getBytes(StandardCharsets.UTF_8));
        }
        requireReplaceable();
        files.delete(earlier, true);
        if (files.exists(target)) {
            rename(target, earlier);
        }
        try {
            rename(complete, target);
        } finally {
            if (files.exists(earlier) && !files.exists(target)) {
                rename(earlier, target);
            }
        }
        files.delete(earlier, true);
        // Those of killed jobs too.
        for (FileStatus left :
                files.listStatus(target.getParent(), path -> path.getName().startsWith(stagingPrefix))) {
            files.delete(left.getPath(), true);
        }
    }

    @Override
    public void close() throws IOException {
        files.delete(staging, true);
    }

    private void requireReplaceable() throws IOException {
        if (files.exists(target)
                && (files.getFileStatus(target).isFile()
                        || Stream.of(files.listStatus(target))
                                .map(entry -> entry.getPath().getName())
                                .anyMatch(name ->
                                        !CONTENTS.contains(name) && !name.matches("\\..*\\.crc|\\.DS_Store")))) {
            throw JobFailure.wrongUsage(
                    "Will not replace " + target + ", because it holds more than an output of this job.");
        }
    }

    private void rename(Path from, Path to) throws IOException {
        if (!files.rename(from, to)) {
            throw new IOException("Cannot rename " + from + " to " + to + ".");
        }
    }
}
