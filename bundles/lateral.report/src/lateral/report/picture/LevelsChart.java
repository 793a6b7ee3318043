package lateral.report.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.run.answer.WarehouseFigure;
import lateral.run.answer.WarehouseResult;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;

/**
 * Levels against demand. Each warehouse has a row of its own while the names fit; beyond that it is a point, placed by
 * its demand and by what it holds on top of that.
 *
 * @param observed whether these are the stock and demand of one period, and not levels and means
 * @param optimumLabel what the optimal levels are called, if the warehouses have them
 */
public record LevelsChart(List<WarehouseResult> warehouses, boolean observed, Optional<String> optimumLabel)
        implements Drawing {
    private static final int MOST_ROWS = 60;
    private static final int ROWS_WITH_ONE_AXIS = 20;
    private static final int MARGINS = 100;
    private static final double LEAST_ROW_HEIGHT = 14.5;

    @Override
    public int preferredHeight(int width) {
        int count = warehouses.size();
        return count > MOST_ROWS ? Math.min(560, width / 2 + MARGINS) : MARGINS + count * (count > 12 ? 20 : 38);
    }

    /** A row for each warehouse is worth scrolling for. */
    @Override
    public int heightIn(int width, int room) {
        return warehouses.size() > MOST_ROWS ? room : preferredHeight(width);
    }

    @Override
    public List<String> names() {
        return warehouses.stream().map(WarehouseResult::name).toList();
    }

    @Override
    public void draw(Canvas canvas) {
        if (canvas.height() - MARGINS >= warehouses.size() * LEAST_ROW_HEIGHT) {
            drawRows(canvas);
        } else {
            drawPoints(canvas);
        }
    }

    private void drawRows(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        Map<Canvas.Key, XYSeries> marks = new LinkedHashMap<>();
        marks.put(
                new Canvas.Key(demandLabel(), new Rectangle2D.Double(-1, -7, 2, 14), style.muted()),
                Plots.series(warehouses.size(), k -> k, k -> demand(warehouses.get(k))));
        levels(style, 4.2)
                .forEach((key, level) -> marks.put(
                        key, Plots.series(warehouses.size(), k -> k, k -> level.applyAsDouble(warehouses.get(k)))));
        DoubleStream spread =
                warehouses.stream().flatMapToDouble(warehouse -> DoubleStream.of(low(warehouse), high(warehouse)));
        XYPlot plot = plots.plot(
                plots.names(warehouses.stream()
                        .map(warehouse -> canvas.fitted(warehouse.name(), style.font(), canvas.width() / 4))
                        .toList()),
                plots.axis("Units", DoubleStream.concat(spread, Plots.heights(marks.values())), canvas.width()));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        if (warehouses.size() > ROWS_WITH_ONE_AXIS) {
            // A tall chart scrolls, and its bottom axis is then out of sight.
            plot.setRangeAxis(1, plots.axis("", plot.getRangeAxis().getRange(), canvas.width()));
            plot.setRangeAxisLocation(1, AxisLocation.TOP_OR_LEFT);
        }
        plot.setDomainGridlinesVisible(true);
        plot.setDomainGridlinePaint(style.tint(style.ink(), 0.05));
        plot.setDomainGridlineStroke(Style.line(1));
        Map<Canvas.Key, Predicate<WarehouseResult>> bands = bands(style);
        double halfHeight = Math.min(0.35, 7 * warehouses.size() / (canvas.height() - MARGINS));
        bands.forEach((key, applies) -> Plots.bars(plot, stretches(applies, halfHeight), key.color()));
        marks.forEach((key, points) -> Plots.marks(plot, points, key));
        List<Canvas.Key> keys = new ArrayList<>(marks.keySet());
        Collections.reverse(keys);
        keys.addAll(bands.keySet());
        canvas.plot(plot, keys);
    }

    private Map<Canvas.Key, Predicate<WarehouseResult>> bands(Style style) {
        Map<Canvas.Key, Predicate<WarehouseResult>> bands = new LinkedHashMap<>();
        if (observed) {
            bands.put(
                    Canvas.Key.area("Surplus", style.tint(style.surplus(), 0.45)),
                    warehouse -> warehouse.surplus() > 0);
            bands.put(
                    Canvas.Key.area("Shortage", style.tint(style.shortage(), 0.45)),
                    warehouse -> warehouse.surplus() < 0);
        } else {
            bands.put(Canvas.Key.area("± 1 standard deviation", style.tint(style.ink(), 0.14)), warehouse -> true);
        }
        return bands;
    }

    private XYIntervalSeries stretches(Predicate<WarehouseResult> applies, double halfHeight) {
        XYIntervalSeries stretches = new XYIntervalSeries("");
        for (int row = 0; row < warehouses.size(); row++) {
            WarehouseResult warehouse = warehouses.get(row);
            if (applies.test(warehouse)) {
                stretches.add(
                        row, row - halfHeight, row + halfHeight, demand(warehouse), low(warehouse), high(warehouse));
            }
        }
        return stretches;
    }

    private void drawPoints(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        Map<Canvas.Key, XYSeries> marks = new LinkedHashMap<>();
        levels(style, warehouses.size() > 150 ? 2.6 : 4)
                .forEach((key, level) -> marks.put(
                        key,
                        Plots.series(
                                warehouses.size(),
                                k -> demand(warehouses.get(k)),
                                k -> level.applyAsDouble(warehouses.get(k)) - demand(warehouses.get(k)))));
        XYPlot plot = plots.plot(
                plots.axis(demandLabel(), warehouses.stream().mapToDouble(this::demand), canvas.width()),
                plots.axis(
                        observed ? "Stock less demand" : "Level less mean demand",
                        DoubleStream.concat(DoubleStream.of(0), Plots.heights(marks.values())),
                        canvas.height()));
        plot.setRangeZeroBaselineVisible(true);
        plot.setRangeZeroBaselinePaint(style.muted());
        marks.forEach((key, points) -> Plots.marks(plot, points, key));
        List<Canvas.Key> keys = new ArrayList<>(marks.keySet());
        Collections.reverse(keys);
        canvas.plot(plot, keys);
    }

    /** The sets of levels that the result has, with its own last so that it lies on top. */
    private Map<Canvas.Key, ToDoubleFunction<WarehouseResult>> levels(Style style, double radius) {
        Map<Canvas.Key, ToDoubleFunction<WarehouseResult>> levels = new LinkedHashMap<>();
        if (warehouses.stream()
                .anyMatch(warehouse -> warehouse.levelWithoutTransshipment().isPresent())) {
            levels.put(
                    new Canvas.Key(
                            "Level without transshipment",
                            Plots.ring(radius > 3 ? radius + 2 : radius),
                            style.shortage()),
                    warehouse -> warehouse.levelWithoutTransshipment().orElse(Double.NaN));
        }
        optimumLabel.ifPresent(label -> levels.put(
                new Canvas.Key(label, Plots.ring(radius > 3 ? radius + 2 : radius), style.surplus()),
                WarehouseResult::optimalLevel));
        levels.put(
                new Canvas.Key(observed ? "Stock" : "Level", Style.dot(radius), style.accent()),
                WarehouseResult::level);
        return levels;
    }

    private String demandLabel() {
        if (WarehouseResult.anyHasLeadTime(warehouses) && !observed) {
            return "Mean demand over the lead time and a period";
        }
        return observed ? "Demand" : "Mean demand";
    }

    /** An observed stock meets one period's demand, but a level must last the lead time too. */
    private double demand(WarehouseResult warehouse) {
        return observed ? warehouse.demand() : warehouse.demandCovered();
    }

    private static double spread(WarehouseResult warehouse) {
        return WarehouseFigure.DEMAND_SD.of(warehouse) * Math.sqrt(warehouse.periodsCovered());
    }

    private double low(WarehouseResult warehouse) {
        return observed
                ? Math.min(warehouse.level(), demand(warehouse))
                : Math.max(0, demand(warehouse) - spread(warehouse));
    }

    private double high(WarehouseResult warehouse) {
        return observed ? Math.max(warehouse.level(), demand(warehouse)) : demand(warehouse) + spread(warehouse);
    }
}
