package lateral.spark;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.dsl.Diagnostic;
import lateral.dsl.analysis.Analysis;
import lateral.dsl.analysis.ProductLoader;
import lateral.dsl.resolve.Analyzer;
import org.apache.hadoop.fs.FileUtil;
import org.apache.spark.SparkFiles;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A model as it travels to the executors: its text, its small tables, and the outlines of the large ones. Each executor
 * loads it once.
 */
final class ShippedModel implements Serializable {
    private static final long serialVersionUID = 1;

    private final String file;
    private final String text;
    private final List<TableExcerpt> outlines;
    private final Map<String, Double> overrides;
    /** By their absolute paths on the driver, without the root. */
    private final Map<String, byte[]> smallTables = new HashMap<>();

    private transient @Nullable ProductLoader catalogue;

    /** @param files those that the model read on the driver */
    ShippedModel(Path file, String text, List<TableExcerpt> outlines, Map<String, Double> overrides, List<Path> files)
            throws IOException {
        this.file = withoutRoot(file);
        this.text = text;
        this.outlines = List.copyOf(outlines);
        this.overrides = overrides;
        for (Path table : files) {
            if (Files.isRegularFile(table)
                    && outlines.stream()
                            .noneMatch(large -> Path.of(large.path()).equals(table))) {
                smallTables.put(withoutRoot(table), Files.readAllBytes(table));
            }
        }
    }

    static Analysis analyze(Path file, String text, List<TableExcerpt> outlines, Map<String, Double> overrides) {
        return new Analyzer().analyze(file, text, TableExcerpt.byKind(outlines), overrides, Progress.NONE);
    }

    List<TableExcerpt> outlines() {
        return outlines;
    }

    /** On an executor. The small tables are laid out as on the driver for the time of loading, so relative paths hold. */
    synchronized ProductLoader catalogue() throws IOException {
        ProductLoader loaded = catalogue;
        if (loaded == null) {
            Path root = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "model");
            try {
                Files.createDirectories(root.resolve(file).getParent());
                for (Map.Entry<String, byte[]> table : smallTables.entrySet()) {
                    Files.createDirectories(root.resolve(table.getKey()).getParent());
                    Files.write(root.resolve(table.getKey()), table.getValue());
                }
                Analysis analysis = analyze(root.resolve(file), text, outlines, overrides);
                loaded = analysis.catalogue()
                        .orElseThrow(() -> JobFailure.wrongModel(
                                "An executor cannot load the model. Give its small tables relative paths. "
                                        + analysis.loading().diagnostics().stream()
                                                .map(Diagnostic::message)
                                                .collect(Collectors.joining(" "))));
            } finally {
                FileUtil.fullyDelete(root.toFile());
            }
            catalogue = loaded;
        }
        return loaded;
    }

    private static String withoutRoot(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return absolute.getRoot().relativize(absolute).toString().replace(File.separatorChar, '/');
    }
}
