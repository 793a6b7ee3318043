package lateral.report.picture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lateral.report.internal.Documents;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.run.Cost;
import lateral.run.Details;
import lateral.run.Result;
import lateral.run.Site;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;

/**
 * Figures against the values of a swept parameter.
 *
 * @param lines each with its name
 */
record SweepChart(Result result, String measure, Map<String, ToDoubleFunction<Details.SweepPoint>> lines)
        implements Drawing {

    static SweepChart ofCost(Result result) {
        Map<String, ToDoubleFunction<Details.SweepPoint>> lines = new LinkedHashMap<>();
        lines.put("With transshipment", point -> point.cost().total());
        lines.put(
                Wording.WITHOUT_TRANSSHIPMENT,
                point -> point.withoutTransshipment().map(Cost::total).orElse(Double.NaN));
        return new SweepChart(result, "Expected cost", lines);
    }

    static SweepChart ofLevels(Result result) {
        List<Site> sites = result.warehouses();
        Map<String, ToDoubleFunction<Details.SweepPoint>> lines = new LinkedHashMap<>();
        if (sites.size() > Documents.FEW_WAREHOUSES) {
            lines.put("All " + Numbers.count(sites.size(), "warehouse"), Details.SweepPoint::totalLevel);
        } else {
            IntStream.range(0, sites.size())
                    .forEach(k -> lines.put(
                            sites.get(k).name(), point -> point.levels().get(k)));
        }
        return new SweepChart(result, "Level", lines);
    }

    @Override
    public void draw(Canvas canvas) {
        Plots plots = new Plots(canvas.style());
        List<Details.SweepPoint> points = result.sweep().orElseThrow();
        Map<Canvas.Key, XYSeries> series = new LinkedHashMap<>();
        lines.forEach((name, figure) -> series.put(
                Canvas.Key.line(name, canvas.style().hues().get(series.size())),
                Plots.series(points.size(), k -> points.get(k).value(), k -> figure.applyAsDouble(points.get(k)))));
        XYPlot plot = plots.plot(
                plots.axis(
                        Wording.sweptParameter(result),
                        points.stream().mapToDouble(Details.SweepPoint::value),
                        canvas.width()),
                plots.axis(measure, Plots.heights(series.values()), canvas.height()));
        series.forEach((key, line) -> Plots.line(plot, line, key.color(), 2.2));
        canvas.plot(plot, List.copyOf(series.keySet()));
    }
}
