package lateral.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.tables.PartedTable;
import lateral.tables.TableFile;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.catalog.ExternalCatalogUtils;

/**
 * Finds the files of a table: a file, all that a folder holds at any depth, or those that a pattern matches. As on the
 * command line, only {@code *} and {@code ?} make a pattern. Hadoop's brackets and braces do where no name has them.
 */
final class TablePath {
    /** Hidden and lock files, and markers such as {@code _SUCCESS}. */
    private static final Pattern NO_DATA = Pattern.compile("(\\.|~\\$).*|_[^=.]*");

    /** What Spark, Hive and Arrow call the pieces of one table. */
    private static final Pattern PIECE = Pattern.compile("(part[-.]\\d|0\\d{5}_\\d|\\p{XDigit}{32}).*");

    private static final Set<String> LOGS = Set.of("_delta_log", ".hoodie", "_spark_metadata");

    /** @param steps the names that lead to it from the last folder or file that the path spells out */
    record Found(FileStatus file, List<String> steps, boolean inFolder) {
        /** A folder {@code product=007} gives the product 007. */
        Map<String, String> folderColumns() {
            Map<String, String> columns = new LinkedHashMap<>();
            for (String step : steps.subList(0, Math.max(0, steps.size() - 1))) {
                if (isColumn(step)) {
                    String[] sides = step.split("=", 2);
                    columns.put(
                            ExternalCatalogUtils.unescapePathName(sides[0]),
                            sides[1].equals(ExternalCatalogUtils.DEFAULT_PARTITION_NAME())
                                    ? ""
                                    : ExternalCatalogUtils.unescapePathName(sides[1]));
                }
            }
            return columns;
        }

        /** What else its path tells of it, such as 2023-sales.csv for {@code 2023/sales.csv}. */
        String name() {
            String own = file.getPath().getName();
            Stream<String> folders =
                    steps.stream().limit(Math.max(0, steps.size() - 1)).filter(step -> !isColumn(step));
            return Stream.concat(
                            folders, Stream.of(inFolder && PIECE.matcher(own).matches() ? "part" : own))
                    .collect(Collectors.joining("-"));
        }

        private static boolean isColumn(String step) {
            return step.indexOf('=') > 0;
        }

        private Found child(FileStatus entry, boolean unnamed) {
            return new Found(
                    entry,
                    Stream.concat(steps.stream(), Stream.of(entry.getPath().getName()))
                            .toList(),
                    unnamed);
        }
    }

    private final FileSystem system;

    private TablePath(FileSystem system) {
        this.system = system;
    }

    /** At least one, in the order in which they are read. */
    static List<Found> files(Path path, FileSystem system) throws IOException {
        TablePath search = new TablePath(system);
        List<Found> files = new ArrayList<>();
        for (Found match : search.matches(system.makeQualified(path))) {
            search.addFiles(match, files);
        }
        if (files.isEmpty()) {
            throw JobFailure.wrongModel("There is no table at " + path + ".");
        }
        files.sort(Comparator.comparing(found -> String.join("/", found.steps), PartedTable.FILE_ORDER));
        return files;
    }

    private List<Found> matches(Path path) throws IOException {
        if (system.exists(path)) {
            return List.of(new Found(system.getFileStatus(path), List.of(), false));
        }
        List<Found> matches = new ArrayList<>();
        String wanted = path.getName();
        for (Found folder : path.isRoot() ? List.<Found>of() : matches(path.getParent())) {
            List<FileStatus> entries = entries(folder);
            List<FileStatus> plain = entries.stream()
                    .filter(entry -> TableFile.isPattern(wanted)
                            ? PartedTable.matches(wanted, entry.getPath().getName())
                            : wanted.equals(entry.getPath().getName()))
                    .toList();
            (plain.isEmpty() ? asHadoopReads(wanted, entries) : plain)
                    .forEach(entry -> matches.add(folder.child(entry, false)));
        }
        return matches;
    }

    private static List<FileStatus> asHadoopReads(String pattern, List<FileStatus> entries) {
        try {
            GlobFilter filter = new GlobFilter(pattern);
            return entries.stream()
                    .filter(entry -> filter.accept(entry.getPath()))
                    .toList();
        } catch (IOException noPattern) {
            return List.of();
        }
    }

    private void addFiles(Found found, List<Found> files) throws IOException {
        if (found.file.isFile() && found.file.getLen() > 0) {
            files.add(found);
        }
        for (FileStatus entry : entries(found)) {
            addFiles(found.child(entry, true), files);
        }
    }

    private List<FileStatus> entries(Found folder) throws IOException {
        List<FileStatus> entries =
                folder.file.isDirectory() ? List.of(system.listStatus(folder.file.getPath())) : List.of();
        for (FileStatus entry : entries) {
            if (LOGS.contains(entry.getPath().getName())) {
                throw JobFailure.wrongModel(
                        entry.getPath() + " says which files of its folder count, and the job cannot read it."
                                + " Write the table out as plain Parquet.");
            }
        }
        return entries.stream()
                .filter(entry -> !NO_DATA.matcher(entry.getPath().getName()).matches())
                .toList();
    }
}
