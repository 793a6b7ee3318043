package lateral.ui.internal.sheet;

import java.util.ArrayList;
import java.util.List;

/**
 * Which rows and columns of a sheet are in view. The header stays at the top once it gets there, and the leading columns
 * that name the rows stay at the left. All work is in proportion to the view, whatever the size of the sheet.
 */
final class SheetWindow {
    /** A column in view, in pixels from the left of the cells. */
    record ShownColumn(int index, int x, int width) {}

    private final CellPainter sheet;

    private final int[] widths;
    private int width;
    private int slots = 1;
    private int top;
    private int left;

    /** @param sheet is asked for the width of a column once, and only if that comes near the view */
    SheetWindow(CellPainter sheet) {
        this.sheet = sheet;
        widths = new int[sheet.columnCount()];
    }

    /** @param rows how many whole rows fit */
    void resize(int pixels, int rows) {
        width = pixels;
        slots = Math.max(1, rows);
        scrollTo(top, left);
    }

    void scrollTo(int row, int column) {
        top = Math.max(0, Math.min(row, lastTop()));
        left = Math.max(0, Math.min(column, lastLeft()));
    }

    /** Scrolls as little as will show the cell. */
    void reveal(int row, int column) {
        int highest = row > sheet.headerRow() ? row - 1 : row;
        int scrolled = column - frozen();
        scrollTo(
                row == sheet.headerRow() && top > row ? top : Math.min(highest, Math.max(top, row - slots + 1)),
                scrolled < 0 ? left : Math.min(scrolled, Math.max(left, leftEndingAt(column))));
    }

    int top() {
        return top;
    }

    /** How many columns are scrolled out of view. */
    int left() {
        return left;
    }

    int slots() {
        return slots;
    }

    int lastTop() {
        return Math.max(0, sheet.rowCount() - slots);
    }

    int lastLeft() {
        return leftEndingAt(widths.length - 1);
    }

    /** It may lie beyond the sheet's last. */
    int rowIn(int slot) {
        return slot == 0 ? Math.min(top, sheet.headerRow()) : top + slot;
    }

    List<ShownColumn> columns() {
        List<ShownColumn> shown = new ArrayList<>();
        int frozen = frozen();
        int x = 0;
        for (int column = frozen > 0 ? 0 : left; column < widths.length && x < width; ) {
            shown.add(new ShownColumn(column, x, widthOf(column)));
            x += widthOf(column);
            column += column + 1 == frozen ? left + 1 : 1;
        }
        return shown;
    }

    private int leftEndingAt(int last) {
        int frozen = frozen();
        int room = width - widthOf(last);
        for (int column = 0; column < frozen; column++) {
            room -= widthOf(column);
        }
        int first = last;
        while (first > frozen && room >= widthOf(first - 1)) {
            room -= widthOf(--first);
        }
        return Math.max(0, first - frozen);
    }

    /** They may take half the view. */
    private int frozen() {
        int count = 0;
        int room = width / 2;
        while (count < widths.length - 1 && sheet.isKey(count) && widthOf(count) <= room) {
            room -= widthOf(count++);
        }
        return count;
    }

    private int widthOf(int column) {
        if (widths[column] == 0) {
            widths[column] = sheet.widthOf(column);
        }
        return widths[column];
    }
}
