package lateral.report.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.report.internal.Numbers;
import lateral.run.review.Band;
import lateral.run.review.NumberRow;
import lateral.run.review.Review;
import lateral.run.review.StockReview;
import org.jfree.chart.ui.TextAnchor;

/** A small chart for each of some warehouses: past sales, and then the forecast and the projected stock with their ranges. */
public record StockChart(List<StockPanel> panels) implements Drawing {
    private static final int LEAST_WIDTH = 300;
    private static final int PANEL_HEIGHT = 170;

    // Room for the name, the periods' labels and the scale.
    private static final int TOP = 28;
    private static final int BOTTOM = 30;
    private static final int LEFT = 48;

    /** @param site one of the review's */
    public record StockPanel(String title, Review review, StockReview site) {}

    @Override
    public int preferredHeight(int width) {
        return Canvas.LEGEND_HEIGHT + rows(width) * (rows(width) == 1 ? 3 * PANEL_HEIGHT / 2 : PANEL_HEIGHT);
    }

    /** The panels cannot shrink, so a window scrolls instead. */
    @Override
    public int heightIn(int width, int room) {
        return preferredHeight(width);
    }

    @Override
    public List<String> names() {
        return panels.stream().map(StockPanel::title).toList();
    }

    private int rows(double width) {
        int most = Math.max(1, (int) width / LEAST_WIDTH);
        return (panels.size() + most - 1) / most;
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        double top = canvas.legend(List.of(
                Canvas.Key.line("Sales", style.muted()),
                Canvas.Key.line("Forecast", style.accent()),
                Canvas.Key.line("Stock at the end of each period", style.surplus())));
        int rows = rows(canvas.width());
        int columns = (panels.size() + rows - 1) / rows;
        double width = canvas.width() / columns;
        double height = (canvas.height() - top) / rows;
        for (int k = 0; k < panels.size(); k++) {
            draw(
                    canvas,
                    panels.get(k),
                    new Rectangle2D.Double(
                            k % columns * width + LEFT,
                            top + k / columns * height + TOP,
                            width - LEFT - 14,
                            height - TOP - BOTTOM));
        }
    }

    private static void draw(Canvas canvas, StockPanel panel, Rectangle2D area) {
        Style style = canvas.style();
        StockReview site = panel.site();
        Band stock = site.projected().orElse(site.forecast());
        int past = site.sales().size();
        // The period before the one to plan closes with today's stock.
        int first = Math.max(1, past);
        double today = Math.max(0, site.stock());
        double highest = Stream.of(site.sales(), site.forecast().high(), stock.high(), stock.mean())
                .flatMapToDouble(row -> IntStream.range(0, row.size()).mapToDouble(row::get))
                .filter(Double::isFinite)
                .reduce(today, Math::max);
        double unit = highest > 0 ? Plots.roundStep(highest / 5) : 1;
        double most = unit * Math.max(1, Math.ceil(highest / unit));
        double step = area.getWidth() / Math.max(1, first + stock.size() - 1);
        DoubleUnaryOperator y = units -> area.getMaxY() - units / most * area.getHeight();
        double start = area.getX() + first * step;

        String title = canvas.fitted(panel.title(), style.bold(), area.getWidth());
        canvas.text(title, area.getX(), area.getY() - 9, TextAnchor.BOTTOM_LEFT, style.bold(), style.ink());
        for (double units : new double[] {0, most}) {
            double height = y.applyAsDouble(units);
            canvas.outline(
                    new Line2D.Double(area.getX(), height, area.getMaxX(), height),
                    units == 0 ? style.rule() : style.grid(),
                    1);
            label(
                    canvas,
                    Numbers.fixed(units, most < 5 ? Numbers.quantityDecimals(units) : 0),
                    area.getX() - 6,
                    height,
                    TextAnchor.CENTER_RIGHT);
        }
        canvas.outline(new Line2D.Double(start, area.getY(), start, area.getMaxY() + 4), style.rule(), 1);
        String planned =
                canvas.fitted(panel.review().comingPeriods().labels().get(0), style.small(), area.getWidth() / 3);
        label(canvas, planned, start, area.getMaxY() + 5, TextAnchor.TOP_CENTER);
        if (past * step > area.getWidth() / 2) {
            String oldest =
                    canvas.fitted(panel.review().pastPeriods().labels().get(0), style.small(), area.getWidth() / 3);
            label(canvas, oldest, area.getX(), area.getMaxY() + 5, TextAnchor.TOP_LEFT);
        }

        canvas.fill(band(site.forecast(), start, step, y), Style.translucent(style.accent(), 0.18));
        site.projected()
                .ifPresent(range -> canvas.fill(band(range, start, step, y), Style.translucent(style.surplus(), 0.18)));
        line(canvas, site.sales(), area.getX(), step, y, style.muted());
        line(canvas, site.forecast().mean(), start, step, y, style.accent());
        line(
                canvas,
                NumberRow.of(today, site.projected().isPresent() ? stock.mean().get(0) : Double.NaN),
                start - step,
                step,
                y,
                style.surplus());
        site.projected().ifPresent(range -> line(canvas, range.mean(), start, step, y, style.surplus()));
    }

    private static Path2D band(Band band, double start, double step, DoubleUnaryOperator y) {
        Path2D shape = new Path2D.Double();
        shape.moveTo(start, y.applyAsDouble(band.low().get(0)));
        for (int k = 0; k < band.size(); k++) {
            shape.lineTo(start + k * step, y.applyAsDouble(band.high().get(k)));
        }
        for (int k = band.size() - 1; k >= 0; k--) {
            shape.lineTo(start + k * step, y.applyAsDouble(band.low().get(k)));
        }
        return shape;
    }

    /** It breaks where a value is unknown. */
    private static void line(
            Canvas canvas, NumberRow row, double start, double step, DoubleUnaryOperator y, Color color) {
        Path2D line = new Path2D.Double();
        for (int k = 0; k < row.size(); k++) {
            double x = start + k * step;
            double height = y.applyAsDouble(row.get(k));
            if (Double.isNaN(height)) {
                continue;
            }
            if (k > 0 && !Double.isNaN(row.get(k - 1))) {
                line.lineTo(x, height);
            } else {
                line.moveTo(x, height);
            }
            canvas.fill(AffineTransform.getTranslateInstance(x, height).createTransformedShape(Style.dot(1.6)), color);
        }
        canvas.outline(line, color, 1.4);
    }

    private static void label(Canvas canvas, String text, double x, double y, TextAnchor anchor) {
        canvas.text(text, x, y, anchor, canvas.style().small(), canvas.style().muted());
    }
}
