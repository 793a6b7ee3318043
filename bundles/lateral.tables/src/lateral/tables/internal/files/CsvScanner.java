package lateral.tables.internal.files;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import lateral.tables.CellPosition;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.RowCells;

/**
 * Splits CSV text into rows, without an object for any cell. A quote counts only at the start of a cell, so an inch mark
 * is text. FastCSV is no faster, tells no cell's position, and takes a quote that is never closed for the last cell.
 */
final class CsvScanner {
    /** A cell this long is a quote that was never closed. */
    private static final int LONGEST_QUOTE = 1 << 24;

    private static final int END = -1;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final Reader in;
    private final char separator;
    private final Problems problems;
    private final RowCells row = new RowCells();
    private final char[] block = new char[1 << 16];
    private int[] cellLines = new int[16];
    private int[] cellColumns = new int[16];
    private long blockStart;
    private long lineStart;
    private int at;
    private int filled;
    private int line;

    /** @param firstLine the number of the line at which the reader stands */
    CsvScanner(Reader in, int firstLine, char separator, Problems problems) {
        this.in = in;
        this.separator = separator;
        this.problems = problems;
        line = firstLine;
    }

    /** The cells of the latest row, which the next overwrites. */
    RowCells row() {
        return row;
    }

    /** The line in which a cell of the latest row starts. */
    int line(int cell) {
        return cellLines[cell];
    }

    int column(int cell) {
        return cellColumns[cell];
    }

    /** How many characters have been read. */
    long offset() {
        return blockStart + at;
    }

    /** Moves to the next row that has content; false at the end of the text. */
    boolean next() throws IOException {
        for (row.clear(); peek() != END; row.clear()) {
            problems.poll();
            readRow();
            if (hasContent()) {
                return true;
            }
        }
        return false;
    }

    private void readRow() throws IOException {
        int stop;
        do {
            skipPadding();
            notePosition();
            if (peek() == '"') {
                readQuoted();
            } else {
                readPlain();
            }
            row.endCell(Grid.Content.TEXT);
            stop = take();
        } while (stop == separator);
        if (stop == '\r' && peek() == '\n') {
            take();
        }
        if (line > line(0)) {
            checkSwallowedRows();
        }
        startLine();
    }

    private void notePosition() {
        int cell = row.width();
        if (cell == cellLines.length) {
            cellLines = Arrays.copyOf(cellLines, 2 * cell);
            cellColumns = Arrays.copyOf(cellColumns, 2 * cell);
        }
        cellLines[cell] = line;
        cellColumns[cell] = (int) (offset() - lineStart) + 1;
    }

    private void startLine() {
        line++;
        lineStart = offset();
    }

    private void readPlain() throws IOException {
        do {
            int start = at;
            while (at < filled && !endsCell(block[at])) {
                at++;
            }
            row.append(block, start, at - start);
        } while (at == filled && peek() != END);
    }

    private void readQuoted() throws IOException {
        take();
        int start = row.length();
        for (int letter = take(); letter != '"' || peek() == '"'; letter = take()) {
            if (letter == END || row.length() - start > LONGEST_QUOTE) {
                throw strayQuote();
            }
            if (letter == '\n' || letter == '\r' && peek() != '\n') {
                startLine();
            }
            row.append((char) (letter == '"' ? take() : letter));
        }
        skipPadding();
        if (peek() != END && !endsCell(peek())) {
            throw strayQuote();
        }
    }

    private TableRefusal strayQuote() {
        return new TableRefusal(
                TableCode.TABLE_QUOTE,
                CellPosition.inText(line(0), 1),
                "A quote in line " + line(0) + " is never closed, or is followed by more text."
                        + " Put the whole cell in quotes, and write a quote inside it twice.");
    }

    /** Two stray quotes make valid CSV, in which the rows between them have become one cell. */
    private void checkSwallowedRows() {
        for (int cell = 0; cell < row.width(); cell++) {
            String text = new String(row.chars(), row.start(cell), row.end(cell) - row.start(cell));
            if ((text.contains("\n") || text.contains("\r"))
                    && text.chars().filter(letter -> letter == separator).count() >= Math.max(1, row.width() - 1)) {
                CellPosition position = CellPosition.inText(line(cell), column(cell));
                problems.warning(
                        TableCode.TABLE_QUOTE,
                        position,
                        () -> "The quote at " + position + " makes one cell of "
                                + text.lines().count() + " lines that look like rows. If they are, remove the quote.");
            }
        }
    }

    private boolean hasContent() {
        if (row.length() > 0 && Character.isLetterOrDigit(row.chars()[0])) {
            return true;
        }
        for (int cell = 0; cell < row.width(); cell++) {
            if (!row.text(cell).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void skipPadding() throws IOException {
        for (int letter = peek(); isPadding(letter); letter = peek()) {
            at++;
        }
    }

    private boolean isPadding(int letter) {
        return (letter <= ' ' || letter > Byte.MAX_VALUE)
                && (Character.isWhitespace(letter) || letter == DOS_END_OF_FILE)
                && !endsCell(letter);
    }

    private boolean endsCell(int letter) {
        return letter == separator || letter == '\n' || letter == '\r';
    }

    private int peek() throws IOException {
        if (at == filled) {
            refill();
        }
        return at < filled ? block[at] : END;
    }

    private void refill() throws IOException {
        TableLimits.checkSize(row.width(), row.length());
        blockStart += filled;
        at = 0;
        filled = Math.max(0, in.read(block));
    }

    private int take() throws IOException {
        int letter = peek();
        at += letter == END ? 0 : 1;
        return letter;
    }
}
