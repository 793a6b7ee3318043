package lateral.report.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import lateral.report.internal.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** The surface that a drawing fills, with the strokes that all drawings share. */
public record Canvas(Graphics2D graphics, Style style, double width, double height) {
    /** The strip along the top that a {@link #legend} takes. */
    static final int LEGEND_HEIGHT = 32;

    private static final int LONGEST_LABEL = 200;

    /** A mark and what it stands for. */
    record Key(String label, Shape shape, Color color) {
        static Key area(String label, Color color) {
            return new Key(label, new RoundRectangle2D.Double(-6, -6, 12, 12, 3, 3), color);
        }

        static Key line(String label, Color color) {
            return new Key(label, new Rectangle2D.Double(-7, -1.25, 14, 2.5), color);
        }
    }

    void fill(Shape shape, Color color) {
        graphics.setColor(color);
        graphics.fill(shape);
    }

    void outline(Shape shape, Color color, double thickness) {
        outline(shape, color, Style.line(thickness));
    }

    void outline(Shape shape, Color color, Stroke stroke) {
        graphics.setColor(color);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    void text(String text, double x, double y, TextAnchor anchor, Font font, Color color) {
        graphics.setFont(font);
        graphics.setColor(color);
        TextUtils.drawAlignedString(text, graphics, (float) x, (float) y, anchor);
    }

    double widthOf(String text, Font font) {
        return font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    /** A user's text, made printable and cut off with an ellipsis where it is too wide. */
    String fitted(String text, Font font, double room) {
        int[] letters =
                Wording.printable(text).codePoints().limit(LONGEST_LABEL).toArray();
        String label = new String(letters, 0, letters.length);
        for (int kept = letters.length - 1; kept > 0 && widthOf(label, font) > room; kept--) {
            label = new String(letters, 0, kept) + "…";
        }
        return label;
    }

    /** Draws the keys along the top, on as many lines as they need, and returns the height that they took. */
    double legend(List<Key> keys) {
        double x = 6;
        double y = 14;
        for (Key key : keys) {
            String label = fitted(key.label(), style.font(), Math.min(400, width - 30));
            double length = 19 + widthOf(label, style.font());
            if (x > 6 && x + length > width) {
                x = 6;
                y += 18;
            }
            fill(AffineTransform.getTranslateInstance(x + 7, y).createTransformedShape(key.shape()), key.color());
            text(label, x + 19, y, TextAnchor.CENTER_LEFT, style.font(), style.ink());
            x += length + 18;
        }
        return y - 14 + LEGEND_HEIGHT;
    }

    /** Small print in the bottom right corner. */
    void footnote(String text) {
        text(text, width - 6, height - 4, TextAnchor.BOTTOM_RIGHT, style.small(), style.muted());
    }

    /** Fills the canvas with a plot under its legend. */
    void plot(Plot plot, List<Key> keys) {
        double top = legend(keys);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setInsets(new RectangleInsets(6, 4, 4, 24));
        JFreeChart chart = new JFreeChart(null, style.font(), plot, false);
        chart.setBackgroundPaint(null);
        chart.setRenderingHints(graphics.getRenderingHints());
        chart.draw(graphics, new Rectangle2D.Double(0, top, width, height - top));
    }
}
