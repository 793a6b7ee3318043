package lateral.tables;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.grid.SheetCells;

/**
 * The cells of a sheet or a text file, and what the readers made of them. Rows and columns are counted from 0, and empty
 * rows are not among them. It does not change.
 */
public final class InspectedSheet {
    /** Each mark holds its sentence, and this many take about 25 MB. */
    public static final int MOST_MARKS = 100_000;

    /** A problem at its cell. */
    public record CellMark(int row, int column, Severity severity, String message) {}

    private final SheetCells cells;
    private final int headerRow;
    private final Map<Integer, String> uses;
    private final Map<Integer, String> columnsPassedOver;
    private final List<String> rowsPassedOver;
    private final BitSet passed = new BitSet();
    private final List<CellMark> marks;
    private final Map<Integer, List<CellMark>> marksByRow;

    /** For {@link TableInspection} alone. */
    public InspectedSheet(
            SheetCells cells,
            int headerRow,
            Map<Integer, String> uses,
            Map<Integer, String> columnsPassedOver,
            List<String> rowsPassedOver,
            Collection<CellMark> marks) {
        this.cells = cells;
        this.headerRow = headerRow;
        this.uses = new TreeMap<>(uses);
        this.columnsPassedOver = Map.copyOf(columnsPassedOver);
        this.rowsPassedOver = List.copyOf(rowsPassedOver);
        IntStream.range(0, cells.rowCount())
                .filter(row -> !rowsPassedOver.get(row).isEmpty())
                .forEach(passed::set);
        this.marks = marks.stream()
                .sorted(Comparator.comparingInt(CellMark::row)
                        .thenComparingInt(CellMark::column)
                        .thenComparing(CellMark::severity))
                .toList();
        marksByRow = this.marks.stream().collect(Collectors.groupingBy(CellMark::row));
        this.uses.keySet().removeAll(columnsPassedOver.keySet());
    }

    /** Empty for a text file. */
    public String name() {
        return cells.name();
    }

    public int rowCount() {
        return cells.rowCount();
    }

    public int columnCount() {
        return cells.columnCount();
    }

    public int headerRow() {
        return headerRow;
    }

    public String header(int column) {
        return text(headerRow, column);
    }

    public String text(int row, int column) {
        return cells.text(row, column);
    }

    /** The first different texts below a header. */
    public List<String> values(int column, int rows) {
        return IntStream.range(headerRow + 1, rowCount())
                .limit(rows)
                .mapToObj(row -> text(row, column))
                .distinct()
                .toList();
    }

    /** Where a row starts, as in a {@link CellPosition}. */
    public int line(int row) {
        return cells.line(row);
    }

    /** The row that holds a line, or else the nearest above it. */
    public int rowAt(int line) {
        return cells.rowAt(line);
    }

    /** The cell for the line and column of a {@link CellPosition}. */
    public int columnAt(int line, int column) {
        return cells.columnAt(CellPosition.inText(line, column));
    }

    /** Whether a reader got as far as choosing its columns. */
    public boolean isRead() {
        return !uses.isEmpty();
    }

    /** What a column is read as, in the word of the model's option, such as "period" or "demand". */
    public Optional<String> use(int column) {
        return Optional.ofNullable(uses.get(column));
    }

    /** The different uses, from left to right. */
    public List<String> uses() {
        return uses.values().stream().distinct().toList();
    }

    public List<Integer> columns(String use) {
        return uses.entrySet().stream()
                .filter(entry -> entry.getValue().equals(use))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A sentence, for a column that would be read but for its period. */
    public Optional<String> whyColumnIsPassedOver(int column) {
        return Optional.ofNullable(columnsPassedOver.get(column));
    }

    /** A sentence, if the row is passed over. */
    public Optional<String> whyRowIsPassedOver(int row) {
        return passed.get(row) ? Optional.of(rowsPassedOver.get(row)) : Optional.empty();
    }

    public int rowsPassedOver() {
        return passed.cardinality();
    }

    /** Where the next run of such rows starts, going round at the end. */
    public OptionalInt nextPassedOver(int row) {
        return IntStream.of(passed.nextSetBit(passed.nextClearBit(row)), passed.nextSetBit(0))
                .filter(next -> next >= 0)
                .findFirst();
    }

    /** In reading order, and the gravest first within a cell. */
    public List<CellMark> marks() {
        return marks;
    }

    public List<CellMark> marks(int row) {
        return marksByRow.getOrDefault(row, List.of());
    }

    public List<CellMark> marks(int row, int column) {
        return marks(row).stream().filter(mark -> mark.column() == column).toList();
    }
}
