package lateral.report.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.ui.TextAnchor;

/** Writes labels on a map, first come first served. One that finds no room is left out. */
final class MapLabels {
    private static final double HEIGHT = 15;

    private final Canvas canvas;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Shape> avoided = new ArrayList<>();

    MapLabels(Canvas canvas) {
        this.canvas = canvas;
    }

    void keepClear(Rectangle2D area) {
        taken.add(area);
    }

    /** The arrow is covered only by a label that has nowhere better to go. */
    void avoid(Arrow arrow) {
        avoided.add(arrow.head());
        avoided.add(Style.line(arrow.thickness()).createStrokedShape(arrow.shaft()));
    }

    /** Beside a circle, if possible on the side that faces away from the middle of the picture. Returns its box. */
    Optional<Rectangle2D> name(String name, Point2D centre, double radius) {
        String label = canvas.fitted(name, canvas.style().font(), 150);
        double up = (radius + 2 + HEIGHT / 2) * (centre.getY() < canvas.height() / 2 ? -1 : 1);
        double out = (radius + 2 + width(label) / 2) * (centre.getX() < canvas.width() / 2 ? -1 : 1);
        double[][] offsets = {
            {0, up},
            {out, 0},
            {-out, 0},
            {0, -up},
            {0.8 * out, up},
            {-0.8 * out, up},
            {0.8 * out, -up},
            {-0.8 * out, -up}
        };
        return write(label, centre, offsets, canvas.style().ink());
    }

    /** On a long arrow; beside a short one, which it would hide. */
    void quantity(String quantity, Arrow arrow) {
        Rectangle2D span = arrow.shaft().getBounds2D();
        double aside = arrow.thickness() / 2 + 2 + (span.getWidth() > span.getHeight() ? HEIGHT : width(quantity)) / 2;
        double[][] offsets = span.getWidth() > span.getHeight()
                ? new double[][] {{0, -aside}, {0, aside}}
                : new double[][] {{aside, 0}, {-aside, 0}};
        boolean isLong = Math.hypot(span.getWidth(), span.getHeight()) > 3 * width(quantity);
        write(
                quantity,
                arrow.middle(),
                isLong ? new double[][] {{0, 0}} : offsets,
                canvas.style().accent());
    }

    private Optional<Rectangle2D> write(String label, Point2D anchor, double[][] offsets, Color color) {
        double width = width(label);
        Optional<Rectangle2D> place = Arrays.stream(offsets)
                .<Rectangle2D>map(offset -> new Rectangle2D.Double(
                        anchor.getX() + offset[0] - width / 2, anchor.getY() + offset[1] - HEIGHT / 2, width, HEIGHT))
                .filter(box -> box.getMinX() >= 0
                        && box.getMaxX() <= canvas.width()
                        && taken.stream().noneMatch(box::intersects))
                .min(Comparator.comparingLong(box ->
                        avoided.stream().filter(shape -> shape.intersects(box)).count()));
        place.ifPresent(box -> {
            taken.add(box);
            canvas.fill(
                    new RoundRectangle2D.Double(box.getX(), box.getY(), width, HEIGHT, 8, 8),
                    Style.translucent(canvas.style().background(), 0.94));
            canvas.text(
                    label,
                    box.getCenterX(),
                    box.getCenterY(),
                    TextAnchor.CENTER,
                    canvas.style().font(),
                    color);
        });
        return place;
    }

    private double width(String label) {
        return canvas.widthOf(label, canvas.style().font()) + 6;
    }
}
