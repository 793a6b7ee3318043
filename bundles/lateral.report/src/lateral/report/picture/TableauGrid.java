package lateral.report.picture;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import lateral.report.internal.Numbers;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.Tableau;
import lateral.run.answer.WarehouseResult;
import org.jfree.chart.ui.TextAnchor;

/**
 * The transportation tableau: a row for each warehouse that can give, a column for each that needs, and their surplus
 * and shortage on the rim. Where not all fit, it shows the first, which are those that ship most.
 */
public final class TableauGrid implements Drawing {
    private static final double LEAST_CELL_WIDTH = 40;
    private static final double LEAST_CELL_HEIGHT = 28;
    private static final double HEADER = 28;
    private static final double SLANTED_HEADER = 76;
    private static final double FOOTER = 20;
    private static final double SLANT = Math.toRadians(-45);

    private final Tableau tableau;
    private final Map<String, Double> surpluses = new HashMap<>();
    private final Map<List<String>, Double> shipped = new HashMap<>();
    private final int decimals;
    private final int costDecimals;
    private final double largest;

    /** Where the cells are. The rim is row {@code rows} and column {@code columns}. */
    private record CellLayout(double left, double top, double cellWidth, double cellHeight, int rows, int columns) {
        Rectangle2D cell(int row, int column) {
            return new Rectangle2D.Double(left + column * cellWidth, top + row * cellHeight, cellWidth, cellHeight);
        }
    }

    public TableauGrid(Tableau tableau, Performance plan) {
        this.tableau = tableau;
        plan.warehouses().forEach(warehouse -> surpluses.put(warehouse.name(), warehouse.surplus()));
        plan.flows().forEach(flow -> shipped.put(List.of(flow.from(), flow.to()), flow.quantity()));
        decimals = Numbers.quantityDecimals(
                plan.warehouses().stream().mapToDouble(WarehouseResult::surplus).toArray());
        costDecimals = Numbers.costDecimals(
                plan.flows().stream().mapToDouble(Flow::unitCost).toArray());
        largest = plan.flows().stream().mapToDouble(Flow::quantity).max().orElse(0);
    }

    @Override
    public int preferredHeight(int width) {
        int rows = Math.min(24, tableau.senders().size()) + 1;
        return (int)
                ((tableau.receivers().size() > 6 ? SLANTED_HEADER : HEADER) + FOOTER + rows * (rows > 8 ? 34 : 52));
    }

    @Override
    public int heightIn(int width, int room) {
        return preferredHeight(width);
    }

    @Override
    public List<String> names() {
        return List.copyOf(surpluses.keySet());
    }

