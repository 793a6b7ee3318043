package lateral.ui.internal.sheet;

import java.util.Optional;
import java.util.function.Function;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * A virtual grid with a selected cell. It is drawn by hand, since SWT's virtual table selects only rows, and on GTK
 * blocks the window for seconds with a million rows and for half a minute with a thousand columns.
 */
public final class SheetCanvas {
    public record CellIndex(int row, int column) {}

    public final Canvas control;
    private final CellPainter painter;
    private final SheetWindow window;
    private final Runnable onSelection;
    private CellIndex selected;
    private boolean followsSelection;

    public SheetCanvas(Composite parent, Look look, Function<Control, CellPainter> content, Runnable onSelection) {
        this.onSelection = onSelection;
        control = look.dress(new Canvas(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED));
        control.setScrollbarsMode(SWT.NONE);
        painter = content.apply(control);
        window = new SheetWindow(painter);
        selected = new CellIndex(painter.headerRow(), 0);
        control.addPaintListener(event -> painter.paint(event.gc, control.getClientArea(), window, selected));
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
                        .filter(painter::hasTip)
                        .map(painter::describe)
                        .map(Workbench::literal)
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
                        AccessibleListener.getNameAdapter(event -> event.result = painter.describe(selected)));
    }

    public CellIndex selected() {
        return selected;
    }

    /** Or the nearest cell that there is. */
    public void select(CellIndex cell) {
        selected = within(cell);
        followsSelection = true;
        window.reveal(selected.row, selected.column);
        showWindow();
        control.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        onSelection.run();
    }

    /** With some rows around it, for a cell that the user has not walked to. */
    public void jumpTo(CellIndex cell) {
        if (cell.row <= window.top() || cell.row >= window.top() + window.slots()) {
            window.scrollTo(cell.row - window.slots() / 2, window.left());
        }
        select(cell);
    }

    /** Call it when the rows or their texts have changed. */
    public void refresh() {
        painter.forget();
        showWindow();
    }

    /** Where the selected cell is drawn, once it is in view. */
    public Rectangle revealSelected() {
        select(selected);
        int slot = selected.row == window.rowIn(0) ? 0 : selected.row - window.top();
        return window.columns().stream()
                .filter(column -> column.index() == selected.column)
                .findFirst()
                .map(column -> painter.bounds(column, slot))
                .orElse(new Rectangle(0, 0, 0, 0));
    }

    /** Whether the mouse is on the strip above the rows. */
    public boolean isOnStrip(Event mouse) {
        return mouse.y < painter.rowHeight;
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
                Math.max(0, Math.min(cell.row, painter.rowCount() - 1)),
                Math.max(0, Math.min(cell.column, painter.columnCount() - 1)));
    }

    private void resize() {
        Rectangle area = control.getClientArea();
        // A grid that is first given room need not have scrolled.
        int top = window.slots() > 1 ? window.top() : 0;
        window.resize(area.width - painter.gutter(), area.height / painter.rowHeight - 1);
        if (followsSelection) {
            window.scrollTo(top, 0);
            window.reveal(selected.row, selected.column);
        }
        showWindow();
    }

    private void showWindow() {
        adjust(control.getVerticalBar(), window.top(), window.lastTop(), window.slots());
        adjust(control.getHorizontalBar(), window.left(), window.lastLeft(), painter.columnCount() - window.lastLeft());
        control.redraw();
    }

    private static void adjust(ScrollBar bar, int first, int lastFirst, int shown) {
        bar.setValues(first, 0, lastFirst + shown, shown, 1, Math.max(1, shown - 1));
        bar.setVisible(lastFirst > 0);
    }

    /** On the strip, it is that of the first row. */
    public Optional<CellIndex> cellAt(Event event) {
        int row = window.rowIn(Math.max(0, event.y / painter.rowHeight - 1));
        return window.columns().stream()
                .filter(column -> row < painter.rowCount() && event.x - painter.gutter() < column.x() + column.width())
                .findFirst()
                .map(column -> new CellIndex(row, column.index()));
    }

    private void move(Event key) {
        boolean far = (key.stateMask & SWT.MOD1) != 0;
        int rows = far ? painter.rowCount() : 1;
        int columns = far ? painter.columnCount() : 1;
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
                    case SWT.END -> new CellIndex(far ? painter.rowCount() : row, painter.columnCount());
                    default -> selected;
                };
        if (!target.equals(selected)) {
            key.doit = false;
            select(target);
        }
    }
}
