package lateral.report.picture;

import java.awt.Color;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import lateral.report.internal.Numbers;
import lateral.report.internal.Wording;
import lateral.run.Cost;
import lateral.run.Result;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;

/** A stacked bar for each alternative, with its total at the end. */
record CostSplitChart(Result result) implements Drawing {
    private static final double HALF_BAR = 0.3;

    @Override
    public int preferredHeight(int width) {
        return 76 + 50 * Wording.alternatives(result).size();
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        Map<String, Cost> bars = Wording.alternatives(result);
        double longest = bars.values().stream().mapToDouble(Cost::total).max().orElse(0);
        double room = Math.max(100, canvas.width() - 180);
        double labelled = longest * (1 + canvas.widthOf(Numbers.cost(longest), style.bold()) / room);
        XYPlot plot =
                plots.plot(plots.names(List.copyOf(bars.keySet())), plots.axis("", DoubleStream.of(0, labelled), room));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        Map<String, Color> colors = Map.of(
                "Ordering", style.tint(style.ink(), 0.35),
                "Holding", style.surplus(),
                "Shortage", style.shortage(),
                "Transshipment", style.accent());
        Set<Canvas.Key> keys = new LinkedHashSet<>();
        int row = 0;
        for (Cost cost : bars.values()) {
            double end = 0;
            for (Map.Entry<String, Double> part :
                    Wording.parts(cost, result.command()).entrySet()) {
                Color color = colors.getOrDefault(part.getKey(), style.ink());
                keys.add(Canvas.Key.area(part.getKey(), color));
                if (part.getValue() > 0) {
                    XYIntervalSeries bar = new XYIntervalSeries("");
                    bar.add(row, row - HALF_BAR, row + HALF_BAR, end, end, end + part.getValue());
                    Plots.bars(plot, bar, color);
                    end += part.getValue();
                }
            }
            XYTextAnnotation total = new XYTextAnnotation("  " + Numbers.cost(cost.total()), row++, end);
            total.setTextAnchor(TextAnchor.CENTER_LEFT);
            total.setFont(style.bold());
            total.setPaint(style.ink());
            plot.addAnnotation(total);
        }
        canvas.plot(plot, List.copyOf(keys));
    }
}
