package lateral.report.picture;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.run.task.DemandOutlook.PastDemand;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;

/** One warehouse's demand in all past periods. A long history is pale, under a line of its moving mean. */
public record HistoryChart(PastDemand past) implements Drawing {
    /** Up to so many periods can be followed one by one. */
    private static final int MOST_PLAIN = 120;

    /** The moving mean spans whole weeks of days, so that their pattern cancels, and about this share of the history. */
    private static final int WEEK = 7;

    private static final double SMOOTHED_SHARE = 0.025;

    @Override
    public List<String> names() {
        return past.periods().subList(0, 1);
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        double[] demand = past.demand();
        XYPlot plot = plots.plot(
                plots.periods(past.periods().stream().map(Wording::printable).toList(), canvas.width()),
                plots.axis("", DoubleStream.concat(DoubleStream.of(0), Arrays.stream(demand)), canvas.height()));
        // The first period's label is centred on the axis, and needs room to the left of it.
        double widest = canvas.widthOf(Numbers.fixed(plot.getRangeAxis().getUpperBound(), 1), style.font());
        plot.getRangeAxis()
                .setFixedDimension(Math.max(
                        widest + 6, Math.min(60, canvas.widthOf(past.periods().get(0), style.font()) / 2)));
        boolean plain = demand.length <= MOST_PLAIN;
        Color color = plain ? style.accent() : style.tint(style.accent(), 0.35);
        // A line breaks at NaN, where demand is unknown.
        XYSeries all = new XYSeries("", false, true);
        for (int period = 0; period < demand.length; period++) {
            all.add(period, demand[period], false);
        }
        Plots.line(plot, all, color, plain ? 1.5 : 0.8);
        if (plain) {
            canvas.plot(plot, List.of(Canvas.Key.line("Demand", color)));
            return;
        }
        int span = WEEK * (int) Math.max(1, Math.round(SMOOTHED_SHARE * demand.length / WEEK));
        XYSeries means = new XYSeries("", false, true);
        for (int start = 0; start + span <= demand.length; start += Math.max(1, span / WEEK)) {
            double mean = Arrays.stream(demand, start, start + span)
                    .filter(Double::isFinite)
                    .average()
                    .orElse(Double.NaN);
            means.add(start + (span - 1) / 2.0, mean, false);
        }
        Plots.line(plot, means, style.accent(), 1.8);
        canvas.plot(
                plot,
                List.of(
                        Canvas.Key.line("Demand", color),
                        Canvas.Key.line("Mean of " + span + " periods", style.accent())));
    }
}
