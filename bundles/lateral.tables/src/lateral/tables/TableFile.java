package lateral.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.grid.HeldRows;
import lateral.tables.internal.grid.HeldTable;
import lateral.tables.internal.kinds.ProductColumns;

/**
 * Where a table is, and how the model says that it is to be read. The content decides what format a file has, not its
 * name.
 *
 * @param paths at least one; several are read as one table
 * @param sheet a workbook's sheet, a file in an archive, or a pattern for several; if absent, the visible one whose
 *     header fits best
 * @param encoding the name of a text file's encoding; if absent, it is detected
 * @param columns for an option such as "warehouse", the headers that the model names for it
 * @param clauses all else that the model says about it
 * @param held present if the table is in memory, so that the path only says where it came from
 */
public record TableFile(
        List<Path> paths,
        Optional<String> sheet,
        Optional<String> encoding,
        Map<String, List<String>> columns,
        TableClauses clauses,
        Optional<HeldTable> held) {
    public TableFile {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("A table needs a file.");
        }
        paths = List.copyOf(paths);
        columns = Map.copyOf(columns);
    }

    public TableFile(
            List<Path> paths, Optional<String> sheet, Optional<String> encoding, Map<String, List<String>> columns) {
        this(paths, sheet, encoding, columns, TableClauses.NONE, Optional.empty());
    }

    public static TableFile of(Path path) {
        return of(List.of(path));
    }

    public static TableFile of(List<Path> paths) {
        return new TableFile(paths, Optional.empty(), Optional.empty(), Map.of());
    }

    /** A table that is in memory, as if from a file that is separated by commas. */
    public static TableFile ofRows(Path shownAs, List<String> header, List<List<String>> rows) {
        return ofRows(shownAs, ',', header, rows);
    }

    /** @param separator that of the file which the rows come from, since it bears on how 1.234 is read */
    public static TableFile ofRows(Path shownAs, char separator, List<String> header, List<List<String>> rows) {
        return of(shownAs).heldAs(HeldRows.of(separator, header, rows));
    }

    /** The table of one product, or of all, in which the product is no column. */
    public TableFile heldAs(HeldTable table) {
        Map<String, List<String>> others = new HashMap<>(columns);
        others.remove(ProductColumns.PRODUCT);
        return new TableFile(paths, sheet, encoding, others, clauses, Optional.of(table));
    }

    /** Whether a name has a {@code *} for any text or a {@code ?} for any character. */
    public static boolean isPattern(String name) {
        return Wildcards.occurIn(name);
    }

    /** The files of a folder whose names match a pattern, in order of their names, without hidden and lock files. */
    public static List<Path> matching(Path folder, String pattern) {
        try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
            return files.filter(Files::isRegularFile)
                    .map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> Wildcards.match(pattern, name) && !name.startsWith(".") && !name.startsWith("~$"))
                    .sorted(Wildcards.NATURAL_ORDER)
                    .map(folder::resolve)
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    /** The first file, which a position without a file of its own refers to. */
    public Path path() {
        return paths.get(0);
    }

    public TableFile withSheet(String name) {
        return new TableFile(paths, Optional.of(name), encoding, columns, clauses, held);
    }

    public TableFile withEncoding(String name) {
        return new TableFile(paths, sheet, Optional.of(name), columns, clauses, held);
    }

    /** @param headers several where a key has several parts */
    public TableFile withColumns(String option, List<String> headers) {
        Map<String, List<String>> all = new HashMap<>(columns);
        all.put(option, List.copyOf(headers));
        return new TableFile(paths, sheet, encoding, all, clauses, held);
    }

    public TableFile with(TableClauses others) {
        return new TableFile(paths, sheet, encoding, columns, others, held);
    }

    /** The headers that an option names; none if it is not given. */
    public List<String> columns(String option) {
        return columns.getOrDefault(option, List.of());
    }
}
