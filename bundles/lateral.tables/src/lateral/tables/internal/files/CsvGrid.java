package lateral.tables.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import lateral.tables.CellPosition;
import lateral.tables.Lines;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.grid.CellLocator;
import lateral.tables.internal.grid.Grid;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits CSV text into cells, and finds where each of them starts. */
final class CsvGrid {
    /** A cell that a short row lacks is placed at the row's last one. */
    private record Offsets(Lines lines, IntList rowBounds, IntList cellStarts) implements CellLocator {
        @Override
        public CellPosition at(int row, int column) {
            return lines.position(cellStarts.get(Math.min(rowBounds.get(row) + column, rowBounds.get(row + 1) - 1)));
        }
    }

    private final String text;
    private final char separator;
    private final Problems problems;
    private final Offsets offsets;
    private final Grid grid;

    private CsvGrid(String text, char separator, Problems problems) {
        this.text = text;
        this.separator = separator;
        this.problems = problems;
        offsets = new Offsets(new Lines(text), new IntList(), new IntList());
        offsets.rowBounds().add(0);
        grid = new Grid(separator, text.length(), offsets, problems);
    }

    static Grid read(String text, char separator, Problems problems) throws IOException {
        CsvGrid reader = new CsvGrid(text, separator, problems);
        reader.parse();
        return reader.grid;
    }

    private void parse() throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        Matcher statement = Separators.STATEMENT.matcher(text);
        int firstRecord = statement.lookingAt() ? 2 : 1;
        long linesRead = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                problems.poll();
                if (record.getRecordNumber() >= firstRecord) {
                    add(record);
                }
                linesRead = parser.getCurrentLineNumber();
            }
        } catch (UncheckedIOException malformed) {
            throw strayQuote((int) linesRead + 1);
        }
    }

    static TableRefusal strayQuote(int line) {
        return new TableRefusal(
                TableCode.TABLE_QUOTE,
                CellPosition.inText(line, 1),
                "A quote in line " + line + " is never closed, or is followed by more text."
                        + " Put the whole cell in quotes, and write a quote inside it twice.");
    }

    private void add(CSVRecord record) {
        String[] cells = new String[record.size()];
        Arrays.setAll(cells, column -> Grid.trim(record.get(column)));
        if (Arrays.stream(cells).allMatch(String::isEmpty)) {
            return;
        }
        int at = (int) record.getCharacterPosition();
        for (int column = 0; column < cells.length; column++) {
            if (column > 0) {
                at = text.indexOf(separator, at) + 1;
            }
            while (at < text.length() && isPadding(text.charAt(at))) {
                at++;
            }
            offsets.cellStarts().add(at);
            grid.addCell(cells[column], Grid.Content.TEXT);
            if (text.startsWith("\"", at)) {
                String cell = record.get(column);
                int start = at;
                checkSwallowedRows(cell, () -> offsets.lines().position(start), separator, cells.length, problems);
                at += cell.length() + count(cell, '"') + 2;
            }
        }
        offsets.rowBounds().add(offsets.cellStarts().size());
        grid.endRow();
    }

    private boolean isPadding(char letter) {
        return Character.isWhitespace(letter) && letter != separator && letter != '\n' && letter != '\r';
    }

    /** Two stray quotes make valid CSV, in which the rows between them have become one cell. */
    static void checkSwallowedRows(
            String cell, Supplier<CellPosition> place, char separator, int width, Problems problems) {
        if ((cell.contains("\n") || cell.contains("\r")) && count(cell, separator) >= Math.max(1, width - 1)) {
            CellPosition position = place.get();
            problems.warning(
                    TableCode.TABLE_QUOTE,
                    position,
                    () -> "The quote at " + position + " makes one cell of "
                            + cell.lines().count() + " lines that look like rows. If they are, remove the quote.");
        }
    }

    private static int count(String cell, char wanted) {
        return (int) cell.chars().filter(letter -> letter == wanted).count();
    }
}
