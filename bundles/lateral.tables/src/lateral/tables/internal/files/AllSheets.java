package lateral.tables.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.files.GridFile.SheetGrid;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.SheetCells;
import lateral.tables.internal.grid.Vocabulary;

/** Opens everything in a file, with the encoding and the separator that a reader with this vocabulary finds. */
public final class AllSheets {
    private AllSheets() {}

    /** The visible sheets that have cells, and the one that the options name even if it is hidden. */
    public static List<SheetCells> of(
            Path path, TableFile options, Vocabulary vocabulary, boolean streamed, Problems problems) {
        FileContent content = FileContent.of(path);
        TableFile plain = new TableFile(List.of(path), Optional.empty(), options.encoding(), Map.of());
        List<SheetGrid> sheets = new ArrayList<>();
        if (isArchive(content)) {
            sheets.addAll(readIfPossible(new GridFile(content, plain.withSheet("*"), vocabulary, problems)));
            Names visible = new Names(sheets.stream().map(SheetGrid::sheet).toList());
            options.sheet()
                    .filter(name ->
                            !Wildcards.occurIn(name) && visible.find(name).isEmpty())
                    .ifPresent(name -> sheets.addAll(
                            readIfPossible(new GridFile(content, plain.withSheet(name), vocabulary, problems))));
        }
        if (sheets.isEmpty()) {
            sheets.addAll(new GridFile(content, plain, vocabulary, problems).read());
        }
        return sheets.stream()
                .filter(sheet -> sheet.grid().rowCount() > 0)
                .map(sheet -> new SheetCells(sheet.sheet(), sheet.grid(), vocabulary, streamed))
                .toList();
    }

    /** The visible sheets that have rows below a header, by name; none unless the file has several sheets. */
    public static Map<String, InputTable> toChooseFrom(TableFile file, Vocabulary vocabulary, Problems problems) {
        GridFile all = new GridFile(FileContent.of(file.path()), file.withSheet("*"), vocabulary, problems);
        Map<String, InputTable> tables = new LinkedHashMap<>();
        for (SheetGrid sheet : all.readIfSeveral()) {
            Grid grid = sheet.grid();
            if (grid.findHeader(vocabulary) + 1 < grid.rowCount()) {
                tables.put(sheet.sheet(), InputTable.of(grid, vocabulary, problems));
            }
        }
        return tables;
    }

    private static boolean isArchive(FileContent content) {
        try {
            return content.isArchive();
        } catch (IOException failure) {
            throw FileContent.unreadable(content.path(), failure);
        }
    }

    /** One part that is no table, such as an archive's read-me file, must not hide the part that is read. */
    private static List<SheetGrid> readIfPossible(GridFile file) {
        try {
            return file.read();
        } catch (TableRefusal noTable) {
            return List.of();
        }
    }
}
