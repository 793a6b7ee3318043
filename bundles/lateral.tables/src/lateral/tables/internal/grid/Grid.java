package lateral.tables.internal.grid;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import lateral.tables.internal.IntList;
import lateral.tables.internal.TableLimits;

/** The rows of a file that have content, as trimmed text. All cells share one buffer, so that a cell is no object. */
final class Grid {
    /** The separator of a workbook, whose cells need none. */
    static final char NO_SEPARATOR = 0;

    private final char separator;
    private final StringBuilder text;
    private final IntList cellBounds = new IntList();
    private final IntList rowBounds = new IntList();
    private final BitSet storedNumbers = new BitSet();
    private final CellLocator positions;

    Grid(char separator, int expectedLength, CellLocator positions) {
        this.separator = separator;
        this.positions = positions;
        text = new StringBuilder(expectedLength);
        cellBounds.add(0);
        rowBounds.add(0);
    }

    /** Strips white space, no-break spaces included, and the {@code ="007"} by which exports protect leading zeros. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        boolean guarded = cell.startsWith("=\"", start) && cell.indexOf('"', start + 2) == end - 1;
        return guarded ? cell.substring(start + 2, end - 1) : cell.substring(start, end);
    }

    private static boolean isBlank(char letter) {
        return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\uFEFF' || letter == '\u200B';
    }

    /** @param storedNumber whether a workbook holds the cell as a number, so that the text is in Java's spelling */
    void addCell(String cell, boolean storedNumber) {
        if (storedNumber) {
            storedNumbers.set(cellBounds.size() - 1);
        }
        text.append(cell);
        cellBounds.add(text.length());
    }

    void endRow() {
        rowBounds.add(cellBounds.size() - 1);
        TableLimits.checkSize(cellBounds.size() - 1, text.length());
    }

    char separator() {
        return separator;
    }

    CellLocator positions() {
        return positions;
    }

    int rowCount() {
        return rowBounds.size() - 1;
    }

    int width(int row) {
        return rowBounds.get(row + 1) - rowBounds.get(row);
    }

    /** The width without the empty cells at the end. */
    int filledWidth(int row) {
        int width = width(row);
        while (text(row, width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Empty past the end of the row. */
    String text(int row, int column) {
        int cell = rowBounds.get(row) + column;
        return column < width(row) ? text.substring(cellBounds.get(cell), cellBounds.get(cell + 1)) : "";
    }

    List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> text(row, column))
                .toList();
    }

    List<String> filledCells(int row) {
        return row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean isStoredNumber(int row, int column) {
        return column < width(row) && storedNumbers.get(rowBounds.get(row) + column);
    }
}
