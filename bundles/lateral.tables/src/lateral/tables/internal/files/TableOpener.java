package lateral.tables.internal.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.HeldTable;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.TableJoin;
import lateral.tables.internal.grid.Vocabulary;

/** Opens the files and sheets of a table as one. */
public final class TableOpener {
    private TableOpener() {}

    public static InputTable open(TableFile file, Vocabulary vocabulary, Problems problems) {
        problems.witness().opens(file, vocabulary, false);
        return file.held().isPresent()
                ? file.held().get().open(file, vocabulary, problems)
                : open(file, FileContent::of, vocabulary, problems);
    }

    /** The table as its files are now, however often it is opened and whatever becomes of them. */
    public static HeldTable hold(TableFile file, Problems problems) {
        Map<Path, FileContent> contents = new HashMap<>();
        file.paths().forEach(path -> contents.put(path, FileContent.of(path).held(problems)));
        return (options, vocabulary, listener) -> open(options, contents::get, vocabulary, listener);
    }

    private static InputTable open(
            TableFile file, Function<Path, FileContent> contents, Vocabulary vocabulary, Problems problems) {
        if (file.paths().size() == 1 && file.sheet().filter(Wildcards::occurIn).isEmpty()) {
            Grid grid = new GridFile(contents.apply(file.path()), file, vocabulary, problems)
                    .read()
                    .get(0)
                    .grid();
            return InputTable.of(grid, vocabulary, problems);
        }
        TableJoin join = new TableJoin(vocabulary, problems);
        for (Path path : file.paths()) {
            Optional<Path> origin = Optional.of(path).filter(one -> file.paths().size() > 1);
            problems.within(
                    origin,
                    () -> new GridFile(contents.apply(path), file, vocabulary, problems)
                            .read()
                            .forEach(part -> join.add(origin, part.sheet(), part.grid())));
        }
        return join.table();
    }
}
