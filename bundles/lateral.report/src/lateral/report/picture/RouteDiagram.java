package lateral.report.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Location;
import lateral.core.Network;
import lateral.core.TransitRoute;
import lateral.core.Warehouse;
import lateral.report.internal.Numbers;

/**
 * A model's warehouses and routes before anything is planned, with the routes that break a condition picked out. It can
 * be drawn with any part in focus, and tells what lies at a point of its latest drawing. Threads may share it.
 */
public final class RouteDiagram {
    private static final int MOST_NAMES = 40;
    /** How near a click must come, in points. */
    private static final double REACH = 4;

    /** What the diagram needs to know of the routes beyond their costs. */
    public interface RouteFacts {
        boolean breaksCondition(int from, int to);

        /** A number that open routes share if they are written together. */
        int ruleOf(int from, int to);
    }

    /** Something in the diagram that can be pointed at. Warehouses go by their numbers in the network. */
    public sealed interface DiagramSpot {}

    public record WarehouseSpot(int number) implements DiagramSpot {}

    public record RouteSpot(int from, int to) implements DiagramSpot {
        RouteSpot reversed() {
            return new RouteSpot(to, from);
        }
    }

    /** @param rule whose routes stand out; without one, the warehouse's do */
    public record DiagramFocus(int warehouse, OptionalInt rule) {}

    private record SpotArea(DiagramSpot spot, Shape pixels) {}

    private record Placement(Rectangle2D area, List<Point2D> places) {}

    private final Network network;
    private final Map<RouteSpot, Integer> transits;
    private final SupplyLines supply;
    private final RouteFacts facts;
    private final RouteChoice choice;
    private final Set<RouteSpot> overview;
    private final long broken;
    private final int open;
    private volatile Placement placement = new Placement(new Rectangle2D.Double(), List.of());
    /** The topmost comes last. */
    private volatile List<SpotArea> areas = List.of();

    /** This visits every pair of warehouses. */
    public RouteDiagram(Network model, RouteFacts facts) {
        network = model.withAllRoutesInstant();
        transits = model.transitRoutes().stream()
                .collect(Collectors.toMap(route -> new RouteSpot(route.from(), route.to()), TransitRoute::time));
        supply = new SupplyLines(
                network.warehouses().stream().map(Warehouse::name).toList(),
                network.warehouses().stream().map(Warehouse::source).toList());
        this.facts = facts;
        choice = new RouteChoice(network, facts);
        overview = choice.overview();
        broken = choice.countBroken();
        open = network.routes().openCount();
    }

    /** Such as "5 warehouses, 20 routes; 2 break a condition". */
    public String summary() {
        return Numbers.count(network.size(), "warehouse") + ", " + Numbers.count(open, "route")
                + (broken == 0
                        ? ""
                        : "; " + Numbers.fixed(broken, 0) + (broken == 1 ? " breaks" : " break") + " a condition");
    }

    /** A line for a tooltip. */
    public String describe(DiagramSpot spot) {
        if (spot instanceof RouteSpot route) {
            return cost(route) + (isOneLine(route) ? "\n" + cost(route.reversed()) : "");
        }
        int number = ((WarehouseSpot) spot).number();
        return network.warehouse(number).name() + ", mean demand " + Numbers.quantity(meanDemand(number))
                + network.warehouse(number)
                        .source()
                        .map(depot -> ", supplied by " + depot)
                        .orElse("");
    }

    /** What the latest drawing has at a pixel. */
    public Optional<DiagramSpot> at(double x, double y) {
        return areas.stream()
                .filter(area -> area.pixels.contains(x, y))
                .reduce((below, above) -> above)
                .map(SpotArea::spot);
    }

    public Drawing drawing(DiagramFocus focus) {
        return new Drawing() {
            @Override
            public void draw(Canvas canvas) {
                areas = new DiagramPainter(canvas, focus).paint();
            }

            @Override
            public boolean isZoomable() {
                return true;
            }

            @Override
            public List<String> names() {
                return network.warehouses().stream().map(Warehouse::name).toList();
            }
        };
    }

