package lateral.report.picture;

import java.awt.Color;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import lateral.report.internal.Numbers;
import lateral.run.task.SimulateTask.PlayedPeriod;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jfree.data.xy.XYSeries;

/** A simulation's cost above its shipments and lost demand. Long runs are averaged in blocks, to stay legible. */
public record TraceChart(List<PlayedPeriod> trace) implements Drawing {
    private static final double POINTS_PER_STEP = 2.4;

    @Override
    public int preferredHeight(int width) {
        return Math.max(380, Math.min(620, width / 2));
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        int block = (int) Math.ceil(trace.size() * POINTS_PER_STEP / canvas.width());
        XYSeries cost = means(trace, block, period -> period.cost().total());
        XYSeries shipped = means(trace, block, PlayedPeriod::shipped);
        XYSeries unmet = means(trace, block, PlayedPeriod::shortfall);
        Color pale = style.tint(style.ink(), 0.42);
        double thin = cost.getItemCount() > 60 ? 1.1 : 1.8;

        XYPlot above = plots.plot(null, plots.axis("Cost", Plots.heights(List.of(cost)), canvas.height() / 2));
        Plots.line(above, cost, pale, thin);
        Plots.line(above, runningMean(trace, block), style.ink(), 2);
        XYPlot below = plots.plot(
                null,
                plots.axis(
                        "Units",
                        DoubleStream.concat(DoubleStream.of(0), Plots.heights(List.of(shipped, unmet))),
                        canvas.height() / 2));
        Plots.line(below, unmet, style.shortage(), thin);
        Plots.line(below, shipped, style.accent(), thin);

        String label = block > 1 ? "Period, in means of " + Numbers.fixed(block, 0) : "Period";
        NumberAxis periods = plots.axis(label, new Range(0.5, trace.size() + 0.5), canvas.width());
        if (periods.getTickUnit().getSize() < 1) {
            periods.setTickUnit(new NumberTickUnit(1, NumberFormat.getIntegerInstance(Locale.ROOT)));
        }
        CombinedDomainXYPlot both = new CombinedDomainXYPlot(periods);
        both.setGap(22);
        both.add(above, 3);
        both.add(below, 2);
        canvas.plot(
                both,
                List.of(
                        Canvas.Key.line("Cost", pale),
                        Canvas.Key.line("Mean cost so far", style.ink()),
                        Canvas.Key.line("Shipped", style.accent()),
                        Canvas.Key.line("Unmet demand", style.shortage())));
    }

    private static XYSeries means(List<PlayedPeriod> trace, int block, ToDoubleFunction<PlayedPeriod> figure) {
        return blocks(
                trace,
                block,
                k -> trace.subList(k * block, end(trace, block, k)).stream()
                        .mapToDouble(figure)
                        .average()
                        .orElse(0));
    }

    private static XYSeries runningMean(List<PlayedPeriod> trace, int block) {
        double[] sums =
                trace.stream().mapToDouble(period -> period.cost().total()).toArray();
        for (int period = 1; period < sums.length; period++) {
            sums[period] += sums[period - 1];
        }
        return blocks(trace, block, k -> sums[end(trace, block, k) - 1] / end(trace, block, k));
    }

    private static XYSeries blocks(List<PlayedPeriod> trace, int block, IntToDoubleFunction height) {
        return Plots.series((trace.size() + block - 1) / block, k -> end(trace, block, k), height);
    }

    private static int end(List<PlayedPeriod> trace, int block, int index) {
        return Math.min(trace.size(), (index + 1) * block);
    }
}
