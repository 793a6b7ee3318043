package lateral.ui.internal.sheet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lateral.report.document.Note;
import lateral.run.ModelDraft;
import lateral.tables.InspectedSheet;
import lateral.tables.InspectedSheet.CellMark;
import lateral.tables.TableProblem.Severity;
import lateral.ui.internal.Look;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Draws a sheet: a strip that says what each column is read as, the line numbers, and the cells. */
final class SheetPainter extends CellPainter {

    private static final Set<String> KEYS =
            Set.of(ModelDraft.PERIOD, ModelDraft.WAREHOUSE, ModelDraft.PRODUCT, "name", "from", "to");

    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(?:[.,]\\d{3})*(?:[.,]\\d+)?");

    private final int gutter;
    private final Function<SheetCanvas.CellIndex, String> description;

    private final InspectedSheet sheet;

    SheetPainter(Control owner, Look look, InspectedSheet sheet, Function<SheetCanvas.CellIndex, String> description) {
        super(owner, look);
        this.sheet = sheet;
        this.description = description;
        gutter = widthFor(String.valueOf(sheet.line(sheet.rowCount() - 1)));
    }

    @Override
    protected int rowCount() {
        return sheet.rowCount();
    }

    @Override
    protected int columnCount() {
        return sheet.columnCount();
    }

    @Override
    protected int headerRow() {
        return sheet.headerRow();
    }

    @Override
    protected boolean isKey(int column) {
        return sheet.use(column).filter(KEYS::contains).isPresent();
    }

    @Override
    protected int gutter() {
        return gutter;
    }

    @Override
    protected String describe(SheetCanvas.CellIndex cell) {
        return description.apply(cell);
    }

    @Override
    protected boolean hasTip(SheetCanvas.CellIndex cell) {
        return !sheet.marks(cell.row(), cell.column()).isEmpty()
                || sheet.whyRowIsPassedOver(cell.row()).isPresent();
    }

    @Override
    protected int widthOf(int column) {
        String longest = IntStream.concat(
                        IntStream.range(sheet.headerRow(), sheet.rowCount()).limit(ROWS_MEASURED),
                        IntStream.of(sheet.rowCount() - 1))
                .mapToObj(row -> sheet.text(row, column))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        return widthFor(longest, sheet.text(sheet.headerRow(), column), SheetView.useOf(sheet, column));
    }

    @Override
    protected void paintStrip(GC gc, int column, Rectangle cell) {
        Optional<Color> colour = sheet.use(column).map(this::colourOf);
        colour.ifPresent(own -> {
            gc.setBackground(look.tint(own, 0.16));
            gc.fillRectangle(cell.x + 1, 0, cell.width - 2, rowHeight);
            gc.setBackground(own);
            gc.fillRectangle(cell.x + 1, rowHeight - 2, cell.width - 2, 2);
        });
        gc.setFont(look.plain);
        gc.setForeground(colour.isPresent() ? look.ink : look.muted);
        paintText(gc, SheetView.useOf(sheet, column), cell, holdsNumbers(column));
    }

    @Override
    protected void paintRow(GC gc, int row, Rectangle band, int end, boolean selected) {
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

    @Override
    protected void paintCell(GC gc, int row, int column, Rectangle cell) {
        Optional<Color> mark = gravest(sheet.marks(row, column));
        mark.ifPresent(colour -> paintMark(gc, colour, cell));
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
                    sheet.text(row, 0),
                    new Rectangle(cell.x, cell.y, cell.width + widthOf(1) + widthOf(2), cell.height),
                    false);
        } else {
            paintText(gc, sheet.text(row, column), cell, holdsNumbers(column));
        }
    }

    private boolean holdsNumbers(int column) {
        return NUMBER.matcher(sheet.text(Math.min(sheet.headerRow() + 1, sheet.rowCount() - 1), column))
                        .matches()
                || sheet.use(column).filter(ModelDraft.DEMAND::equals).isPresent();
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