    private String cost(RouteSpot route) {
        return network.warehouse(route.from).name() + " → "
                + network.warehouse(route.to).name() + " costs "
                + Numbers.cost(network.routes().cost(route.from, route.to))
                + (transits.containsKey(route) ? ", and takes " + Numbers.count(transits.get(route), "period") : "");
    }

    private double meanDemand(int warehouse) {
        return network.demand().distribution(warehouse).mean();
    }

    /** Two ways that are sound and written together need no arrows. */
    private boolean isOneLine(RouteSpot route) {
        return network.routes().isOpen(route.to, route.from)
                && transits.containsKey(route) == transits.containsKey(route.reversed())
                && !isBroken(route)
                && !isBroken(route.reversed())
                && facts.ruleOf(route.from, route.to) == facts.ruleOf(route.to, route.from);
    }

    private boolean isBroken(RouteSpot route) {
        return facts.breaksCondition(route.from, route.to);
    }

    private List<Optional<Location>> locations() {
        return network.warehouses().stream().map(Warehouse::location).toList();
    }

    /** Kept while the size stays, since a large network takes a second to place and the focus moves often. */
    private List<Point2D> places(double[] radii, Rectangle2D area) {
        Placement known = placement;
        if (!known.area.equals(area)) {
            List<Layout.DrawnRoute> links = overview.stream()
                    .filter(route -> route.from < route.to || !overview.contains(route.reversed()))
                    .map(route -> new Layout.DrawnRoute(route.from, route.to, 1))
                    .toList();
            known = new Placement(area, Layout.of(locations(), supply, links, radii, area));
            placement = known;
        }
        return known.places;
    }

    /** One drawing of the diagram. */
    private final class DiagramPainter {
        private final Canvas canvas;
        private final Style style;
        private final DiagramFocus focus;
        private final AffineTransform toPixels;
        private final MapLabels labels;
        private final List<SpotArea> drawn = new ArrayList<>();
        private final double[] radii;
        private final List<Point2D> places;

        DiagramPainter(Canvas canvas, DiagramFocus focus) {
            this.canvas = canvas;
            this.focus = focus;
            style = canvas.style();
            toPixels = canvas.graphics().getTransform();
            labels = new MapLabels(canvas);
            List<Canvas.Key> keys = new ArrayList<>(List.of(
                    new Canvas.Key("Sized by demand", Style.dot(5), style.muted()),
                    Canvas.Key.line("Route", style.rule())));
            if (!transits.isEmpty()) {
                keys.add(new Canvas.Key(
                        "With a transit",
                        Style.dashes(2.5).createStrokedShape(new Line2D.Double(-7, 0, 6, 0)),
                        style.rule()));
            }
            keys.addAll(supply.keys(style));
            if (broken > 0) {
                keys.add(Canvas.Key.line("Breaks a condition", style.shortage()));
            }
            double top = canvas.legend(keys);
            double largestRadius =
                    Math.max(2, Math.min(14, 0.1 * Math.sqrt(canvas.width() * canvas.height() / network.size())));
            double most = IntStream.range(0, network.size())
                    .mapToDouble(RouteDiagram.this::meanDemand)
                    .max()
                    .orElse(0);
            radii = IntStream.range(0, network.size())
                    .mapToDouble(k -> largestRadius
                            * Math.max(supply.isDepot(k) ? 0.9 : 0.45, most > 0 ? Math.sqrt(meanDemand(k) / most) : 0))
                    .toArray();
            double side = largestRadius + canvas.width() / 14;
            double rim = largestRadius + 18;
            places = places(
                    radii,
                    new Rectangle2D.Double(
                            side,
                            top + rim - 6,
                            canvas.width() - 2 * side,
                            Math.max(1, canvas.height() - top - 2 * rim - 10)));
        }

