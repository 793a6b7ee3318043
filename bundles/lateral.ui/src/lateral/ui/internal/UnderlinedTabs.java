package lateral.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws tabs as words over a line, so that a result's pages do not look like more editors. */
@NonNullByDefault({})
final class UnderlinedTabs extends CTabFolderRenderer {
    private static final int PADDING = 14;
    private static final int BAR = 3;

    private final Look look;

    UnderlinedTabs(CTabFolder folder, Look look) {
        super(folder);
        this.look = look;
    }

    @Override
    protected Point computeSize(int part, int state, GC gc, int widthHint, int heightHint) {
        if (part < 0) {
            return super.computeSize(part, state, gc, widthHint, heightHint);
        }
        Point text = gc.textExtent(parent.getItem(part).getText());
        return new Point(text.x + 2 * PADDING, text.y + PADDING);
    }

    @Override
    protected Rectangle computeTrim(int part, int state, int x, int y, int width, int height) {
        int indent = Look.MARGIN - PADDING;
        return switch (part) {
            case PART_BORDER -> new Rectangle(x, y, width, height);
            case PART_HEADER -> new Rectangle(x - indent, y, width + indent, height);
            case PART_BODY ->
                new Rectangle(x, y - parent.getTabHeight() - 1, width, height + parent.getTabHeight() + 1);
            default -> super.computeTrim(part, state, x, y, width, height);
        };
    }

    @Override
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        if (part >= 0) {
            drawTab(parent.getItem(part), state, bounds, gc);
        } else if (part == PART_HEADER) {
            gc.setBackground(look.background);
            gc.fillRectangle(0, 0, parent.getSize().x, parent.getTabHeight());
            gc.setForeground(look.line);
            gc.drawLine(0, parent.getTabHeight(), parent.getSize().x, parent.getTabHeight());
        } else if (part != PART_BODY) {
            super.draw(part, state, bounds, gc);
        }
    }

    private void drawTab(CTabItem tab, int state, Rectangle bounds, GC gc) {
        if (!tab.isShowing()) {
            return;
        }
        boolean selected = (state & SWT.SELECTED) != 0;
        gc.setForeground(selected || (state & SWT.HOT) != 0 ? look.ink : look.muted);
        gc.drawText(
                tab.getText(),
                bounds.x + PADDING,
                bounds.y + (PADDING - BAR) / 2,
                SWT.DRAW_TRANSPARENT | SWT.DRAW_MNEMONIC);
        if (selected) {
            gc.setBackground(look.accent);
            gc.fillRectangle(bounds.x + PADDING, parent.getTabHeight() + 1 - BAR, bounds.width - 2 * PADDING, BAR);
        }
    }
}
