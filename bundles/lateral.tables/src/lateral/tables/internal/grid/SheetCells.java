package lateral.tables.internal.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import lateral.tables.CellPosition;

/** All the rows of one sheet or text file, and the way back from a position to its cell. */
public final class SheetCells {
    private static final Comparator<CellPosition> READING_ORDER =
            Comparator.comparingInt(CellPosition::line).thenComparingInt(CellPosition::column);

    private final String name;
    private final Grid grid;
    private final boolean streamed;
    private final int[] lines;
    private final int width;
    private final int likelyHeader;

    /** @param streamed whether the reader counts positions as if no cell were quoted or padded */
    public SheetCells(String name, Grid grid, Vocabulary vocabulary, boolean streamed) {
        this.name = name;
        this.grid = grid;
        this.streamed = streamed;
        lines = IntStream.range(0, grid.rowCount())
                .map(row -> grid.positions().at(row, 0).line())
                .toArray();
        width = IntStream.range(0, lines.length).map(grid::width).max().orElse(0);
        likelyHeader = grid.findHeader(vocabulary);
    }

    public String name() {
        return name;
    }

    public int rowCount() {
        return lines.length;
    }

    public int columnCount() {
        return width;
    }

    public int likelyHeader() {
        return likelyHeader;
    }

    public int line(int row) {
        return lines[row];
    }

    public String text(int row, int column) {
        return grid.text(row, column);
    }

    /** The row that holds a line, or else the nearest above it. */
    public int rowAt(int line) {
        int found = Arrays.binarySearch(lines, line);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The cell of that row in which a position lies. */
    public int columnAt(CellPosition position) {
        int row = rowAt(position.line());
        if (streamed && row > likelyHeader) {
            int column = 0;
            for (int end = text(row, 0).length() + 1; end < position.column() && column + 1 < width; ) {
                end += text(row, ++column).length() + 1;
            }
            return column;
        }
        int low = 0;
        int high = width - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (READING_ORDER.compare(grid.positions().at(row, middle), position) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return READING_ORDER.compare(grid.positions().at(row, low), position) > 0 ? Math.max(0, low - 1) : low;
    }
}
