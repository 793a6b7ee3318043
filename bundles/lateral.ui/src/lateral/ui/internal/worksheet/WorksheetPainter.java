package lateral.ui.internal.worksheet;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lateral.report.document.Note;
import lateral.report.worksheet.Worksheet;
import lateral.report.worksheet.WorksheetColumn;
import lateral.report.worksheet.WorksheetQuery;
import lateral.report.worksheet.WorksheetRows;
import lateral.report.worksheet.WorksheetRows.WorksheetRow;
import lateral.ui.internal.Look;
import lateral.ui.internal.sheet.CellPainter;
import lateral.ui.internal.sheet.SheetCanvas.CellIndex;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Draws the worksheet: the titles in the strip, the filters as its header, and then the rows. */
final class WorksheetPainter extends CellPainter {

    private final Worksheet sheet;
    private final WorksheetQuery query;
    private final Supplier<WorksheetRows> rows;

    /** The totals of a large group take too long to add up for every paint. */
    private final Map<CellIndex, String> texts = new HashMap<>();

    WorksheetPainter(Control owner, Look look, Worksheet sheet, WorksheetQuery query, Supplier<WorksheetRows> rows) {
        super(owner, look);
        this.sheet = sheet;
        this.query = query;
        this.rows = rows;
    }

    @Override
    protected void forget() {
        texts.clear();
    }

    @Override
    protected int rowCount() {
        return rows.get().count() + 1;
    }

    @Override
    protected int columnCount() {
        return sheet.columns().size();
    }

    @Override
    protected int headerRow() {
        return 0;
    }

    @Override
    protected boolean isKey(int column) {
        return WorksheetColumn.GROUPS.contains(column(column));
    }

    @Override
    protected int gutter() {
        return Look.MARGIN - PADDING;
    }

    @Override
    protected int widthOf(int index) {
        WorksheetColumn column = column(index);
        return widthFor(column.title + "▾", sheet.widest(column));
    }

    @Override
    protected String describe(CellIndex cell) {
        WorksheetColumn column = column(cell.column());
        return cell.row() > 0
                ? column.title + " " + text(cell)
                : sheet.meaning(column) + " Type a filter here, such as "
                        + (column.isNumeric() ? "< 2" : "a part of the text") + ".";
    }

    @Override
    protected boolean hasTip(CellIndex cell) {
        return cell.row() == 0;
    }

    @Override
    protected void paintStrip(GC gc, int index, Rectangle cell) {
        WorksheetColumn column = column(index);
        gc.setFont(look.bold);
        gc.setForeground(column.isEditable() ? look.accent : look.ink);
        paintText(
                gc,
                column.title
                        + query.sorting()
                                .filter(column::equals)
                                .map(any -> query.isDescending() ? "▾" : "▴")
                                .orElse(""),
                cell,
                column.isNumeric());
    }

    @Override
    protected void paintRow(GC gc, int row, Rectangle band, int end, boolean selected) {
        Optional<WorksheetRow> head = Optional.of(row)
                .filter(any -> row > 0)
                .map(this::row)
                .filter(found -> found.group().isPresent());
        gc.setBackground(
                selected && row > 0
                        ? look.tint(look.accent, 0.12)
                        : row == 0 || head.isPresent() ? look.card : look.background);
        gc.fillRectangle(band);
        gc.setForeground(row == 0 ? look.line : look.tint(look.ink, 0.07));
        gc.drawLine(0, band.y + band.height - 1, band.width, band.y + band.height - 1);
        head.ifPresent(group -> {
            int middle = band.y + band.height / 2;
            gc.setBackground(look.muted);
            gc.fillPolygon(
                    rows.get().isOpen(group)
                            ? new int[] {2, middle - 2, 10, middle - 2, 6, middle + 3}
                            : new int[] {4, middle - 5, 4, middle + 5, 9, middle});
        });
    }

    @Override
    protected void paintCell(GC gc, int row, int index, Rectangle cell) {
        WorksheetColumn column = column(index);
        String text = text(new CellIndex(row, index));
        Optional<Note.Tone> mark = row == 0
                ? Optional.of(Note.Tone.PLAIN).filter(any -> !text.isEmpty())
                : row(row).line().flatMap(line -> WorksheetRows.mark(line, column));
        mark.ifPresent(tone -> paintMark(gc, tone == Note.Tone.PLAIN ? look.accent : look.colourOf(tone), cell));
        boolean prompts = row == 0 && text.isEmpty();
        gc.setFont(row > 0 && row(row).group().isPresent() ? look.bold : look.plain);
        gc.setForeground(prompts ? look.tint(look.ink, 0.4) : look.ink);
        paintText(gc, prompts ? "Filter" : text, cell, column.isNumeric());
    }

    String text(CellIndex cell) {
        WorksheetColumn column = column(cell.column());
        if (cell.row() == 0) {
            return query.filters.getOrDefault(column, "");
        }
        Function<CellIndex, String> text =
                any -> rows.get().cell(row(cell.row()), column).text();
        return row(cell.row()).lines().size() > ROWS_MEASURED ? texts.computeIfAbsent(cell, text) : text.apply(cell);
    }

    private WorksheetColumn column(int index) {
        return sheet.columns().get(index);
    }

    private WorksheetRow row(int row) {
        return rows.get().get(row - 1);
    }
}
