package lateral.report.picture;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.run.answer.CostGrid;
import lateral.run.answer.WarehouseResult;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * The expected cost of two warehouses as a map with contour lines, and their levels on it.
 *
 * @param best what the best levels are called: those that the warehouses are compared with, or else their own
 */
public record ContourChart(CostGrid surface, List<WarehouseResult> warehouses, String best) implements Drawing {
    private static final int LINES = 8;

    @Override
    public int preferredHeight(int width) {
        return Math.max(340, Math.min(640, width * 3 / 5));
    }

    @Override
    public int heightIn(int width, int room) {
        return room;
    }

    @Override
    public List<String> names() {
        return warehouses.stream().map(WarehouseResult::name).toList();
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        Contours contours = new Contours(surface);
        XYPlot plot = plots.plot(
                plots.axis(label(canvas, 0), range(surface.firstLevels()), canvas.width()),
                plots.axis(label(canvas, 1), range(surface.secondLevels()), canvas.height()));
        plot.setRangeGridlinesVisible(false);
        plot.getDomainAxis().setAxisLineVisible(false);
        plot.getRangeAxis().setAxisLineVisible(false);
        XYLineAndShapeRenderer ground = new XYLineAndShapeRenderer();
        Plots.add(plot, new XYSeriesCollection(), ground);
        ground.addAnnotation(
                polygon(contours.region(Double.MAX_VALUE), style.tint(style.accent(), 0.02), style), Layer.BACKGROUND);
        double[] costs = contours.roundCosts(LINES);
        List<Point2D> labelled = new ArrayList<>();
        for (int k = costs.length - 1; k >= 0; k--) {
            List<Point2D> outline = contours.region(costs[k]);
            if (outline.size() > 2) {
                Color fill = style.tint(style.accent(), 0.05 + 0.4 * (costs.length - 1 - k) / LINES);
                ground.addAnnotation(polygon(outline, fill, style), Layer.BACKGROUND);
                String cost = Numbers.fixed(costs[k], Numbers.exactDecimals(costs[k]));
                contours.labelPlace(outline, labelled).ifPresent(place -> {
                    labelled.add(place);
                    plot.addAnnotation(text(cost, place, fill, style));
                });
            }
        }
        canvas.plot(plot, markLevels(plot, style));
    }

    private List<Canvas.Key> markLevels(XYPlot plot, Style style) {
        Map<Canvas.Key, ToDoubleFunction<WarehouseResult>> marks = new LinkedHashMap<>();
        Shape target = Style.dot(5.5);
        if (warehouses.get(0).optimum().isPresent()) {
            marks.put(new Canvas.Key(best, target, style.ink()), WarehouseResult::optimalLevel);
            marks.put(new Canvas.Key(Wording.GIVEN_LEVELS, target, style.shortage()), WarehouseResult::level);
        } else {
            marks.put(new Canvas.Key(best, target, style.ink()), WarehouseResult::level);
            marks.put(
                    new Canvas.Key("Levels without transshipment", Plots.ring(5), style.shortage()),
                    warehouse -> warehouse.levelWithoutTransshipment().orElse(Double.NaN));
        }
        List<Canvas.Key> keys = new ArrayList<>();
        marks.forEach((key, level) -> {
            double first = level.applyAsDouble(warehouses.get(0));
            double second = level.applyAsDouble(warehouses.get(1));
            if (Double.isFinite(first + second)) {
                Plots.marks(plot, Plots.series(1, k -> first, k -> second), key);
                keys.add(new Canvas.Key(
                        key.label() + " (" + Numbers.quantity(first) + " and " + Numbers.quantity(second) + ")",
                        key.shape(),
                        key.color()));
            }
        });
        return keys;
    }

    private static XYPolygonAnnotation polygon(List<Point2D> outline, Color fill, Style style) {
        double[] corners = outline.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY()))
                .toArray();
        return new XYPolygonAnnotation(corners, Style.line(0.8), style.tint(style.accent(), 0.7), fill);
    }

    private static XYTextAnnotation text(String text, Point2D place, Color ground, Style style) {
        XYTextAnnotation label = new XYTextAnnotation(" " + text + " ", place.getX(), place.getY());
        label.setFont(style.small());
        label.setPaint(style.ink());
        label.setBackgroundPaint(ground);
        return label;
    }

    private String label(Canvas canvas, int warehouse) {
        return "Level at "
                + canvas.fitted(warehouses.get(warehouse).name(), canvas.style().font(), 200);
    }

    /** With a rim, so that a mark on the edge is whole. */
    private static Range range(List<Double> levels) {
        return Range.expand(new Range(levels.get(0), levels.get(levels.size() - 1)), 0.015, 0.015);
    }
}
