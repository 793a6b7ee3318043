package lateral.tables.internal.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.AllSheets;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;

/**
 * The sheet of a workbook, or the file of an archive, that holds a kind of table.
 *
 * @param name "*" for all
 */
public record SheetGuess(String name, String reason) {
    private record Sheet(String name, InputTable table, int fit) {}

    /**
     * Nothing if there is no choice to make.
     *
     * @param byName how much a sheet's name speaks for it or, if negative, against it
     * @param byContent the same for its columns
     */
    public static Optional<SheetGuess> of(
            TableFile file,
            Vocabulary vocabulary,
            ToIntFunction<String> byName,
            ToIntFunction<ColumnFacts> byContent,
            Problems problems) {
        Map<String, InputTable> tables = file.sheet().isPresent() || file.held().isPresent()
                ? Map.of()
                : AllSheets.toChooseFrom(file, vocabulary, problems.muted());
        List<Sheet> sheets = tables.entrySet().stream()
                .map(sheet -> new Sheet(
                        sheet.getKey(),
                        sheet.getValue(),
                        byName.applyAsInt(sheet.getKey()) + byContent.applyAsInt(new ColumnFacts(sheet.getValue()))))
                .toList();
        return sheets.stream()
                .max(Comparator.comparing(Sheet::fit).thenComparing(sheet -> sheet.table.rowsBelowHeader()))
                .map(best -> guess(best, sheets));
    }

    private static SheetGuess guess(Sheet best, List<Sheet> sheets) {
        List<String> others = sheets.stream()
                .map(Sheet::name)
                .filter(name -> !name.equals(best.name))
                .toList();
        if (others.isEmpty()) {
            return new SheetGuess(best.name, "Only the sheet " + Words.quote(best.name) + " holds a table.");
        }
        if (sheets.stream().allMatch(sheet -> sheet.fit == best.fit && continues(best, sheet))) {
            return new SheetGuess("*", "All " + sheets.size() + " sheets have the same columns, and are read as one.");
        }
        return new SheetGuess(
                best.name, "The sheet " + Words.quote(best.name) + " is read, and not " + Words.list(others) + ".");
    }

    /** A copy or an extract starts with the same row, and would count twice. */
    private static boolean continues(Sheet best, Sheet other) {
        List<Integer> columns = new ColumnFacts(best.table).where(column -> true);
        return other.name.equals(best.name)
                || other.table.headers().equals(best.table.headers())
                        && !other.table
                                .text(other.table.headerRow() + 1, columns)
                                .equals(best.table.text(best.table.headerRow() + 1, columns));
    }
}