        List<SpotArea> paint() {
            Set<RouteSpot> routes = new LinkedHashSet<>(overview);
            routes.addAll(
                    focus.rule.isPresent()
                            ? choice.ofRule(focus.rule.getAsInt())
                            : choice.ofWarehouse(focus.warehouse));
            routes.stream()
                    .filter(route -> route.from < route.to || !isOneLine(route) || !routes.contains(route.reversed()))
                    .sorted(Comparator.comparing(RouteDiagram.this::isBroken).thenComparing(this::isInFocus))
                    .forEach(this::drawRoute);
            supply.draw(canvas, places, radii, k -> k == focus.warehouse).forEach(labels::avoid);
            List<Integer> byRank = IntStream.range(0, network.size())
                    .boxed()
                    .sorted(Comparator.<Integer, Boolean>comparing(k -> k != focus.warehouse)
                            .thenComparingDouble(k -> -radii[k]))
                    .toList();
            for (int rank = byRank.size() - 1; rank >= 0; rank--) {
                drawCircle(byRank.get(rank));
            }
            for (int k : byRank.subList(0, network.size() <= MOST_NAMES ? network.size() : MOST_NAMES / 4)) {
                labels.name(network.warehouse(k).name(), places.get(k), radii[k] + (k == focus.warehouse ? REACH : 0))
                        .ifPresent(box ->
                                drawn.add(new SpotArea(new WarehouseSpot(k), toPixels.createTransformedShape(box))));
            }
            canvas.footnote((routes.size() < open ? "Only some routes are drawn. " : "")
                    + (Layout.areSpread(locations()) ? "North is at the top." : "Placed automatically."));
            return drawn;
        }

        private boolean isInFocus(RouteSpot route) {
            return focus.rule.isPresent()
                    ? facts.ruleOf(route.from, route.to) == focus.rule.getAsInt()
                    : route.from == focus.warehouse || route.to == focus.warehouse;
        }

        private void drawRoute(RouteSpot route) {
            boolean inFocus = isInFocus(route);
            Color color = isBroken(route)
                    ? style.shortage()
                    : inFocus ? style.tint(style.accent(), 0.75) : style.tint(style.ink(), 0.2);
            double thickness = (inFocus ? 1.8 : 1) + (isBroken(route) && network.size() <= MOST_NAMES ? 0.8 : 0);
            Point2D from = places.get(route.from);
            Point2D to = places.get(route.to);
            Optional<Arrow> arrow = isOneLine(route)
                    ? Optional.empty()
                    : Arrow.between(from, radii[route.from], to, radii[route.to], thickness + 1);
            Shape line = arrow.isPresent() ? arrow.get().shaft() : new Line2D.Double(from, to);
            canvas.outline(line, color, transits.containsKey(route) ? Style.dashes(thickness) : Style.line(thickness));
            arrow.ifPresent(curve -> canvas.fill(curve.head(), color));
            drawn.add(new SpotArea(
                    route, toPixels.createTransformedShape(Style.line(2 * REACH).createStrokedShape(line))));
        }

        private void drawCircle(int number) {
            boolean inFocus = number == focus.warehouse;
            if (inFocus) {
                canvas.fill(circle(number, REACH), style.tint(style.accent(), 0.3));
            }
            canvas.fill(circle(number, 0), inFocus ? style.accent() : style.muted());
            canvas.outline(circle(number, 0), style.background(), Math.min(1.5, radii[number] / 5));
            // Among very many circles no name would find room, so a few are named over the others.
            if (inFocus || network.size() <= MOST_NAMES) {
                labels.keepClear(circle(number, 0).getBounds2D());
            }
            drawn.add(new SpotArea(
                    new WarehouseSpot(number), toPixels.createTransformedShape(circle(number, REACH / 2))));
        }

        private Shape circle(int number, double margin) {
            return supply.mark(number, places.get(number), radii[number] + margin);
        }
    }
}
