package lateral.report.picture;

import java.awt.Color;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import lateral.report.document.CostPart;
import lateral.report.internal.Numbers;
import lateral.run.Cost;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;

/** A stacked bar for each alternative, with its total at the end. */
public record CostSplitChart(Map<String, Cost> bars, List<CostPart> parts) implements Drawing {
    private static final double HALF_BAR = 0.3;

    @Override
    public int preferredHeight(int width) {
        return 76 + 50 * bars.size();
    }

    @Override
    public int heightIn(int width, int room) {
        return preferredHeight(width);
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        double longest = bars.values().stream().mapToDouble(Cost::total).max().orElse(0);
        double room = Math.max(100, canvas.width() - 180);
        double labelled = longest * (1 + canvas.widthOf(Numbers.cost(longest), style.bold()) / room);
        XYPlot plot =
                plots.plot(plots.names(List.copyOf(bars.keySet())), plots.axis("", DoubleStream.of(0, labelled), room));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        Set<Canvas.Key> keys = new LinkedHashSet<>();
        int row = 0;
        for (Cost cost : bars.values()) {
            double end = 0;
            for (CostPart part : parts) {
                Color color = color(part, style);
                keys.add(Canvas.Key.area(part.label(), color));
                if (part.of(cost) > 0) {
                    XYIntervalSeries bar = new XYIntervalSeries("");
                    bar.add(row, row - HALF_BAR, row + HALF_BAR, end, end, end + part.of(cost));
                    Plots.bars(plot, bar, color);
                    end += part.of(cost);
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

    private static Color color(CostPart part, Style style) {
        return switch (part) {
            case ORDERING -> style.tint(style.ink(), 0.35);
            case HOLDING -> style.surplus();
            case SHORTAGE -> style.shortage();
            case TRANSSHIPMENT -> style.accent();
        };
    }
}
