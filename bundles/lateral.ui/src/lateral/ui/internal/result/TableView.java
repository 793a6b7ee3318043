package lateral.ui.internal.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lateral.report.document.Cell;
import lateral.report.page.ProductReport;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A table that sorts, filters and leads to the source. It is virtual, so a million rows open as fast as ten. */
final class TableView implements Exhibit {
    /** Beside other things a table shows this many rows; with fewer than that, it needs no filter. */
    private static final int FEW_ROWS = 10;

    private static final int ROWS_MEASURED = 1000;
    private static final int CELL_PADDING = 26;

    private final TableRows rows;
    private final int length;
    private final Table grid;
    private final Text filter;
    private final Optional<Consumer<String>> productOpener;

    TableView(
            Composite parent,
            lateral.report.document.Table table,
            Look look,
            Exports exports,
            Optional<Consumer<String>> productOpener) {
        this.productOpener = productOpener.filter(opener -> ProductReport.listsProducts(table));
        rows = new TableRows(table);
        length = rows.count();
        Composite section = look.row(parent, 1);
        Composite heading = look.row(section, 2);
        Composite titles = look.row(heading, 2);
        GridDataFactory.swtDefaults().applyTo(look.text(titles, table.title(), look.bold, look.ink));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(titles);
        Control hint = look.text(titles, hint(table), look.plain, look.muted);
        int titlesWidth = titles.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        section.addListener(SWT.Resize, event -> {
            if (hint.getVisible() != section.getSize().x >= titlesWidth) {
                Look.setShown(hint, !hint.getVisible());
            }
        });
        Composite tools = look.toolBar(heading);
        Look.wrapWhenNarrow(section, heading, tools, titlesWidth);
        filter = look.searchField(tools, "Filter");
        showFilter(length > FEW_ROWS);
        look.tool(tools, Icons.COPY, "Copy", "Copy the selected rows, or all of them, for a spreadsheet", this::copy);
        look.tool(tools, Icons.EXPORT, "CSV", "Save the rows as CSV", () -> exports.table(rows.excerpt()));

        grid = look.dress(new Table(section, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION));
        grid.setHeaderVisible(true);
        grid.setScrollbarsMode(SWT.NONE);
        grid.setHeaderBackground(look.card);
        grid.setHeaderForeground(look.muted);
        addColumns(table.columns(), look);
        grid.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index, look));
        grid.addListener(SWT.DefaultSelection, event -> followRow());
        grid.setItemCount(length);
        filter.addListener(SWT.Modify, event -> {
            rows.filter(filter.getText());
            refill();
        });
        filter.addListener(SWT.DefaultSelection, event -> grid.setFocus());
    }

    @Override
    public Control body() {
        return grid;
    }

    @Override
    public int heightFor(int width, int room, boolean alone) {
        int few = grid.getHeaderHeight() + grid.getItemHeight() * Math.min(length, FEW_ROWS) + grid.getItemHeight() / 2;
        return alone ? Math.max(room, few / 3) : few;
    }

    @Override
    public void copy() {
        Exports.toClipboard(rows.excerpt(grid.getSelectionIndices()));
    }

    private String hint(lateral.report.document.Table table) {
        if (productOpener.isPresent()) {
            return "Double-click a product to open it.";
        }
        return table.rows().stream()
                        .limit(FEW_ROWS)
                        .anyMatch(row -> row.source().isPresent())
                ? "Double-click a row to see its source."
                : "";
    }

    void find() {
        showFilter(true);
        filter.getParent().getParent().getParent().layout(true, true);
        filter.setFocus();
        filter.selectAll();
    }

    private void showFilter(boolean shown) {
        filter.setVisible(shown);
        ((RowData) filter.getLayoutData()).exclude = !shown;
    }

    private void addColumns(List<lateral.report.document.Table.Column> columns, Look look) {
        GC measure = new GC(grid);
        measure.setFont(look.bold);
        for (int at = 0; at < columns.size(); at++) {
            int index = at;
            TableColumn column = new TableColumn(grid, columns.get(at).numeric() ? SWT.RIGHT : SWT.LEFT);
            String title = columns.get(at).title();
            column.setText(Workbench.literal(title));
            column.setWidth(
                    CELL_PADDING + Math.max(measure.textExtent(title).x, measure.textExtent(longestText(at)).x));
            column.addListener(SWT.Selection, event -> sortBy(index));
        }
        measure.dispose();
        // GTK stretches the last column, which would push its numbers far from the others.
        new TableColumn(grid, SWT.NONE).setWidth(CELL_PADDING);
    }

    private String longestText(int column) {
        return IntStream.concat(IntStream.range(0, length).limit(ROWS_MEASURED), IntStream.of(length - 1))
                .filter(index -> index >= 0)
                .mapToObj(index -> rows.get(index).cells().get(column).text())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private void fill(TableItem item, int index, Look look) {
        if (index >= rows.count()) {
            return; // The row is about to be removed.
        }
        item.setText(rows.get(index).cells().stream().map(Cell::text).toArray(String[]::new));
        item.setFont(rows.isTotal(index) ? look.bold : look.plain);
        item.setBackground(index % 2 == 1 ? look.tint(look.ink, 0.03) : look.background);
    }

    private void sortBy(int column) {
        rows.sortBy(column);
        grid.setSortColumn(grid.getColumn(column));
        grid.setSortDirection(rows.isDescending() ? SWT.DOWN : SWT.UP);
        refill();
    }

    /**
     * When the row with GTK's cursor is removed, the cursor moves on, and SWT makes an item for a row that is going too. Its
     * next use, as by a change of theme, kills the process. So the cursor waits in the first row, which goes last.
     */
    private void refill() {
        grid.setSelection(0);
        grid.deselectAll();
        grid.setItemCount(Math.max(1, rows.count()));
        grid.setItemCount(rows.count());
        grid.clearAll();
    }

    private void followRow() {
        int index = grid.getSelectionIndex();
        if (index >= 0 && !rows.isTotal(index)) {
            lateral.report.document.Table.Row row = rows.get(index);
            productOpener.ifPresentOrElse(
                    opener -> opener.accept(row.cells().get(0).text()),
                    () -> row.source().ifPresent(Editors::reveal));
        }
    }
}
