package lateral.report.picture;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.util.Optional;

/** A gentle curve from the rim of one circle to the rim of another. It keeps to its left, so a return flow has room. */
record Arrow(Shape shaft, Shape head, Point2D middle, double thickness) {
    /** How far the control point lies off the straight line, as a share of its length. */
    private static final double BEND = 0.13;

    /** The points left free between an arrow and a circle. */
    private static final double GAP = 2;

    /** Empty if the circles are too close for one. */
    static Optional<Arrow> between(Point2D from, double fromRadius, Point2D to, double toRadius, double thickness) {
        return bent(from, fromRadius, to, toRadius, thickness, BEND);
    }

    static Optional<Arrow> straight(Point2D from, double fromRadius, Point2D to, double toRadius, double thickness) {
        return bent(from, fromRadius, to, toRadius, thickness, 0);
    }

    private static Optional<Arrow> bent(
            Point2D from, double fromRadius, Point2D to, double toRadius, double thickness, double offset) {
        double room = from.distance(to) - fromRadius - toRadius - 2 * GAP;
        if (!(room > 2)) {
            return Optional.empty();
        }
        Point2D control = new Point2D.Double(
                (from.getX() + to.getX()) / 2 + offset * (to.getY() - from.getY()),
                (from.getY() + to.getY()) / 2 - offset * (to.getX() - from.getX()));
        double length = Math.min(0.5 * room, 3 + 1.7 * thickness);
        double halfWidth = 1.3 + 0.95 * thickness;
        Point2D start = towards(from, control, fromRadius + GAP);
        Point2D tip = towards(to, control, toRadius + GAP);
        Point2D neck = towards(to, control, toRadius + GAP + length);
        Path2D head = new Path2D.Double();
        head.moveTo(0, 0);
        head.lineTo(-length, halfWidth);
        head.lineTo(-length, -halfWidth);
        head.closePath();
        AffineTransform placement = AffineTransform.getTranslateInstance(tip.getX(), tip.getY());
        placement.rotate(tip.getX() - neck.getX(), tip.getY() - neck.getY());
        Point2D bend =
                neck.distance(to) < control.distance(to) ? control : towards(start, neck, start.distance(neck) / 2);
        return Optional.of(new Arrow(
                new QuadCurve2D.Double(start.getX(), start.getY(), bend.getX(), bend.getY(), neck.getX(), neck.getY()),
                placement.createTransformedShape(head),
                new Point2D.Double(
                        (start.getX() + 2 * bend.getX() + neck.getX()) / 4,
                        (start.getY() + 2 * bend.getY() + neck.getY()) / 4),
                thickness));
    }

    private static Point2D towards(Point2D from, Point2D to, double distance) {
        double share = distance / Math.max(1e-9, from.distance(to));
        return new Point2D.Double(
                from.getX() + share * (to.getX() - from.getX()), from.getY() + share * (to.getY() - from.getY()));
    }
}
