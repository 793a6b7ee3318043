package lateral.run.adjust;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lateral.dsl.syntax.Spelling;
import lateral.tables.Lines;

/** A CSV text whose cells can be set. Whatever is not set stays as it was written, with its quotes and blanks. */
final class CsvDraft {

    private static final List<String> SEPARATORS = List.of(",", ";", "\t", "|");

    /** @param cells as they are written */
    private record WrittenRow(List<String> cells, String end) {}

    final String separator;

    /** By the line in which each starts. */
    private final TreeMap<Integer, WrittenRow> rows = new TreeMap<>();

    private final int headerLine;
    private final String lineEnd;

    private CsvDraft(String text, int headerLine, String separator) {
        this.separator = separator;
        this.headerLine = headerLine;
        Lines lines = new Lines(text);
        lineEnd = lines.separator();
        Matcher cell = Pattern.compile(
                        "( *\"(?:[^\"]++|\"\")*+\" *|[^%1$s\r\n]*)([%1$s]|\r\n?|\n|\\z)".formatted(separator))
                .matcher(text);
        for (int start = 0; start < text.length(); start = cell.end()) {
            List<String> cells = new ArrayList<>();
            do {
                cell.find();
                cells.add(cell.group(1));
            } while (cell.group(2).equals(separator));
            rows.put(lines.line(start), new WrittenRow(cells, cell.group(2).isEmpty() ? lineEnd : cell.group(2)));
        }
    }

    /** With the separator that gives the header most cells. */
    static CsvDraft of(String text, int headerLine) {
        return SEPARATORS.stream()
                .map(separator -> new CsvDraft(text, headerLine, separator))
                .max(Comparator.comparingInt(draft -> draft.cells(headerLine).size()))
                .orElseThrow();
    }

    /** Those of the row that holds a line, as they are written. */
    List<String> cells(int line) {
        return rows.floorEntry(line).getValue().cells;
    }

    /** The column with this header, which is added if there is none. */
    int column(String header) {
        List<String> headers = cells(headerLine);
        for (int column = 0; column < headers.size(); column++) {
            if (headers.get(column).replace("\"", "").strip().equalsIgnoreCase(header)) {
                return column;
            }
        }
        headers.add(header);
        rows.tailMap(headerLine, false).values().stream()
                .map(WrittenRow::cells)
                .filter(cells -> cells.size() > 1 || !cells.get(0).isBlank())
                .forEach(this::pad);
        return headers.size() - 1;
    }

    /** Returns a number that stands for its line. */
    int addRow() {
        int line = Math.max(rows.lastKey() + 1, Integer.MAX_VALUE / 2);
        rows.put(line, new WrittenRow(new ArrayList<>(), lineEnd));
        pad(cells(line));
        return line;
    }

    void remove(int line) {
        rows.remove(rows.floorKey(line));
    }

    void set(int line, int column, String text) {
        pad(cells(line));
        cells(line).set(column, text.matches("[^\"\r\n" + separator + "]*") ? text : Spelling.quote(text));
    }

    private void pad(List<String> cells) {
        cells.addAll(Collections.nCopies(Math.max(0, cells(headerLine).size() - cells.size()), ""));
    }

    String text() {
        return rows.values().stream()
                .map(row -> String.join(separator, row.cells) + row.end)
                .collect(Collectors.joining());
    }
}
