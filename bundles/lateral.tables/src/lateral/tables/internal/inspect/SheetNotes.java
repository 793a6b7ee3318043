package lateral.tables.internal.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lateral.tables.InspectedSheet;
import lateral.tables.InspectedSheet.CellMark;
import lateral.tables.internal.grid.SheetCells;

/** What has been heard about one sheet so far. */
final class SheetNotes {
    final SheetCells cells;
    final Map<Integer, String> uses = new HashMap<>();
    final Map<Integer, String> columnsPassedOver = new HashMap<>();

    /** For each row why it is passed over; empty if it is not. */
    final List<String> rowsPassedOver;

    /** A set, since a table that all products share is read for each of them. */
    final Set<CellMark> marks = new LinkedHashSet<>();

    int headerRow;

    SheetNotes(SheetCells cells) {
        this.cells = cells;
        rowsPassedOver = new ArrayList<>(Collections.nCopies(cells.rowCount(), ""));
        headerRow = cells.likelyHeader();
    }

    InspectedSheet sheet() {
        List<String> rows = new ArrayList<>(rowsPassedOver);
        for (int row = 0; row < headerRow && !uses.isEmpty(); row++) {
            rows.set(row, "It stands above the header.");
        }
        return new InspectedSheet(cells, headerRow, uses, columnsPassedOver, rows, marks);
    }
}
