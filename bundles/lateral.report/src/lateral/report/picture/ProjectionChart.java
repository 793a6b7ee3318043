package lateral.report.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import lateral.run.review.Estimate;
import lateral.run.review.Measure;
import lateral.run.review.Projection.ProjectedLine;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * Some figures of a projection above each other, each as a mean within its range.
 *
 * @param measures with their labels, from the top down
 */
public record ProjectionChart(List<ProjectedLine> periods, Map<Measure, String> measures) implements Drawing {
    @Override
    public int preferredHeight(int width) {
        return Math.max(420, Math.min(640, width * 3 / 5));
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        CombinedDomainXYPlot all = new CombinedDomainXYPlot(plots.periods(
                periods.stream()
                        .map(period -> canvas.fitted(period.label(), style.font(), Plots.POINTS_PER_TICK))
                        .toList(),
                canvas.width()));
        all.setGap(22);
        List<Canvas.Key> keys = new ArrayList<>();
        measures.forEach((measure, label) -> {
            Color color =
                    switch (measure) {
                        case SHORTFALL -> style.shortage();
                        case STOCK, STOCK_VALUE -> style.surplus();
                        default -> style.accent();
                    };
            DoubleStream heights = periods.stream()
                    .map(period -> period.get(measure))
                    .flatMapToDouble(found -> DoubleStream.of(0, found.mean(), found.high()));
            XYPlot plot = plots.plot(null, plots.axis(label, heights, canvas.height() / measures.size()));
            DeviationRenderer renderer = new DeviationRenderer(true, periods.size() <= 30);
            renderer.setSeriesPaint(0, color);
            renderer.setSeriesFillPaint(0, Style.translucent(color, 0.2));
            renderer.setAlpha(1);
            renderer.setSeriesStroke(0, Style.line(2));
            renderer.setSeriesShape(0, Style.dot(3));
            renderer.setDrawOutlines(false);
            Plots.add(plot, data(measure), renderer);
            all.add(plot, 1);
            keys.add(Canvas.Key.line(label, color));
        });
        canvas.plot(all, keys);
    }

    private YIntervalSeriesCollection data(Measure measure) {
        YIntervalSeries series = new YIntervalSeries("");
        for (int period = 0; period < periods.size(); period++) {
            Estimate found = periods.get(period).get(measure);
            series.add(period, found.mean(), found.low(), found.high());
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(series);
        return data;
    }
}
