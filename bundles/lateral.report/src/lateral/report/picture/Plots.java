package lateral.report.picture;

import java.awt.Color;
import java.awt.Shape;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lateral.report.internal.Wording;
import org.eclipse.jdt.annotation.Nullable;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** JFreeChart's parts in the house style: quiet axes, few grid lines, and numbers that ignore the locale. */
final class Plots {
    static final double POINTS_PER_TICK = 90;

    static {
        // The workaround draws upright axis labels as outlines, which nobody can search or read aloud.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
    }

    private final Style style;

    Plots(Style style) {
        this.style = style;
    }

    XYPlot plot(@Nullable ValueAxis domain, ValueAxis range) {
        XYPlot plot = new XYPlot(null, domain, range, null);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(style.grid());
        plot.setRangeGridlineStroke(Style.line(1));
        return plot;
    }

    /** An axis that covers the values with a little air, and below zero with just enough for a mark on it. */
    NumberAxis axis(String label, DoubleStream values, double length) {
        DoubleSummaryStatistics extent = values.filter(Double::isFinite).summaryStatistics();
        double low = extent.getCount() == 0 ? 0 : extent.getMin();
        double high = extent.getCount() == 0 ? 0 : extent.getMax();
        double air = Math.max(0.04 * (high - low), 1e-4 * Math.max(Math.abs(low), Math.abs(high)));
        air = air > 1e-12 ? air : 1;
        return axis(label, new Range(low >= 0 ? Math.max(-air / 4, low - air) : low - air, high + air), length);
    }

    NumberAxis axis(String label, Range range, double length) {
        NumberAxis axis = styled(new NumberAxis(label.isEmpty() ? null : Wording.printable(label)));
        axis.setRange(range);
        double step = roundStep(range.getLength() / Math.max(4, length / POINTS_PER_TICK));
        axis.setTickUnit(new NumberTickUnit(
                step, new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        return axis;
    }

    /** An axis along which periods are numbered from 0, with the labels of as many as there is room for. */
    SymbolAxis periods(List<String> labels, double length) {
        SymbolAxis axis = styled(new SymbolAxis(null, labels.toArray(String[]::new)));
        axis.setRange(-0.5, labels.size() - 0.5);
        axis.setTickUnit(new NumberTickUnit(Math.ceil(labels.size() * 1.5 * POINTS_PER_TICK / length)));
        axis.setGridBandsVisible(false);
        return axis;
    }

    /** An axis with a name at each whole number, the first at the top. */
    SymbolAxis names(List<String> names) {
        SymbolAxis axis = styled(new SymbolAxis(null, names.toArray(String[]::new)));
        axis.setRange(-0.5, names.size() - 0.5);
        axis.setTickUnit(new NumberTickUnit(1));
        axis.setInverted(true);
        axis.setGridBandsVisible(false);
        axis.setAxisLineVisible(false);
        axis.setTickLabelPaint(style.ink());
        axis.setTickLabelInsets(new RectangleInsets(0, 2, 0, 8));
        return axis;
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is not far below the given step. */
    static double roundStep(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> 1.4 * factor * power >= step)
                        .findFirst()
                        .orElse(10);
    }

    /** Adds a layer above those that the plot has. */
    static void add(XYPlot plot, XYDataset data, XYItemRenderer renderer) {
        int layer = plot.getDataset() == null ? 0 : plot.getDatasetCount();
        plot.setDataset(layer, data);
        plot.setRenderer(layer, renderer);
    }

    static void marks(XYPlot plot, XYSeries points, Canvas.Key key) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, key.shape());
        renderer.setSeriesPaint(0, key.color());
        renderer.setDrawOutlines(false);
        add(plot, new XYSeriesCollection(points), renderer);
    }

    static void line(XYPlot plot, XYSeries points, Color color, double thickness) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, points.getItemCount() <= 30);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesShape(0, Style.dot(thickness + 1));
        renderer.setSeriesPaint(0, color);
        renderer.setSeriesStroke(0, Style.line(thickness));
        renderer.setDrawOutlines(false);
        add(plot, new XYSeriesCollection(points), renderer);
    }

    /** Bars that float: each item has a stretch on both axes. */
    static void bars(XYPlot plot, XYIntervalSeries bars, Color color) {
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(bars);
        XYBarRenderer renderer = new XYBarRenderer();
        renderer.setUseYInterval(true);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        renderer.setSeriesPaint(0, color);
        add(plot, data, renderer);
    }

    /** Leaves out the points whose y is NaN. */
    static XYSeries series(int count, IntToDoubleFunction x, IntToDoubleFunction y) {
        XYSeries series = new XYSeries("", false, true);
        IntStream.range(0, count)
                .filter(k -> Double.isFinite(y.applyAsDouble(k)))
                .forEach(k -> series.add(x.applyAsDouble(k), y.applyAsDouble(k), false));
        return series;
    }

    static DoubleStream heights(Collection<XYSeries> series) {
        return series.stream().flatMapToDouble(each -> DoubleStream.of(each.getMinY(), each.getMaxY()));
    }

    static Shape ring(double radius) {
        return Style.line(1.6).createStrokedShape(Style.dot(radius));
    }

    private <A extends ValueAxis> A styled(A axis) {
        axis.setLabelFont(style.font());
        axis.setLabelPaint(style.muted());
        axis.setTickLabelFont(style.font());
        axis.setTickLabelPaint(style.muted());
        axis.setTickLabelInsets(new RectangleInsets(5, 4, 3, 6));
        axis.setTickMarksVisible(false);
        axis.setAxisLinePaint(style.rule());
        axis.setAxisLineStroke(Style.line(1));
        return axis;
    }
}
