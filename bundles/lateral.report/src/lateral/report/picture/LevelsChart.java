package lateral.report.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.report.internal.Wording;
import lateral.run.Result;
import lateral.run.Site;
import lateral.run.Task;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;

/**
 * Levels against demand. Each warehouse has a row of its own while the names fit; beyond that it is a point, placed by
 * its demand and by what it holds on top of that.
 */
record LevelsChart(Result result) implements Drawing {
    private static final int MOST_ROWS = 60;
    private static final int ROWS_WITH_ONE_AXIS = 20;
    private static final int MARGINS = 100;
    private static final double LEAST_ROW_HEIGHT = 14.5;

    @Override
    public int preferredHeight(int width) {
        int count = result.warehouses().size();
        return count > MOST_ROWS ? Math.min(560, width / 2 + MARGINS) : MARGINS + count * (count > 12 ? 20 : 38);
    }

    @Override
    public void draw(Canvas canvas) {
        if (canvas.height() - MARGINS >= result.warehouses().size() * LEAST_ROW_HEIGHT) {
            drawRows(canvas);
        } else {
            drawPoints(canvas);
        }
    }

    private void drawRows(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        List<Site> sites = result.warehouses();
        Map<Canvas.Key, XYSeries> marks = new LinkedHashMap<>();
        marks.put(
                new Canvas.Key(
                        isObserved() ? "Demand" : "Mean demand", new Rectangle2D.Double(-1, -7, 2, 14), style.muted()),
                Plots.series(sites.size(), k -> k, k -> sites.get(k).demand()));
        levels(style, 4.2)
                .forEach((key, level) ->
                        marks.put(key, Plots.series(sites.size(), k -> k, k -> level.applyAsDouble(sites.get(k)))));
        DoubleStream spread = sites.stream().flatMapToDouble(site -> DoubleStream.of(low(site), high(site)));
        XYPlot plot = plots.plot(
                plots.names(sites.stream()
                        .map(site -> canvas.fitted(site.name(), style.font(), canvas.width() / 4))
                        .toList()),
                plots.axis("Units", DoubleStream.concat(spread, Plots.heights(marks.values())), canvas.width()));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        if (sites.size() > ROWS_WITH_ONE_AXIS) {
            // A tall chart scrolls, and its bottom axis is then out of sight.
            plot.setRangeAxis(1, plots.axis("", plot.getRangeAxis().getRange(), canvas.width()));
            plot.setRangeAxisLocation(1, AxisLocation.TOP_OR_LEFT);
        }
        plot.setDomainGridlinesVisible(true);
        plot.setDomainGridlinePaint(style.tint(style.ink(), 0.05));
        plot.setDomainGridlineStroke(Style.line(1));
        Map<Canvas.Key, Predicate<Site>> bands = bands(style);
        double halfHeight = Math.min(0.35, 7 * sites.size() / (canvas.height() - MARGINS));
        bands.forEach((key, applies) -> Plots.bars(plot, stretches(applies, halfHeight), key.color()));
        marks.forEach((key, points) -> Plots.marks(plot, points, key));
        List<Canvas.Key> keys = new ArrayList<>(marks.keySet());
        Collections.reverse(keys);
        keys.addAll(bands.keySet());
        canvas.plot(plot, keys);
    }

    private Map<Canvas.Key, Predicate<Site>> bands(Style style) {
        Map<Canvas.Key, Predicate<Site>> bands = new LinkedHashMap<>();
        if (isObserved()) {
            bands.put(Canvas.Key.area("Surplus", style.tint(style.surplus(), 0.45)), site -> site.surplus() > 0);
            bands.put(Canvas.Key.area("Shortage", style.tint(style.shortage(), 0.45)), site -> site.surplus() < 0);
        } else {
            bands.put(Canvas.Key.area("± 1 standard deviation", style.tint(style.ink(), 0.14)), site -> true);
        }
        return bands;
    }

    private XYIntervalSeries stretches(Predicate<Site> applies, double halfHeight) {
        XYIntervalSeries stretches = new XYIntervalSeries("");
        for (int row = 0; row < result.warehouses().size(); row++) {
            Site site = result.warehouses().get(row);
            if (applies.test(site)) {
                stretches.add(row, row - halfHeight, row + halfHeight, site.demand(), low(site), high(site));
            }
        }
        return stretches;
    }

    private void drawPoints(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        List<Site> sites = result.warehouses();
        Map<Canvas.Key, XYSeries> marks = new LinkedHashMap<>();
        levels(style, sites.size() > 150 ? 2.6 : 4)
                .forEach((key, level) -> marks.put(
                        key,
                        Plots.series(
                                sites.size(),
                                k -> sites.get(k).demand(),
                                k -> level.applyAsDouble(sites.get(k))
                                        - sites.get(k).demand())));
        XYPlot plot = plots.plot(
                plots.axis(
                        isObserved() ? "Demand" : "Mean demand",
                        sites.stream().mapToDouble(Site::demand),
                        canvas.width()),
                plots.axis(
                        isObserved() ? "Stock less demand" : "Level less mean demand",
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
    private Map<Canvas.Key, ToDoubleFunction<Site>> levels(Style style, double radius) {
        Map<Canvas.Key, ToDoubleFunction<Site>> levels = new LinkedHashMap<>();
        if (result.warehouses().stream()
                .anyMatch(site -> site.levelWithoutTransshipment().isPresent())) {
            levels.put(
                    new Canvas.Key(
                            "Level without transshipment",
                            Plots.ring(radius > 3 ? radius + 2 : radius),
                            style.shortage()),
                    site -> site.levelWithoutTransshipment().orElse(Double.NaN));
        }
        result.comparison()
                .ifPresent(comparison -> levels.put(
                        new Canvas.Key(
                                Wording.best(comparison),
                                Plots.ring(radius > 3 ? radius + 2 : radius),
                                style.surplus()),
                        site -> site.optimum().map(Site.Optimum::level).orElse(Double.NaN)));
        levels.put(new Canvas.Key(isObserved() ? "Stock" : "Level", Style.dot(radius), style.accent()), Site::level);
        return levels;
    }

    private double low(Site site) {
        return isObserved() ? Math.min(site.level(), site.demand()) : Math.max(0, site.demand() - site.demandSd());
    }

    private double high(Site site) {
        return isObserved() ? Math.max(site.level(), site.demand()) : site.demand() + site.demandSd();
    }

    private boolean isObserved() {
        return result.command() == Task.REDISTRIBUTE;
    }
}
