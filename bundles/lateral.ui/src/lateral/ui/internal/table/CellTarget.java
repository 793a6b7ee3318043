package lateral.ui.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lateral.tables.InspectedSheet;
import lateral.tables.InspectedSheet.CellMark;

/**
 * A cell that a marker or a result points to. Neither names the sheet, and a marker has no column, so the marks decide.
 *
 * @param column as in a position; 0 if it is not known
 * @param message the marker's, which quotes that of the mark; else empty
 */
record CellTarget(int line, int column, String message) {
    Optional<InspectedSheet> sheetAmong(List<InspectedSheet> sheets) {
        return sheets.stream()
                .min(Comparator.comparing(
                                (InspectedSheet sheet) -> markIn(sheet).isEmpty())
                        .thenComparing(sheet -> !sheet.isRead()));
    }

    int columnIn(InspectedSheet sheet) {
        return markIn(sheet).map(CellMark::column).orElseGet(() -> sheet.columnAt(line, column));
    }

    private Optional<CellMark> markIn(InspectedSheet sheet) {
        return sheet.marks(sheet.rowAt(line)).stream()
                .filter(mark ->
                        column > 0 ? mark.column() == sheet.columnAt(line, column) : message.contains(mark.message()))
                .findFirst();
    }
}
