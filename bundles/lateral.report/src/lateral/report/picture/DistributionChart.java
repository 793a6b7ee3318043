package lateral.report.picture;

import java.awt.Color;
import java.util.List;
import java.util.stream.DoubleStream;
import lateral.core.demand.Distribution;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYIntervalSeries;

/** How likely each stretch of demand is, as a histogram of round steps. */
public record DistributionChart(Distribution demand) implements Drawing {
    private static final int BARS = 36;
    /** The chance that is left off at each end, so that a long tail does not flatten the rest. */
    private static final double TAIL = 0.001;

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        double low = demand.quantile(TAIL);
        double high = demand.quantile(1 - TAIL);
        double step = Plots.roundStep((high > low ? high - low : Math.max(1, high)) / BARS);
        // Counts get a bar each, or equally many to a bar, which is centred on them.
        boolean counts = demand.isDiscrete() && low == Math.rint(low) && high == Math.rint(high);
        step = counts ? Math.max(1, step) : step;
        double start = step * Math.floor(low / step) - (counts ? 0.5 : demand.isDiscrete() ? step / 2 : 0);
        XYIntervalSeries bars = new XYIntervalSeries("");
        double tallest = 0;
        int count = (int) Math.min(2 * BARS, Math.floor((high - start) / step) + 1);
        for (int bar = 0; bar < count; bar++) {
            double from = start + bar * step;
            // A law that is cut off at zero has a chance of its own there, which belongs to the first bar.
            double percent = 100 * (demand.cumulative(from + step) - (from > 0 ? demand.cumulative(from) : 0));
            bars.add(from + step / 2, from + 0.07 * step, from + 0.93 * step, percent, 0, percent);
            tallest = Math.max(tallest, percent);
        }
        Plots plots = new Plots(style);
        double air = count < BARS / 4 ? 2 * step : 0;
        XYPlot plot = plots.plot(
                plots.axis(
                        "",
                        DoubleStream.of(Math.max(Math.min(0, start), start - air), start + count * step + air),
                        canvas.width()),
                plots.axis("", DoubleStream.of(0, tallest), canvas.height()));
        Color fill = style.tint(style.accent(), 0.6);
        Plots.bars(plot, bars, fill);
        plot.addDomainMarker(new ValueMarker(demand.mean(), style.ink(), Style.line(1.2)));
        canvas.plot(
                plot,
                List.of(Canvas.Key.area("Chance of this demand, in %", fill), Canvas.Key.line("Mean", style.ink())));
    }
}
