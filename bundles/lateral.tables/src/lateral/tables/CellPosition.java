package lateral.tables;

import java.util.Optional;

/**
 * Where a cell is, counted from 1: its line and character column in a text file, or its row and column in a sheet.
 *
 * @param sheet present only in a workbook
 */
public record CellPosition(Optional<String> sheet, int line, int column) {
    private static final int LETTERS = 26;

    public static CellPosition inText(int line, int column) {
        return new CellPosition(Optional.empty(), line, column);
    }

    /** As a message names it: "line 4, column 12" or "cell B4 of sheet 'Sales'". */
    @Override
    public String toString() {
        return sheet.isPresent()
                ? "cell " + columnLetters() + line + " of sheet '" + sheet.get() + "'"
                : "line " + line + ", column " + column;
    }

    private String columnLetters() {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / LETTERS) {
            letters.insert(0, (char) ('A' + (rest - 1) % LETTERS));
        }
        return letters.toString();
    }
}
