package lateral.tables.internal.files;

import java.nio.file.Path;
import java.util.Optional;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.TableJoin;
import lateral.tables.internal.grid.Vocabulary;

/** Opens the files and sheets of a table as one. */
public final class TableOpener {
    private TableOpener() {}

    public static InputTable open(TableFile file, Vocabulary vocabulary, Problems problems) {
        if (file.rows().isPresent()) {
            return InputTable.of(file.rows().get(), problems);
        }
        if (file.paths().size() == 1 && !file.sheet().filter(Wildcards::occurIn).isPresent()) {
            Grid grid = new GridFile(file.path(), file, vocabulary, problems)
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
                    () -> new GridFile(path, file, vocabulary, problems)
                            .read()
                            .forEach(part -> join.add(origin, part.sheet(), part.grid())));
        }
        return join.table();
    }
}
