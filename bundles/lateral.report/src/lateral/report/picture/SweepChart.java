package lateral.report.picture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lateral.run.task.SweepTask.SweepPoint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;

/**
 * Figures against the values of a swept parameter.
 *
 * @param across where a point lies on the axis that the parameter names
 * @param lines each with its name
 */
public record SweepChart(
        List<SweepPoint> points,
        String parameter,
        ToDoubleFunction<SweepPoint> across,
        String measure,
        Map<String, ToDoubleFunction<SweepPoint>> lines)
        implements Drawing {

    @Override
    public List<String> names() {
        return Stream.concat(Stream.of(parameter), lines.keySet().stream()).toList();
    }

    @Override
    public void draw(Canvas canvas) {
        Plots plots = new Plots(canvas.style());
        Map<Canvas.Key, XYSeries> series = new LinkedHashMap<>();
        lines.forEach((name, figure) -> series.put(
                Canvas.Key.line(name, canvas.style().hues().get(series.size())),
                Plots.series(
                        points.size(),
                        k -> across.applyAsDouble(points.get(k)),
                        k -> figure.applyAsDouble(points.get(k)))));
        XYPlot plot = plots.plot(
                plots.axis(parameter, points.stream().mapToDouble(across), canvas.width()),
                plots.axis(measure, Plots.heights(series.values()), canvas.height()));
        series.forEach((key, line) -> Plots.line(plot, line, key.color(), 2.2));
        canvas.plot(plot, List.copyOf(series.keySet()));
    }
}
