package lateral.report.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.report.internal.Numbers;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;

/** Warehouses as circles of surplus and shortage, and the busiest routes as arrows between them. */
public record NetworkMap(Performance plan, MapTopic topic) implements Drawing {
    private static final int MOST_ARROWS = 600;
    private static final int MOST_LABELLED_ARROWS = 20;
    private static final int MOST_NAMES = 60;

    /** A mean flow below this share of the busiest would be too thin to see, and gets no arrow. */
    private static final double NEGLIGIBLE_SHARE = 0.01;

    /** What the two colours of a circle and the arrows stand for. */
    public enum MapTopic {
        MEAN_FLOWS("Mean surplus", "Mean shortage", "Mean flow"),
        SHIPMENTS("Surplus", "Shortage", "Shipment"),
        TRIPS("Sends", "Receives", "Trip");

        private final String surplus;
        private final String shortage;
        private final String arrow;

        MapTopic(String surplus, String shortage, String arrow) {
            this.surplus = surplus;
            this.shortage = shortage;
            this.arrow = arrow;
        }
    }

    /** @param observed whether these are the shipments of one period, and not mean flows */
    public NetworkMap(Performance plan, boolean observed) {
        this(plan, observed ? MapTopic.SHIPMENTS : MapTopic.MEAN_FLOWS);
    }

    @Override
    public int preferredHeight(int width) {
        int count = plan.warehouses().size();
        if (count <= 2 && !Layout.isGeographic(plan.warehouses())) {
            return 260;
        }
        return Math.max(320, Math.min(900, width * (count <= 12 ? 11 : 15) / 20));
    }

    @Override
    public int heightIn(int width, int room) {
        return room;
    }

    @Override
    public boolean isZoomable() {
        return true;
    }

