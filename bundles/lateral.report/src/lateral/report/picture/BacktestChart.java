package lateral.report.picture;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.backtest.Strategy;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYSeries;

/**
 * What the plan has saved against some baselines as the periods pass, above the forecast and the real demand.
 *
 * @param baselines with their labels, in the order of the legend
 */
public record BacktestChart(List<TestedPeriod> trace, Map<Strategy, String> baselines) implements Drawing {
    @Override
    public int preferredHeight(int width) {
        return Math.max(380, Math.min(620, width / 2));
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        List<XYSeries> savings =
                baselines.keySet().stream().map(this::savedSoFar).toList();
        XYPlot above = plots.plot(
                null,
                plots.axis(
                        "Saved so far",
                        DoubleStream.concat(DoubleStream.of(0), Plots.heights(savings)),
                        canvas.height() / 2));
        List<Canvas.Key> keys = new ArrayList<>();
        for (String label : baselines.values()) {
            Color color = style.hues().get(1 + keys.size());
            Plots.line(above, savings.get(keys.size()), color, 2);
            keys.add(Canvas.Key.line(label, color));
        }

        XYSeries demand = Plots.series(
                trace.size(), period -> period, period -> trace.get(period).demand());
        XYSeries forecast = Plots.series(
                trace.size(), period -> period, period -> trace.get(period).forecast());
        XYPlot below =
                plots.plot(null, plots.axis("Units", Plots.heights(List.of(demand, forecast)), canvas.height() / 2));
        Color pale = style.tint(style.ink(), 0.42);
        Plots.line(below, demand, pale, 1.8);
        Plots.line(below, forecast, style.accent(), 1.1);
        keys.add(Canvas.Key.line("Demand", pale));
        keys.add(Canvas.Key.line("Expected demand", style.accent()));

        CombinedDomainXYPlot both = new CombinedDomainXYPlot(plots.periods(
                trace.stream()
                        .map(period -> canvas.fitted(period.label(), style.font(), Plots.POINTS_PER_TICK))
                        .toList(),
                canvas.width()));
        both.setGap(22);
        both.add(above, 1);
        both.add(below, 1);
        canvas.plot(both, keys);
    }

    private XYSeries savedSoFar(Strategy baseline) {
        double[] saved = trace.stream()
                .mapToDouble(period -> period.costOf(baseline) - period.cost().total())
                .toArray();
        for (int period = 1; period < saved.length; period++) {
            saved[period] += saved[period - 1];
        }
        return Plots.series(saved.length, period -> period, period -> saved[period]);
    }
}
