package lateral.ui.internal.sheet;

import java.util.Optional;
import java.util.function.Function;
import lateral.tables.InspectedSheet;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * A virtual grid with a selected cell. It is drawn by hand, since SWT's virtual table selects only rows, and on GTK
 * blocks the window for seconds with a million rows and for half a minute with a thousand columns.
 */
final class SheetCanvas {
    record CellIndex(int row, int column) {}

    final Canvas control;

    private final InspectedSheet sheet;
    private final SheetPainter painter;
    private final SheetWindow window;
    private final Runnable onSelection;
    private CellIndex selected;
    private boolean followsSelection;

    /** @param description what there is to say about a cell, for tool tips and screen readers */
    SheetCanvas(
            Composite parent,
            Look look,
            InspectedSheet sheet,
            Function<CellIndex, String> description,
            Runnable onSelection) {
        this.sheet = sheet;
        this.onSelection = onSelection;
        control = look.dress(new Canvas(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED));
        control.setScrollbarsMode(SWT.NONE);
        painter = new SheetPainter(control, look, sheet);
        window = new SheetWindow(sheet, painter::widthOf);
        selected = new CellIndex(sheet.headerRow(), 0);
        control.addPaintListener(
                event -> painter.paint(event.gc, control.getClientArea(), window, selected.row, selected.column));
        control.addListener(SWT.Resize, event -> resize());
        control.addListener(SWT.FocusIn, event -> control.redraw());
        control.addListener(SWT.FocusOut, event -> control.redraw());
        control.addListener(SWT.KeyDown, this::move);
        control.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ARROW_NEXT && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
        control.addListener(SWT.MouseDown, event -> {
            control.setFocus();
            cellAt(event).ifPresent(this::select);
        });
        control.addListener(
                SWT.MouseMove,
                event -> control.setToolTipText(cellAt(event)
                        .filter(cell -> !sheet.marks(cell.row, cell.column).isEmpty()
                                || sheet.whyRowIsPassedOver(cell.row).isPresent())
                        .map(description.andThen(Workbench::literal))
                        .orElse("")));
        for (ScrollBar bar : new ScrollBar[] {control.getVerticalBar(), control.getHorizontalBar()}) {
            bar.addListener(SWT.Selection, event -> {
                followsSelection = false;
                window.scrollTo(
                        control.getVerticalBar().getSelection(),
                        control.getHorizontalBar().getSelection());
                control.redraw();
            });
        }
        control.getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = description.apply(selected)));
    }

    CellIndex selected() {
        return selected;
    }

    /** Or the nearest cell that there is. */
    void select(CellIndex cell) {
        selected = within(cell);
        followsSelection = true;
        window.reveal(selected.row, selected.column);
        showWindow();
        control.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        onSelection.run();
    }

    /** With some rows around it, for a cell that the user has not walked to. */
    void jumpTo(CellIndex cell) {
        if (cell.row <= window.top() || cell.row >= window.top() + window.slots()) {
            window.scrollTo(cell.row - window.slots() / 2, window.left());
        }
        select(cell);
    }

    /** Takes over the place of the canvas that showed an earlier reading of the sheet. */
    void resume(SheetCanvas earlier) {
        selected = within(earlier.selected);
        followsSelection = earlier.followsSelection;
        window.scrollTo(earlier.window.top(), earlier.window.left());
        showWindow();
    }

    private CellIndex within(CellIndex cell) {
        return new CellIndex(
                Math.max(0, Math.min(cell.row, sheet.rowCount() - 1)),
                Math.max(0, Math.min(cell.column, sheet.columnCount() - 1)));
    }

    private void resize() {
        Rectangle area = control.getClientArea();
        window.resize(area.width - painter.gutter, area.height / painter.rowHeight - 1);
        if (followsSelection) {
            window.reveal(selected.row, selected.column);
        }
        showWindow();
    }

    private void showWindow() {
        adjust(control.getVerticalBar(), window.top(), window.lastTop(), window.slots());
        adjust(control.getHorizontalBar(), window.left(), window.lastLeft(), sheet.columnCount() - window.lastLeft());
        control.redraw();
    }

    private static void adjust(ScrollBar bar, int first, int lastFirst, int shown) {
        bar.setValues(first, 0, lastFirst + shown, shown, 1, Math.max(1, shown - 1));
        bar.setVisible(lastFirst > 0);
    }

    private Optional<CellIndex> cellAt(Event event) {
        int row = window.rowIn(Math.max(0, event.y / painter.rowHeight - 1));
        return window.columns().stream()
                .filter(column -> row < sheet.rowCount() && event.x - painter.gutter < column.x() + column.width())
                .findFirst()
                .map(column -> new CellIndex(row, column.index()));
    }

    private void move(Event key) {
        boolean far = (key.stateMask & SWT.MOD1) != 0;
        int rows = far ? sheet.rowCount() : 1;
        int columns = far ? sheet.columnCount() : 1;
        int page = Math.max(1, window.slots() - 1);
        int row = selected.row;
        int column = selected.column;
        CellIndex target =
                switch (key.keyCode) {
                    case SWT.ARROW_UP -> new CellIndex(row - rows, column);
                    case SWT.ARROW_DOWN -> new CellIndex(row + rows, column);
                    case SWT.ARROW_LEFT -> new CellIndex(row, column - columns);
                    case SWT.ARROW_RIGHT -> new CellIndex(row, column + columns);
                    case SWT.PAGE_UP -> new CellIndex(row - page, column);
                    case SWT.PAGE_DOWN -> new CellIndex(row + page, column);
                    case SWT.HOME -> new CellIndex(far ? 0 : row, 0);
                    case SWT.END -> new CellIndex(far ? sheet.rowCount() : row, sheet.columnCount());
                    default -> selected;
                };
        if (!target.equals(selected)) {
            key.doit = false;
            select(target);
        }
    }
}
