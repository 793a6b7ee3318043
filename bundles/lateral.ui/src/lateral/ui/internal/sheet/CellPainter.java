package lateral.ui.internal.sheet;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.ui.internal.Look;
import lateral.ui.internal.sheet.SheetWindow.ShownColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Says what a {@link SheetCanvas} holds, and draws it: a strip above the columns, and rows of which the header stays in view. */
public abstract class CellPainter {

    protected static final int PADDING = 9;
    protected static final int WIDEST = 300;
    protected static final int ROWS_MEASURED = 200;
    private static final int CORNER = 7;

    /** More than the widest column can show. */
    private static final int LONGEST_TEXT = 120;

    private static final Pattern CONTROLS = Pattern.compile("\\R|\\p{Cc}");

    protected final Look look;
    final int rowHeight;
    private final Control owner;
    private final int textHeight;

    protected CellPainter(Control owner, Look look) {
        this.owner = owner;
        this.look = look;
        GC gc = new GC(owner);
        gc.setFont(look.plain);
        textHeight = gc.getFontMetrics().getHeight();
        rowHeight = textHeight + PADDING - 2;
        gc.dispose();
    }

    protected abstract int rowCount();

    protected abstract int columnCount();

    protected abstract int headerRow();

    /** Whether a column names the rows. Leading ones that do stay in view. */
    protected abstract boolean isKey(int column);

    protected abstract int widthOf(int column);

    /** The pixels to the left of the cells. */
    protected abstract int gutter();

    /** What there is to say about a cell, for screen readers. */
    protected abstract String describe(SheetCanvas.CellIndex cell);

    /** Whether that is worth a tool tip too. */
    protected abstract boolean hasTip(SheetCanvas.CellIndex cell);

    protected abstract void paintStrip(GC gc, int column, Rectangle cell);

    /** @param end where the last cell ends */
    protected abstract void paintRow(GC gc, int row, Rectangle band, int end, boolean selected);

    protected abstract void paintCell(GC gc, int row, int column, Rectangle cell);

    /** Is told when the rows or their texts have changed. */
    protected void forget() {}

    final void paint(GC gc, Rectangle area, SheetWindow window, SheetCanvas.CellIndex selected) {
        List<ShownColumn> columns = window.columns();
        ShownColumn last = columns.isEmpty() ? new ShownColumn(0, 0, 0) : columns.get(columns.size() - 1);
        int end = gutter() + last.x() + last.width();
        gc.setBackground(look.background);
        gc.fillRectangle(area);
        columns.forEach(column -> paintStrip(gc, column.index(), bounds(column, -1)));
        for (int slot = 0; slot <= window.slots() && window.rowIn(slot) < rowCount(); slot++) {
            int row = window.rowIn(slot);
            paintRow(
                    gc,
                    row,
                    new Rectangle(0, (slot + 1) * rowHeight, area.width, rowHeight),
                    end,
                    row == selected.row());
            for (ShownColumn column : columns) {
                Rectangle cell = bounds(column, slot);
                paintCell(gc, row, column.index(), cell);
                if (row == selected.row() && column.index() == selected.column()) {
                    gc.setForeground(owner.isFocusControl() ? look.accent : look.muted);
                    gc.drawRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
                    gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
                }
            }
        }
    }

    final Rectangle bounds(ShownColumn column, int slot) {
        return new Rectangle(gutter() + column.x(), (slot + 1) * rowHeight, column.width(), rowHeight);
    }

    /** The width of a column that is to hold these texts, in bold. */
    protected final int widthFor(String... texts) {
        GC gc = new GC(owner);
        gc.setFont(look.bold);
        int width = Stream.of(texts)
                .mapToInt(text -> gc.stringExtent(oneLine(text)).x)
                .reduce(2 * PADDING, Math::max);
        gc.dispose();
        return Math.min(WIDEST, width + 2 * PADDING);
    }

    /** Tints a cell, and folds its corner. */
    protected final void paintMark(GC gc, Color colour, Rectangle cell) {
        int right = cell.x + cell.width;
        gc.setBackground(look.tint(colour, 0.22));
        gc.fillRectangle(cell.x, cell.y, cell.width, rowHeight - 1);
        gc.setBackground(colour);
        gc.fillPolygon(new int[] {right - CORNER, cell.y, right, cell.y, right, cell.y + CORNER});
    }

    protected final void paintText(GC gc, String whole, Rectangle cell, boolean right) {
        int room = cell.width - 2 * PADDING;
        String text = oneLine(whole);
        String shown = text;
        int width = gc.stringExtent(shown).x;
        for (int length = text.length(); width > room + PADDING / 2 && length > 0; ) {
            length = Math.min(length - 1, length * room / width);
            shown = text.substring(0, length) + "…";
            width = gc.stringExtent(shown).x;
        }
        gc.drawText(
                shown,
                cell.x + PADDING + (right ? room - width : 0),
                cell.y + (rowHeight - textHeight) / 2,
                SWT.DRAW_TRANSPARENT);
    }

    private static String oneLine(String text) {
        return CONTROLS.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                .replaceAll(" ");
    }
}
