package lateral.report.picture;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYIntervalSeries;

/** A bar for each change: to the right for a rise, and to the left for a fall. */
public record ChangeChart(List<NamedChange> changes) implements Drawing {
    private static final double HALF_BAR = 0.3;

    public record NamedChange(String name, double units) {}

    @Override
    public int preferredHeight(int width) {
        return 100 + 26 * changes.size();
    }

    @Override
    public int heightIn(int width, int room) {
        return preferredHeight(width);
    }

    @Override
    public List<String> names() {
        return changes.stream().map(NamedChange::name).toList();
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        Plots plots = new Plots(style);
        XYPlot plot = plots.plot(
                plots.names(names().stream()
                        .map(name -> canvas.fitted(name, style.font(), canvas.width() / 4))
                        .toList()),
                plots.axis(
                        "Units",
                        DoubleStream.concat(DoubleStream.of(0), changes.stream().mapToDouble(NamedChange::units)),
                        canvas.width()));
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        XYIntervalSeries rises = new XYIntervalSeries("");
        XYIntervalSeries falls = new XYIntervalSeries("");
        for (int row = 0; row < changes.size(); row++) {
            double units = changes.get(row).units();
            (units > 0 ? rises : falls)
                    .add(row, row - HALF_BAR, row + HALF_BAR, units, Math.min(0, units), Math.max(0, units));
        }
        Plots.bars(plot, rises, style.accent());
        Plots.bars(plot, falls, style.shortage());
        canvas.plot(
                plot, List.of(Canvas.Key.area("Higher", style.accent()), Canvas.Key.area("Lower", style.shortage())));
    }
}
