package lateral.tables.internal.files;

import java.util.HashMap;
import java.util.Map;
import lateral.tables.CellPosition;
import lateral.tables.internal.IntList;
import lateral.tables.internal.grid.CellLocator;

/** Where each cell of a text file starts. */
final class CsvPositions implements CellLocator {
    private final IntList rowLines = new IntList();
    private final IntList rowBounds = new IntList();
    private final IntList cellColumns = new IntList();

    /** The lines of the few cells that follow a line break in their row. */
    private final Map<Integer, Integer> laterLines = new HashMap<>();

    CsvPositions() {
        rowBounds.add(0);
    }

    void addRow(CsvScanner scanner) {
        for (int cell = 0; cell < scanner.row().width(); cell++) {
            if (scanner.line(cell) > scanner.line(0)) {
                laterLines.put(cellColumns.size(), scanner.line(cell));
            }
            cellColumns.add(scanner.column(cell));
        }
        rowLines.add(scanner.line(0));
        rowBounds.add(cellColumns.size());
    }

    /** A cell that a short row lacks is placed at the row's last one. */
    @Override
    public CellPosition at(int row, int column) {
        int cell = Math.min(rowBounds.get(row) + column, rowBounds.get(row + 1) - 1);
        return CellPosition.inText(laterLines.getOrDefault(cell, rowLines.get(row)), cellColumns.get(cell));
    }
}
