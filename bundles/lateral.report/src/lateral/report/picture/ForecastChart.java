package lateral.report.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import lateral.report.internal.Numbers;
import lateral.run.ForecastSummary;
import lateral.run.ForecastSummary.WarehouseForecast;
import org.jfree.chart.ui.TextAnchor;

/** A small chart for each warehouse: its recent demand, and beside that its forecast with the range. */
public record ForecastChart(ForecastSummary forecast) implements Drawing {
    private static final int MOST_PANELS = 60;
    private static final int LEAST_WIDTH = 270;
    private static final int PANEL_HEIGHT = 150;

    /** Room for the name, the periods' labels, and the figures of the range. */
    private static final int TOP = 26;

    private static final int BOTTOM = 30;
    private static final int RIGHT = 62;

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
        return shown().stream().map(WarehouseForecast::name).toList();
    }

    private List<WarehouseForecast> shown() {
        return forecast.warehouses().size() <= MOST_PANELS
                ? forecast.warehouses()
                : forecast.warehouses().stream()
                        .sorted(Comparator.comparingDouble(WarehouseForecast::mean)
                                .reversed())
                        .limit(MOST_PANELS)
                        .toList();
    }

    private int rows(double width) {
        int most = Math.max(1, (int) width / LEAST_WIDTH);
        return (shown().size() + most - 1) / most;
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        double top = canvas.legend(List.of(
                Canvas.Key.line("Demand", style.muted()),
                new Canvas.Key("Forecast for " + forecast.period(), Style.dot(4), style.accent()),
                Canvas.Key.area("Its " + Numbers.fixed(100 * forecast.coverage(), 0) + "% range", band(style))));
        List<WarehouseForecast> shown = shown();
        int rows = rows(canvas.width());
        int columns = (shown.size() + rows - 1) / rows;
        double width = canvas.width() / columns;
        double height = (canvas.height() - top) / rows;
        for (int panel = 0; panel < shown.size(); panel++) {
            draw(
                    canvas,
                    shown.get(panel),
                    new Rectangle2D.Double(
                            panel % columns * width + 8,
                            top + panel / columns * height + TOP,
                            width - 8 - RIGHT,
                            height - TOP - BOTTOM));
        }
        if (shown.size() < forecast.warehouses().size()) {
            canvas.footnote("The " + MOST_PANELS + " largest of "
                    + Numbers.count(forecast.warehouses().size(), "warehouse"));
        }
    }

    private void draw(Canvas canvas, WarehouseForecast warehouse, Rectangle2D area) {
        Style style = canvas.style();
        double most = Math.max(
                Math.max(warehouse.high(), warehouse.mean()),
                warehouse.recent().stream()
                        .flatMapToDouble(OptionalDouble::stream)
                        .max()
                        .orElse(0));
        DoubleUnaryOperator y = demand -> area.getMaxY() - (most > 0 ? demand / most : 0) * area.getHeight();
        canvas.text(
                canvas.fitted(warehouse.name(), style.bold(), area.getWidth()),
                area.getX(),
                area.getY() - 8,
                TextAnchor.BOTTOM_LEFT,
                style.bold(),
                style.ink());
        canvas.outline(new Line2D.Double(area.getX(), area.getMaxY(), area.getMaxX(), area.getMaxY()), style.rule(), 1);
        label(canvas, forecast.recentPeriods().get(0), area.getX(), area, TextAnchor.TOP_LEFT);
        label(canvas, forecast.period(), area.getMaxX(), area, TextAnchor.TOP_RIGHT);
        drawRecent(canvas, warehouse.recent(), area, y);

        double x = area.getMaxX() - 5;
        double high = y.applyAsDouble(warehouse.high());
        double mean = y.applyAsDouble(warehouse.mean());
        double low = y.applyAsDouble(warehouse.low());
        canvas.fill(new RoundRectangle2D.Double(x - 5, high, 10, low - high, 3, 3), band(style));
        dot(canvas, x, mean, 3.5, style.accent());
        int decimals = warehouse.high() >= 20 ? 0 : Numbers.quantityDecimals(warehouse.mean());
        canvas.text(
                Numbers.fixed(warehouse.mean(), decimals),
                x + 10,
                mean,
                TextAnchor.CENTER_LEFT,
                style.bold(),
                style.accent());
        if (warehouse.high() > warehouse.mean() && warehouse.mean() > warehouse.low()) {
            canvas.text(
                    Numbers.fixed(warehouse.high(), decimals),
                    x + 10,
                    Math.min(high, mean - 13),
                    TextAnchor.CENTER_LEFT,
                    style.small(),
                    style.muted());
            canvas.text(
                    Numbers.fixed(warehouse.low(), decimals),
                    x + 10,
                    Math.max(low, mean + 13),
                    TextAnchor.CENTER_LEFT,
                    style.small(),
                    style.muted());
        }
    }

    /** The line breaks where demand is unknown. */
    private static void drawRecent(
            Canvas canvas, List<OptionalDouble> recent, Rectangle2D area, DoubleUnaryOperator y) {
        Path2D line = new Path2D.Double();
        double step = (area.getWidth() - 22) / Math.max(1, recent.size() - 1);
        for (int period = 0; period < recent.size(); period++) {
            if (recent.get(period).isPresent()) {
                double x = area.getX() + 2 + period * step;
                double height = y.applyAsDouble(recent.get(period).getAsDouble());
                if (period > 0 && recent.get(period - 1).isPresent()) {
                    line.lineTo(x, height);
                } else {
                    line.moveTo(x, height);
                }
                dot(canvas, x, height, 1.5, canvas.style().muted());
            }
        }
        canvas.outline(line, canvas.style().muted(), 1.1);
    }

    private static void label(Canvas canvas, String period, double x, Rectangle2D area, TextAnchor anchor) {
        Style style = canvas.style();
        canvas.text(
                canvas.fitted(period, style.small(), area.getWidth() / 2 - 4),
                x,
                area.getMaxY() + 4,
                anchor,
                style.small(),
                style.muted());
    }

    private static void dot(Canvas canvas, double x, double y, double radius, Color color) {
        canvas.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(Style.dot(radius)), color);
    }

    private static Color band(Style style) {
        return style.tint(style.accent(), 0.3);
    }
}
