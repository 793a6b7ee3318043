package lateral.ui.internal.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lateral.report.document.Note;
import lateral.run.ModelDraft;
import lateral.tables.InspectedSheet;
import lateral.tables.InspectedSheet.CellMark;
import lateral.tables.TableProblem.Severity;
import lateral.ui.internal.Look;
import lateral.ui.internal.sheet.SheetWindow.ShownColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Draws a sheet: a strip that says what each column is read as, the line numbers, and the cells. */
final class SheetPainter {
    private static final int PADDING = 9;
    private static final int WIDEST = 300;
    private static final int ROWS_MEASURED = 200;
    private static final int CORNER = 7;

    /** More than the widest column can show. */
    private static final int LONGEST_TEXT = 120;

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(?:[.,]\\d{3})*(?:[.,]\\d+)?");
    private static final Pattern CONTROLS = Pattern.compile("\\R|\\p{Cc}");

    final int rowHeight;
    final int gutter;

    private final Control owner;
    private final Look look;
    private final InspectedSheet sheet;
    private final int textHeight;

    SheetPainter(Control owner, Look look, InspectedSheet sheet) {
        this.owner = owner;
        this.look = look;
        this.sheet = sheet;
        GC gc = new GC(owner);
        gc.setFont(look.plain);
        textHeight = gc.getFontMetrics().getHeight();
        rowHeight = textHeight + PADDING - 2;
        gutter = gc.stringExtent("0" + sheet.line(sheet.rowCount() - 1)).x + 2 * PADDING;
        gc.dispose();
    }

    int widthOf(int column) {
        String longest = IntStream.concat(
                        IntStream.range(sheet.headerRow(), sheet.rowCount()).limit(ROWS_MEASURED),
                        IntStream.of(sheet.rowCount() - 1))
                .mapToObj(row -> textOf(row, column))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        GC gc = new GC(owner);
        gc.setFont(look.bold);
        int width = Math.max(
                Math.max(gc.stringExtent(longest).x, gc.stringExtent(textOf(sheet.headerRow(), column)).x),
                gc.stringExtent(SheetView.useOf(sheet, column)).x);
        gc.dispose();
        return Math.min(WIDEST, Math.max(width, 2 * PADDING) + 2 * PADDING);
    }

    void paint(GC gc, Rectangle area, SheetWindow window, int selectedRow, int selectedColumn) {
        List<ShownColumn> columns = window.columns();
        ShownColumn last = columns.isEmpty() ? new ShownColumn(0, 0, 0) : columns.get(columns.size() - 1);
        int end = gutter + last.x() + last.width();
        gc.setBackground(look.background);
        gc.fillRectangle(area);
        columns.forEach(column -> paintUse(gc, column));
        for (int slot = 0; slot <= window.slots() && window.rowIn(slot) < sheet.rowCount(); slot++) {
            int row = window.rowIn(slot);
            int y = (slot + 1) * rowHeight;
            paintRow(gc, row, new Rectangle(0, y, area.width, rowHeight), end, row == selectedRow);
            for (ShownColumn column : columns) {
                Rectangle cell = new Rectangle(gutter + column.x(), y, column.width(), rowHeight);
                paintCell(gc, row, column.index(), cell);
                if (row == selectedRow && column.index() == selectedColumn) {
                    gc.setForeground(owner.isFocusControl() ? look.accent : look.muted);
                    gc.drawRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
                    gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
                }
            }
        }
    }

    private void paintUse(GC gc, ShownColumn column) {
        Rectangle cell = new Rectangle(gutter + column.x(), 0, column.width(), rowHeight);
        Optional<Color> colour = sheet.use(column.index()).map(this::colourOf);
        colour.ifPresent(own -> {
            gc.setBackground(look.tint(own, 0.16));
            gc.fillRectangle(cell.x + 1, 0, cell.width - 2, rowHeight);
            gc.setBackground(own);
            gc.fillRectangle(cell.x + 1, rowHeight - 2, cell.width - 2, 2);
        });
        gc.setFont(look.plain);
        gc.setForeground(colour.isPresent() ? look.ink : look.muted);
        paintText(gc, SheetView.useOf(sheet, column.index()), cell, holdsNumbers(column.index()));
    }