    @Override
    public List<String> names() {
        return plan.warehouses().stream().map(WarehouseResult::name).toList();
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        List<WarehouseResult> warehouses = plan.warehouses();
        SupplyLines supply = new SupplyLines(
                names(), warehouses.stream().map(WarehouseResult::suppliedBy).toList());
        double top = canvas.legend(Stream.concat(
                        Stream.of(
                                new Canvas.Key(topic.surplus, Style.dot(6), style.surplus()),
                                new Canvas.Key(topic.shortage, Style.dot(6), style.shortage()),
                                Canvas.Key.line(topic.arrow, style.accent())),
                        supply.keys(style).stream())
                .toList());
        double largestRadius =
                Math.max(2.5, Math.min(26, 0.13 * Math.sqrt(canvas.width() * canvas.height() / warehouses.size())));
        double largest = warehouses.stream()
                .mapToDouble(warehouse -> surplus(warehouse) + shortage(warehouse))
                .max()
                .orElse(0);
        double[] radii = warehouses.stream()
                .mapToDouble(warehouse -> largestRadius
                        * Math.max(
                                0.3, largest > 0 ? Math.sqrt((surplus(warehouse) + shortage(warehouse)) / largest) : 0))
                .toArray();
        double side = largestRadius + Math.min(70, canvas.width() / 12);
        double rim = largestRadius + 20;
        Rectangle2D area = new Rectangle2D.Double(
                side, top + rim - 6, canvas.width() - 2 * side, Math.max(1, canvas.height() - top - 2 * rim - 6));
        List<Layout.DrawnRoute> links = busiestLinks();
        List<Point2D> places = Layout.of(Layout.locations(warehouses), supply, links, radii, area);
        List<Arrow> deliveries = supply.draw(canvas, places, radii, any -> false);

        Map<Layout.DrawnRoute, Arrow> arrows = drawArrows(canvas, links, places, radii, 0.42 * largestRadius);
        MapLabels labels = new MapLabels(canvas);
        for (int k = 0; k < warehouses.size(); k++) {
            Rectangle2D circle = drawMark(canvas, warehouses.get(k), supply.mark(k, places.get(k), radii[k]));
            // Among very many circles no name would find room, so a few are named over the others.
            if (warehouses.size() <= 2 * MOST_NAMES) {
                labels.keepClear(circle);
            }
        }
        Stream.concat(deliveries.stream(), arrows.values().stream()).forEach(labels::avoid);
        IntStream.range(0, warehouses.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -radii[k]))
                .limit(warehouses.size() > MOST_NAMES ? MOST_NAMES / 3 : MOST_NAMES)
                .forEach(k -> labels.name(warehouses.get(k).name(), places.get(k), radii[k]));
        if (links.size() <= MOST_LABELLED_ARROWS) {
            int decimals = Numbers.quantityDecimals(
                    links.stream().mapToDouble(Layout.DrawnRoute::quantity).toArray());
            arrows.forEach((link, arrow) -> labels.quantity(Numbers.fixed(link.quantity(), decimals), arrow));
        }
        canvas.footnote((links.size() < plan.flows().size() ? "Only the busiest routes are drawn. " : "")
                + (Layout.isGeographic(warehouses)
                        ? "Placed by coordinates, north at the top."
                        : "Placed automatically."));
    }

    private List<Layout.DrawnRoute> busiestLinks() {
        List<String> names = names();
        boolean observed = topic != MapTopic.MEAN_FLOWS;
        int most = observed ? MOST_ARROWS : Math.min(MOST_ARROWS, Math.max(20, 2 * names.size()));
        double negligible = observed
                ? 0
                : NEGLIGIBLE_SHARE
                        * plan.flows().stream()
                                .mapToDouble(Flow::quantity)
                                .max()
                                .orElse(0);
        return plan.flows().stream()
                .filter(flow -> flow.quantity() > Math.max(0, negligible))
                .sorted(Comparator.comparingDouble(Flow::quantity).reversed())
                .limit(most)
                .map(flow ->
                        new Layout.DrawnRoute(names.indexOf(flow.from()), names.indexOf(flow.to()), flow.quantity()))
                .toList();
    }

    /** Draws the thickest last, and returns the arrows in the order of their links. */
    private static Map<Layout.DrawnRoute, Arrow> drawArrows(
            Canvas canvas, List<Layout.DrawnRoute> links, List<Point2D> places, double[] radii, double thickest) {
        Map<Layout.DrawnRoute, Arrow> arrows = new LinkedHashMap<>();
        for (Layout.DrawnRoute link : links) {
            double thickness =
                    Math.max(0.6, thickest * link.quantity() / links.get(0).quantity());
            Arrow.between(
                            places.get(link.from()),
                            radii[link.from()],
                            places.get(link.to()),
                            radii[link.to()],
                            thickness)
                    .ifPresent(arrow -> arrows.put(link, arrow));
        }
        arrows.values().stream()
                .sorted(Comparator.comparingDouble(Arrow::thickness))
                .forEach(arrow -> {
                    Color color =
                            canvas.style().tint(canvas.style().accent(), 0.45 + 0.45 * arrow.thickness() / thickest);
                    canvas.outline(arrow.shaft(), color, arrow.thickness());
                    canvas.fill(arrow.head(), color);
                    canvas.outline(arrow.head(), color, 0.6);
                });
        return arrows;
    }

    private Rectangle2D drawMark(Canvas canvas, WarehouseResult warehouse, Shape mark) {
        Style style = canvas.style();
        Rectangle2D frame = mark.getBounds2D();
        double surplus = surplus(warehouse);
        double shortage = shortage(warehouse);
        canvas.fill(mark, surplus > 0 ? style.surplus() : shortage > 0 ? style.shortage() : style.rule());
        if (surplus > 0 && shortage > 0) {
            canvas.fill(
                    new Arc2D.Double(frame, 90, -360 * shortage / (surplus + shortage), Arc2D.PIE), style.shortage());
        }
        canvas.outline(mark, style.background(), Math.min(1.5, frame.getWidth() / 10));
        return frame;
    }

    private double surplus(WarehouseResult warehouse) {
        return Math.max(
                0,
                switch (topic) {
                    case MEAN_FLOWS -> WarehouseFigure.LEFTOVER.of(warehouse) + WarehouseFigure.SENT.of(warehouse);
                    case SHIPMENTS -> warehouse.surplus();
                    case TRIPS -> WarehouseFigure.SENT.of(warehouse);
                });
    }

    private double shortage(WarehouseResult warehouse) {
        return Math.max(
                0,
                switch (topic) {
                    case MEAN_FLOWS -> WarehouseFigure.SHORTFALL.of(warehouse) + WarehouseFigure.RECEIVED.of(warehouse);
                    case SHIPMENTS -> -warehouse.surplus();
                    case TRIPS -> WarehouseFigure.RECEIVED.of(warehouse);
                });
    }
}
