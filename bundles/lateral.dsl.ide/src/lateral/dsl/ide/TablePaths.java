package lateral.dsl.ide;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.tables.TableFile;

/** Finds the tables that a model could name. */
final class TablePaths {
    private static final Pattern TABLE = Pattern.compile("(?i).*\\.(csv|tsv|txt|xlsx|gz|zip)");
    /** A model may lie in a home folder, so only its neighbourhood is searched. */
    private static final int DEPTH = 2;

    private static final int MOST_FOLDERS = 50;

    private TablePaths() {}

    /** Empty if this system has no such paths. */
    static Optional<Path> resolve(Path model, String written) {
        try {
            return Optional.of(model.resolveSibling(written.replace('\\', '/')));
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }

    /** The file that a model names, or the first that its pattern matches. */
    static Optional<Path> first(Path model, String written) {
        int name = Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1;
        return TableFile.isPattern(written.substring(name))
                ? resolve(model, written.substring(0, name) + ".")
                        .flatMap(folder -> TableFile.matching(folder, written.substring(name)).stream()
                                .findFirst())
                : resolve(model, written);
    }

    /** The tables in and just below the folder that has been typed so far, spelt as the model would name them. */
    static List<String> near(Path model, String typed) {
        String folder = typed.substring(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf('\\')) + 1);
        return resolve(model, folder + ".")
                .map(start -> list(start.toFile(), folder, DEPTH).toList())
                .orElse(List.of());
    }

    private static Stream<String> list(File folder, String prefix, int depth) {
        // Lock files of spreadsheet programs start with a tilde.
        File[] listed = folder.listFiles((parent, name) -> !name.startsWith(".") && !name.startsWith("~"));
        if (listed == null) {
            return Stream.empty();
        }
        Arrays.sort(listed);
        Stream<String> here = Arrays.stream(listed)
                .filter(file -> TABLE.matcher(file.getName()).matches() && file.isFile())
                .map(file -> prefix + file.getName());
        Stream<String> below = Arrays.stream(listed)
                .filter(File::isDirectory)
                .limit(depth > 1 ? MOST_FOLDERS : 0)
                .flatMap(inner -> list(inner, prefix + inner.getName() + "/", depth - 1));
        return Stream.concat(here, below);
    }
}
