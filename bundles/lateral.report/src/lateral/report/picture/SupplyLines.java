package lateral.report.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RectangularShape;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who supplies whom in a picture, by the numbers of its warehouses. */
final class SupplyLines {
    private static final int OUTSIDE = -1;

    /** The angle between two stores, until there are enough to go all the way round. */
    private static final double SPREAD = 0.6;

    private final int[] sources;
    private final List<List<Integer>> supplied;

    /** @param sources for each name, that of its source */
    SupplyLines(List<String> names, List<Optional<String>> sources) {
        Map<String, Integer> numbers = new HashMap<>();
        names.forEach(name -> numbers.put(name, numbers.size()));
        this.sources = sources.stream()
                .mapToInt(source -> source.map(numbers::get).orElse(OUTSIDE))
                .toArray();
        supplied = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(names.size())
                .toList();
        stores().forEach(store -> supplied.get(this.sources[store]).add(store));
    }

    boolean isEmpty() {
        return stores().findAny().isEmpty();
    }

    boolean isDepot(int warehouse) {
        return !supplied.get(warehouse).isEmpty();
    }

    List<Canvas.Key> keys(Style style) {
        return isEmpty() ? List.of() : List.of(Canvas.Key.line("Supplies", style.supply()));
    }

    /** A depot is a square, and any other warehouse a circle. */
    Shape mark(int warehouse, Point2D centre, double radius) {
        Rectangle2D box =
                new Rectangle2D.Double(centre.getX() - radius, centre.getY() - radius, 2 * radius, 2 * radius);
        RectangularShape shape =
                isDepot(warehouse) ? new RoundRectangle2D.Double(0, 0, 0, 0, radius, radius) : new Ellipse2D.Double();
        shape.setFrame(box);
        return shape;
    }

    /** Straight arrows, so that a curved route between the same two stays in sight. */
    List<Arrow> draw(Canvas canvas, List<Point2D> places, double[] radii, IntPredicate stressed) {
        List<Arrow> arrows = new ArrayList<>();
        double thickness = places.size() > 60 ? 0.8 : 1.6;
        stores().forEach(store -> {
            int depot = sources[store];
            Color color = canvas.style()
                    .tint(canvas.style().supply(), stressed.test(store) || stressed.test(depot) ? 1 : 0.55);
            Arrow.straight(places.get(depot), radii[depot], places.get(store), radii[store], thickness + 1)
                    .ifPresent(arrow -> {
                        canvas.outline(arrow.shaft(), color, thickness);
                        canvas.fill(arrow.head(), color);
                        arrows.add(arrow);
                    });
        });
        return arrows;
    }

    /** The stores stand on an arc, with their depots further in. Routes between stores then cross no warehouse. */
    void fanOut(double[] x, double[] y) {
        List<Integer> roots = IntStream.range(0, sources.length)
                .filter(k -> sources[k] == OUTSIDE)
                .boxed()
                .toList();
        int innermost = roots.stream().filter(this::isDepot).count() > 1 ? 1 : 0;
        int[] depth = new int[sources.length];
        List<Integer> order = new ArrayList<>();
        Deque<Integer> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            int next = waiting.pop();
            order.add(next);
            depth[next] = sources[next] != OUTSIDE ? depth[sources[next]] + 1 : innermost;
            List<Integer> below = supplied.get(next);
            for (int k = below.size() - 1; k >= 0; k--) {
                waiting.push(below.get(k));
            }
        }
        List<Integer> leaves = order.stream().filter(k -> !isDepot(k)).toList();
        double step = Math.min(SPREAD, 2 * Math.PI / leaves.size());
        double[] angle = new double[sources.length];
        // A single line runs from left to right, and a fan opens downwards.
        for (int k = 0; k < leaves.size(); k++) {
            angle[leaves.get(k)] = leaves.size() == 1 ? 0 : Math.PI / 2 + step * ((leaves.size() - 1) / 2.0 - k);
        }
        int rim = Arrays.stream(depth).max().orElse(0);
        Collections.reverse(order);
        for (int k : order) {
            supplied.get(k).stream()
                    .mapToDouble(store -> angle[store])
                    .average()
                    .ifPresent(mean -> angle[k] = mean);
            x[k] = (isDepot(k) ? depth[k] : rim) * Math.cos(angle[k]);
            y[k] = (isDepot(k) ? depth[k] : rim) * Math.sin(angle[k]);
        }
    }

    private IntStream stores() {
        return IntStream.range(0, sources.length).filter(k -> sources[k] != OUTSIDE);
    }
}
