package lateral.tables.internal.grid;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableLimits;

/** The rows of a file that have content, as trimmed text. All cells share one buffer, so that a cell is no object. */
public final class Grid {
    /** How a file holds a cell. */
    public enum Content {
        TEXT,
        /** As a number, so that the text is in Java's spelling. */
        NUMBER,
        /** As a formula with the result 0, in a workbook that asks to be calculated again. */
        DOUBTFUL_ZERO,
        /** Not at all: of several files, the row's own lacks the column. */
        ABSENT
    }

    /** Stands for a formula that was saved without its result. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    /** The separator of a workbook, whose cells need none. */
    public static final char NO_SEPARATOR = 0;

    private final char separator;
    private final StringBuilder text;
    private final IntList cellBounds = new IntList();
    private final IntList rowBounds = new IntList();
    private final BitSet storedNumbers = new BitSet();
    private final BitSet doubtfulZeros = new BitSet();
    private final BitSet absent = new BitSet();
    private final Problems problems;
    private CellLocator positions;
    private boolean isAllText = true;
    private boolean zerosRejected;
    private boolean part;
    private boolean filledProducts;
    private IntFunction<List<String>> textsElsewhere = column -> List.of();
    private IntFunction<List<String>> decimalEvidence = column -> List.of();
    private IntFunction<List<String>> dateEvidence = column -> List.of();

    public Grid(char separator, int expectedLength, CellLocator positions, Problems problems) {
        this.problems = problems;
        this.separator = separator;
        this.positions = positions;
        text = new StringBuilder(expectedLength);
        cellBounds.add(0);
        rowBounds.add(0);
    }

    /** Strips white space, no-break spaces included, and the {@code ="007"} by which exports protect leading zeros. */
    public static String trim(String cell) {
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
        return letter <= ' '
                || letter > Byte.MAX_VALUE
                        && (Character.isSpaceChar(letter) || letter == '\uFEFF' || letter == '\u200B');
    }

    public void addCell(String cell, Content content) {
        problems.poll();
        if (content != Content.TEXT) {
            isAllText = false;
            (content == Content.NUMBER ? storedNumbers : content == Content.ABSENT ? absent : doubtfulZeros)
                    .set(cellBounds.size() - 1);
        }
        text.append(cell);
        cellBounds.add(text.length());
    }

    /** Adds a row of a text file. Few cells need trimming, and only those become strings. */
    public void addRow(RowCells row) {
        char[] chars = row.chars();
        boolean trimmed = true;
        for (int cell = 0; cell < row.width() && trimmed; cell++) {
            int start = row.start(cell);
            int end = row.end(cell);
            trimmed = start == end || !isBlank(chars[start]) && chars[start] != '=' && !isBlank(chars[end - 1]);
        }
        for (int cell = 0; cell < row.width(); cell++) {
            if (trimmed) {
                cellBounds.add(text.length() + row.end(cell));
            } else {
                addCell(row.text(cell), Content.TEXT);
            }
        }
        text.append(chars, 0, trimmed ? row.length() : 0);
        endRow();
    }

    public void endRow() {
        rowBounds.add(cellBounds.size() - 1);
        TableLimits.checkSize(cellBounds.size() - 1, text.length());
    }

    /** From now on, every {@link Content#DOUBTFUL_ZERO} reads as {@link #UNCALCULATED}. */
    public void rejectDoubtfulZeros() {
        zerosRejected = true;
    }

    /** Names the cells of a text file as those of a sheet, since it is one of several in an archive. */
    public void relocate(String sheet) {
        CellLocator inText = positions;
        positions = (row, column) ->
                new CellPosition(Optional.of(sheet), inText.at(row, 0).line(), column + 1);
    }

    /** For a part of a table: numbers from the rest of each column that show its decimal mark. */
    public void setDecimalEvidence(IntFunction<List<String>> numbers) {
        decimalEvidence = numbers;
    }

    public void setDateEvidence(IntFunction<List<String>> dates) {
        dateEvidence = dates;
    }

    /** Marks these rows as only some of their file, whose other texts may be known. */
    public void setPartOf(IntFunction<List<String>> texts) {
        part = true;
        textsElsewhere = texts;
    }

    public void setFilledProducts(boolean filled) {
        filledProducts = filled;
    }

    boolean hasFilledProducts() {
        return filledProducts;
    }

    boolean isPart() {
        return part;
    }

    List<String> textsElsewhere(int column) {
        return textsElsewhere.apply(column);
    }

    List<String> dateEvidence(int column) {
        return dateEvidence.apply(column);
    }

    List<String> decimalEvidence(int column) {
        return decimalEvidence.apply(column);
    }

    char separator() {
        return separator;
    }

    public CellLocator positions() {
        return positions;
    }

    public int rowCount() {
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

    /** Empty past the end of the row. Every long loop over a table comes through here, so this is where it is stopped. */
    String text(int row, int column) {
        problems.poll();
        int cell = rowBounds.get(row) + column;
        if (column >= width(row)) {
            return "";
        }
        return zerosRejected && doubtfulZeros.get(cell)
                ? UNCALCULATED
                : text.substring(cellBounds.get(cell), cellBounds.get(cell + 1));
    }

    public List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> text(row, column))
                .toList();
    }

    List<String> filledCells(int row) {
        return row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    }

    Content content(int row, int column) {
        if (isAllText || column >= width(row)) {
            return Content.TEXT;
        }
        int cell = rowBounds.get(row) + column;
        if (storedNumbers.get(cell)) {
            return Content.NUMBER;
        }
        if (absent.get(cell)) {
            return Content.ABSENT;
        }
        return doubtfulZeros.get(cell) && !zerosRejected ? Content.DOUBTFUL_ZERO : Content.TEXT;
    }

    /** The first row that fits best. If none fits at all, the first of the fullest is the one to complain about. */
    public int findHeader(Vocabulary vocabulary) {
        int best = 0;
        int bestScore = 0;
        for (int row = 0; row < Math.min(rowCount(), Vocabulary.SEARCHED_ROWS); row++) {
            // Where warehouses are named by numbers, a row of data may name more of them than the header does.
            boolean data = bestScore > 0
                    && filledCells(best).size() > 1
                    && filledCells(row).stream().allMatch(Captions::startsWithDigit);
            int score = data ? 0 : vocabulary.score(row(row));
            boolean fuller = filledCells(best).size() == 1 && filledCells(row).size() > 1;
            if (score > bestScore || score == bestScore && fuller) {
                best = row;
                bestScore = score;
            }
        }
        return best;
    }
}
