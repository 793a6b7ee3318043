package lateral.tables.internal.files;

import java.io.IOException;
import java.io.Reader;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.RowCells;

/**
 * Splits CSV text into rows as {@link CsvGrid} does, but from a stream and without an object for any cell. It is written
 * by hand since that makes it several times as fast as the library.
 */
final class CsvScanner {
    /** A row this long is a quote that was never closed. */
    private static final int LONGEST_ROW = 1 << 24;

    private static final int END = -1;

    private final Reader in;
    private final char separator;
    private final char[] block = new char[1 << 16];
    private int at;
    private int filled;
    private int line = 1;
    private int rowLine;

    CsvScanner(Reader in, char separator) {
        this.in = in;
        this.separator = separator;
    }

    /** The line in which the latest row starts. */
    int line() {
        return rowLine;
    }

    boolean spansLines() {
        return line > rowLine + 1;
    }

    /** False at the end of the text. */
    boolean next(RowCells row) throws IOException {
        row.clear();
        rowLine = line;
        if (peek() == END) {
            return false;
        }
        int stop;
        do {
            skipPadding();
            if (peek() == '"') {
                readQuoted(row);
            } else {
                readPlain(row);
            }
            row.endCell(Grid.Content.TEXT);
            stop = take();
        } while (stop == separator);
        if (stop == '\r' && peek() == '\n') {
            take();
        }
        line++;
        return true;
    }

    private void readPlain(RowCells row) throws IOException {
        do {
            int start = at;
            while (at < filled && !endsCell(block[at])) {
                at++;
            }
            row.append(block, start, at - start);
        } while (at == filled && peek() != END);
    }

    private void readQuoted(RowCells row) throws IOException {
        take();
        for (int letter = take(); letter != '"' || peek() == '"'; letter = take()) {
            if (letter == END || row.length() > LONGEST_ROW) {
                throw CsvGrid.strayQuote(rowLine);
            }
            line += letter == '\n' || letter == '\r' && peek() != '\n' ? 1 : 0;
            row.append((char) (letter == '"' ? take() : letter));
        }
        skipPadding();
        if (peek() != END && !endsCell(peek())) {
            throw CsvGrid.strayQuote(rowLine);
        }
    }

    private void skipPadding() throws IOException {
        while ((peek() == ' ' || peek() == '\t') && peek() != separator) {
            at++;
        }
    }

    private boolean endsCell(int letter) {
        return letter == separator || letter == '\n' || letter == '\r';
    }

    private int peek() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, in.read(block));
        }
        return at < filled ? block[at] : END;
    }

    private int take() throws IOException {
        int letter = peek();
        at += letter == END ? 0 : 1;
        return letter;
    }
}