    private void paintRow(GC gc, int row, Rectangle band, int end, boolean selected) {
        Optional<String> passedOver = sheet.whyRowIsPassedOver(row);
        if (row == sheet.headerRow() || passedOver.isPresent()) {
            gc.setBackground(look.card);
            gc.fillRectangle(band);
        }
        gc.setForeground(row == sheet.headerRow() ? look.line : look.tint(look.ink, 0.07));
        gc.drawLine(0, band.y + rowHeight - 1, band.width, band.y + rowHeight - 1);
        gravest(sheet.marks(row)).ifPresent(colour -> {
            gc.setBackground(colour);
            gc.fillRectangle(0, band.y, 3, rowHeight - 1);
        });
        gc.setFont(look.plain);
        gc.setForeground(selected ? look.accent : look.muted);
        paintText(gc, String.valueOf(sheet.line(row)), new Rectangle(0, band.y, gutter, rowHeight), true);
        if (passedOver.isPresent() && band.width - end > WIDEST / 2) {
            gc.setForeground(look.muted);
            paintText(
                    gc,
                    passedOver.get(),
                    new Rectangle(end + PADDING, band.y, band.width - end - PADDING, rowHeight),
                    false);
        }
    }

    private void paintCell(GC gc, int row, int column, Rectangle cell) {
        Optional<Color> mark = gravest(sheet.marks(row, column));
        mark.ifPresent(colour -> {
            int right = cell.x + cell.width;
            gc.setBackground(look.tint(colour, 0.22));
            gc.fillRectangle(cell.x, cell.y, cell.width, rowHeight - 1);
            gc.setBackground(colour);
            gc.fillPolygon(new int[] {right - CORNER, cell.y, right, cell.y, right, cell.y + CORNER});
        });
        boolean unused = sheet.whyRowIsPassedOver(row).isPresent()
                || sheet.isRead() && sheet.use(column).isEmpty();
        gc.setFont(row == sheet.headerRow() ? look.bold : look.plain);
        gc.setForeground(unused && mark.isEmpty() ? look.tint(look.ink, 0.5) : look.ink);
        if (row < sheet.headerRow()
                && column == 0
                && sheet.columnCount() > 2
                && sheet.text(row, 1).isEmpty()
                && sheet.text(row, 2).isEmpty()) {
            // A title runs on into the empty cells beside it.
            paintText(
                    gc,
                    textOf(row, 0),
                    new Rectangle(cell.x, cell.y, cell.width + widthOf(1) + widthOf(2), cell.height),
                    false);
        } else {
            paintText(gc, textOf(row, column), cell, holdsNumbers(column));
        }
    }

    private void paintText(GC gc, String text, Rectangle cell, boolean right) {
        int room = cell.width - 2 * PADDING;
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

    private boolean holdsNumbers(int column) {
        return NUMBER.matcher(textOf(Math.min(sheet.headerRow() + 1, sheet.rowCount() - 1), column))
                        .matches()
                || sheet.use(column).filter(ModelDraft.DEMAND::equals).isPresent();
    }

    private String textOf(int row, int column) {
        String text = sheet.text(row, column);
        return CONTROLS.matcher(text.substring(0, Math.min(text.length(), LONGEST_TEXT)))
                .replaceAll(" ");
    }

    private Optional<Color> gravest(List<CellMark> marks) {
        return marks.stream()
                .map(CellMark::severity)
                .min(Comparator.naturalOrder())
                .map(this::colourOf);
    }

    private Color colourOf(Severity severity) {
        return switch (severity) {
            case ERROR -> look.colourOf(Note.Tone.ERROR);
            case WARNING -> look.colourOf(Note.Tone.WARNING);
            case INFO -> look.accent;
        };
    }

    /** Red and amber are kept for the marks. */
    private Color colourOf(String use) {
        return switch (use) {
            case ModelDraft.PERIOD -> look.accent;
            case ModelDraft.WAREHOUSE, "name", "from", "to" -> new Color(150, 105, 220);
            case ModelDraft.PRODUCT -> new Color(20, 165, 180);
            case ModelDraft.SUMMED, "where" -> look.muted;
            default -> look.colourOf(Note.Tone.ASSURANCE);
        };
    }
}
