package lateral.tables;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where a cell is, counted from 1: its line and character column in a text file, or its row and column in a sheet.
 *
 * @param sheet present only in a workbook, or in an archive of several files
 * @param file present only in a table of several files
 */
public record CellPosition(Optional<String> sheet, int line, int column, Optional<Path> file) {
    private static final int LETTERS = 26;

    public CellPosition(Optional<String> sheet, int line, int column) {
        this(sheet, line, column, Optional.empty());
    }

    public static CellPosition inText(int line, int column) {
        return new CellPosition(Optional.empty(), line, column);
    }

    public CellPosition in(Optional<Path> origin) {
        return new CellPosition(sheet, line, column, origin);
    }

    /** As a message names it: "line 4, column 12" or "cell B4 of sheet 'Sales'". */
    @Override
    public String toString() {
        String cell = sheet.isPresent()
                ? "cell " + columnLetters() + line + " of sheet '" + sheet.get() + "'"
                : "line " + line + ", column " + column;
        return cell + inFile();
    }

    /** As a message names its row: "line 4" or "row 4". */
    public String describeRow() {
        return (sheet.isPresent() ? "row " : "line ") + line + inFile();
    }

    private String inFile() {
        return file.map(path -> " of '" + path.getFileName() + "'").orElse("");
    }

    private String columnLetters() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.toString();
    }
}
