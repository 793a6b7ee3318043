package lateral.report.picture;

import java.awt.Color;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lateral.report.internal.Numbers;
import lateral.run.Flow;
import lateral.run.Result;
import lateral.run.Site;
import lateral.run.Task;
import org.jfree.chart.ui.TextAnchor;

/** Warehouses as circles of surplus and shortage, and the busiest routes as arrows between them. */
record NetworkMap(Result result) implements Drawing {
    private static final int MOST_ARROWS = 600;
    private static final int MOST_LABELLED_ARROWS = 20;
    private static final int MOST_NAMES = 60;
    private static final double LABEL_HEIGHT = 15;

    @Override
    public int preferredHeight(int width) {
        int count = result.warehouses().size();
        if (count <= 2 && !Layout.isGeographic(result.warehouses())) {
            return 260;
        }
        return Math.max(320, Math.min(900, width * (count <= 12 ? 11 : 15) / 20));
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        List<Site> sites = result.warehouses();
        double top = canvas.legend(List.of(
                new Canvas.Key(isObserved() ? "Surplus" : "Mean surplus", Style.dot(6), style.surplus()),
                new Canvas.Key(isObserved() ? "Shortage" : "Mean shortage", Style.dot(6), style.shortage()),
                Canvas.Key.line(isObserved() ? "Shipment" : "Mean flow", style.accent())));
        double largestRadius =
                Math.max(2.5, Math.min(26, 0.13 * Math.sqrt(canvas.width() * canvas.height() / sites.size())));
        double largest = sites.stream()
                .mapToDouble(site -> surplus(site) + shortage(site))
                .max()
                .orElse(0);
        double[] radii = sites.stream()
                .mapToDouble(site -> largestRadius
                        * Math.max(0.3, largest > 0 ? Math.sqrt((surplus(site) + shortage(site)) / largest) : 0))
                .toArray();
        double side = largestRadius + Math.min(70, canvas.width() / 12);
        double rim = largestRadius + 20;
        Rectangle2D area = new Rectangle2D.Double(
                side, top + rim - 6, canvas.width() - 2 * side, Math.max(1, canvas.height() - top - 2 * rim - 6));
        List<Layout.Link> links = busiestLinks();
        List<Point2D> places = Layout.of(sites, links, radii, area);

        List<Rectangle2D> taken = new ArrayList<>();
        Map<Point2D, String> quantities = drawArrows(canvas, links, places, radii, 0.42 * largestRadius);
        for (int k = 0; k < sites.size(); k++) {
            taken.add(drawCircle(canvas, sites.get(k), places.get(k), radii[k]));
        }
        if (sites.size() > 2 * MOST_NAMES) {
            // Among so many circles no name would find room, so the largest are named over the others.
            taken.clear();
        }
        IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -radii[k]))
                .limit(sites.size() > MOST_NAMES ? MOST_NAMES / 3 : MOST_NAMES)
                .forEach(k -> drawName(canvas, sites.get(k).name(), places.get(k), radii[k], taken));
        quantities.forEach((place, quantity) ->
                drawLabel(canvas, quantity, box(canvas, quantity, place.getX(), place.getY()), style.accent(), taken));
        canvas.footnote((links.size() < result.flows().size()
                        ? "The " + links.size() + " busiest of "
                                + Numbers.count(result.flows().size(), "route") + " in use. "
                        : "")
                + (Layout.isGeographic(sites) ? "Placed by coordinates, north at the top." : "Placed automatically."));
    }

    private List<Layout.Link> busiestLinks() {
        List<String> names = result.warehouses().stream().map(Site::name).toList();
        int most = isObserved() ? MOST_ARROWS : Math.min(MOST_ARROWS, Math.max(20, 2 * names.size()));
        return result.flows().stream()
                .filter(flow -> flow.quantity() > 0)
                .sorted(Comparator.comparingDouble(Flow::quantity).reversed())
                .limit(most)
                .map(flow -> new Layout.Link(names.indexOf(flow.from()), names.indexOf(flow.to()), flow.quantity()))
                .toList();
    }

    /** Draws the thickest last, and returns where the quantities belong if they are few enough to be written. */
    private static Map<Point2D, String> drawArrows(
            Canvas canvas, List<Layout.Link> links, List<Point2D> places, double[] radii, double thickest) {
        Map<Point2D, String> quantities = new LinkedHashMap<>();
        int decimals = Numbers.quantityDecimals(
                links.stream().mapToDouble(Layout.Link::quantity).toArray());
        List<Runnable> strokes = new ArrayList<>();
        for (Layout.Link link : links) {
            double share = link.quantity() / links.get(0).quantity();
            double thickness = Math.max(0.6, share * thickest);
            Color color = canvas.style().tint(canvas.style().accent(), 0.42 + 0.48 * share);
            Arrow.between(
                            places.get(link.from()),
                            radii[link.from()],
                            places.get(link.to()),
                            radii[link.to()],
                            thickness)
                    .ifPresent(arrow -> {
                        strokes.add(0, () -> {
                            canvas.outline(arrow.shaft(), color, thickness);
                            canvas.fill(arrow.head(), color);
                            canvas.outline(arrow.head(), color, 0.6);
                        });
                        if (links.size() <= MOST_LABELLED_ARROWS) {
                            quantities.put(arrow.middle(), Numbers.fixed(link.quantity(), decimals));
                        }
                    });
        }
        strokes.forEach(Runnable::run);
        return quantities;
    }

    private Rectangle2D drawCircle(Canvas canvas, Site site, Point2D place, double radius) {
        Style style = canvas.style();
        Ellipse2D circle = new Ellipse2D.Double(place.getX() - radius, place.getY() - radius, 2 * radius, 2 * radius);
        double surplus = surplus(site);
        double shortage = shortage(site);
        canvas.fill(circle, surplus > 0 ? style.surplus() : shortage > 0 ? style.shortage() : style.rule());
        if (surplus > 0 && shortage > 0) {
            canvas.fill(
                    new Arc2D.Double(circle.getFrame(), 90, -360 * shortage / (surplus + shortage), Arc2D.PIE),
                    style.shortage());
        }
        canvas.outline(circle, style.background(), Math.min(1.5, radius / 5));
        return circle.getFrame();
    }

    /** Tries the four sides of the circle, starting with the one that faces away from the middle of the picture. */
    private static void drawName(Canvas canvas, String name, Point2D place, double radius, List<Rectangle2D> taken) {
        String label = canvas.fitted(name, canvas.style().font(), 150);
        double sideways = radius + 5 + canvas.widthOf(label, canvas.style().font()) / 2;
        double upright = (radius + 2 + LABEL_HEIGHT / 2) * (place.getY() < canvas.height() / 2 ? -1 : 1);
        double outward = place.getX() < canvas.width() / 2 ? -sideways : sideways;
        double[][] offsets = {
            {0, upright},
            {outward, 0},
            {-outward, 0},
            {0, -upright},
            {0.8 * outward, upright},
            {-0.8 * outward, upright}
        };
        for (double[] offset : offsets) {
            if (drawLabel(
                    canvas,
                    label,
                    box(canvas, label, place.getX() + offset[0], place.getY() + offset[1]),
                    canvas.style().ink(),
                    taken)) {
                return;
            }
        }
    }

    private static Rectangle2D box(Canvas canvas, String label, double x, double y) {
        double width = canvas.widthOf(label, canvas.style().font()) + 6;
        return new Rectangle2D.Double(x - width / 2, y - LABEL_HEIGHT / 2, width, LABEL_HEIGHT);
    }

    /** Draws nothing, and returns false, if the box would cover something or leave the picture. */
    private static boolean drawLabel(
            Canvas canvas, String label, Rectangle2D box, Color color, List<Rectangle2D> taken) {
        if (box.getMinX() < 0
                || box.getMaxX() > canvas.width()
                || taken.stream().anyMatch(box::intersects)) {
            return false;
        }
        taken.add(box);
        canvas.fill(
                new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8),
                Style.translucent(canvas.style().background(), 0.85));
        canvas.text(
                label,
                box.getCenterX(),
                box.getCenterY(),
                TextAnchor.CENTER,
                canvas.style().font(),
                color);
        return true;
    }

    private double surplus(Site site) {
        return Math.max(0, isObserved() ? site.surplus() : site.leftover() + site.sent());
    }

    private double shortage(Site site) {
        return Math.max(0, isObserved() ? -site.surplus() : site.shortfall() + site.received());
    }

    private boolean isObserved() {
        return result.command() == Task.REDISTRIBUTE;
    }
}