    @Override
    public void draw(Canvas canvas) {
        Style style = canvas.style();
        double left = 14
                + Math.min(
                        canvas.width() / 5,
                        widest(canvas, Stream.concat(tableau.senders().stream(), Stream.of("Shortage"))));
        double room = canvas.width() - left - 8;
        double needed = Math.max(LEAST_CELL_WIDTH, canvas.widthOf(Numbers.fixed(largest, decimals), style.bold()) + 10);
        int columns = fitting(tableau.receivers().size(), room / needed);
        double cellWidth = Math.min(150, room / (columns + 1));
        boolean slanted =
                columns > 6 && widest(canvas, tableau.receivers().stream().limit(columns)) > cellWidth - 4;
        double top = slanted ? SLANTED_HEADER : HEADER;
        int rows = fitting(tableau.senders().size(), (canvas.height() - top - FOOTER) / LEAST_CELL_HEIGHT);
        CellLayout grid = new CellLayout(
                left, top, cellWidth, Math.min(56, (canvas.height() - top - FOOTER) / (rows + 1)), rows, columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                drawRoute(canvas, grid.cell(row, column), row, column);
            }
        }
        drawSenders(canvas, grid);
        drawReceivers(canvas, grid, slanted);
        if (!tableau.complete()
                || rows < tableau.senders().size()
                || columns < tableau.receivers().size()) {
            canvas.footnote(
                    "Only the warehouses with the largest shipments fit here. The table of shipments has them all.");
        }
    }

    private void drawRoute(Canvas canvas, Rectangle2D cell, int row, int column) {
        Style style = canvas.style();
        OptionalDouble unitCost = tableau.unitCosts().get(row).get(column);
        double quantity = shipped.getOrDefault(
                List.of(tableau.senders().get(row), tableau.receivers().get(column)), 0.0);
        tile(
                canvas,
                cell,
                quantity > 0
                        ? style.tint(style.accent(), 0.16 + 0.3 * quantity / largest)
                        : style.tint(style.ink(), 0.04));
        String cost = unitCost.isPresent() ? Numbers.fixed(unitCost.getAsDouble(), costDecimals) : "–";
        canvas.text(
                canvas.fitted(cost, style.small(), cell.getWidth() - 6),
                cell.getMaxX() - 4,
                cell.getY() + 3,
                TextAnchor.TOP_RIGHT,
                style.small(),
                style.tint(style.ink(), quantity > 0 ? 0.8 : 0.55));
        if (quantity > 0) {
            canvas.text(
                    Numbers.fixed(quantity, decimals),
                    cell.getCenterX(),
                    cell.getCenterY() + (cell.getHeight() < 44 ? 6 : 2),
                    TextAnchor.CENTER,
                    style.bold(),
                    style.ink());
        }
    }

    private void drawSenders(Canvas canvas, CellLayout grid) {
        Style style = canvas.style();
        for (int row = 0; row < grid.rows(); row++) {
            String name = tableau.senders().get(row);
            Rectangle2D rim = grid.cell(row, grid.columns());
            canvas.text(
                    canvas.fitted(name, style.font(), grid.left() - 12),
                    grid.left() - 8,
                    rim.getCenterY(),
                    TextAnchor.CENTER_RIGHT,
                    style.font(),
                    style.ink());
            drawRim(canvas, rim, surpluses.getOrDefault(name, 0.0), style.surplus());
        }
        canvas.text(
                "Surplus",
                grid.cell(0, grid.columns()).getCenterX(),
                grid.top() - 6,
                TextAnchor.BOTTOM_CENTER,
                style.font(),
                style.muted());
    }

    private void drawReceivers(Canvas canvas, CellLayout grid, boolean slanted) {
        Style style = canvas.style();
        for (int column = 0; column < grid.columns(); column++) {
            String name = tableau.receivers().get(column);
            Rectangle2D rim = grid.cell(grid.rows(), column);
            AffineTransform upright = canvas.graphics().getTransform();
            canvas.graphics().rotate(slanted ? SLANT : 0, rim.getCenterX(), grid.top() - 6);
            canvas.text(
                    canvas.fitted(name, style.font(), slanted ? SLANTED_HEADER + 8 : grid.cellWidth() - 4),
                    rim.getCenterX(),
                    grid.top() - 6,
                    slanted ? TextAnchor.CENTER_LEFT : TextAnchor.BOTTOM_CENTER,
                    style.font(),
                    style.ink());
            canvas.graphics().setTransform(upright);
            drawRim(canvas, rim, -surpluses.getOrDefault(name, 0.0), style.shortage());
        }
        canvas.text(
                "Shortage",
                grid.left() - 8,
                grid.cell(grid.rows(), 0).getCenterY(),
                TextAnchor.CENTER_RIGHT,
                style.font(),
                style.muted());
    }

    private void drawRim(Canvas canvas, Rectangle2D cell, double quantity, Color color) {
        tile(canvas, cell, canvas.style().tint(color, 0.22));
        canvas.text(
                Numbers.fixed(Math.max(0, quantity), decimals),
                cell.getCenterX(),
                cell.getCenterY(),
                TextAnchor.CENTER,
                canvas.style().font(),
                canvas.style().ink());
    }

    private static void tile(Canvas canvas, Rectangle2D cell, Color color) {
        canvas.fill(
                new Rectangle2D.Double(cell.getX() + 1, cell.getY() + 1, cell.getWidth() - 2, cell.getHeight() - 2),
                color);
    }

    /** How many rows or columns to show where there is room for so many cells, one of which is the rim. */
    private static int fitting(int wanted, double cells) {
        return Math.min(wanted, Math.max(1, (int) cells - 1));
    }

    private static double widest(Canvas canvas, Stream<String> names) {
        return names.mapToDouble(name -> canvas.widthOf(name, canvas.style().font()))
                .max()
                .orElse(0);
    }
}
