package lateral.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lateral.tables.InspectedSheet;
import lateral.tables.RowFilter;
import lateral.ui.internal.Look;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The conditions that a row must meet, each on a line of its own. */
public final class FilterList {
    /** Values are offered from this many rows, which takes a few milliseconds. Others can be typed. */
    private static final int ROWS_SEARCHED = 50_000;

    private static final int MOST_OFFERED = 200;

    private record FilterLine(Composite line, Combo column, Combo relation, Combo value) {}

    private final Composite list;
    private final Supplier<Optional<InspectedSheet>> shown;
    private final Runnable onChange;
    private final List<FilterLine> lines = new ArrayList<>();

    public FilterList(Composite parent, Supplier<Optional<InspectedSheet>> shown, Runnable onChange) {
        this.shown = shown;
        this.onChange = onChange;
        list = Fields.row(parent, 1);
    }

    /** Without the lines that have no value yet. */
    public List<RowFilter> filters() {
        return lines.stream()
                .filter(line -> !line.value.getText().isBlank())
                .map(line -> new RowFilter(
                        line.column.getText(),
                        line.relation.getSelectionIndex() == 0,
                        line.value.getText().strip()))
                .toList();
    }

    public void show(List<RowFilter> filters) {
        lines.forEach(line -> line.line.dispose());
        lines.clear();
        filters.forEach(this::add);
        arrange();
    }

    /** Proposes a column that has no other use. */
    public void addBlank() {
        shown.get().ifPresent(sheet -> {
            int column = IntStream.range(0, sheet.columnCount())
                    .filter(each ->
                            sheet.use(each).isEmpty() && !sheet.header(each).isEmpty())
                    .findFirst()
                    .orElse(0);
            add(new RowFilter(sheet.header(column), true, "")).value.setFocus();
            arrange();
        });
    }

    private FilterLine add(RowFilter filter) {
        Composite row = Fields.row(list, 5);
        Fields.label(row, "Only rows where");
        List<String> headers =
                new ArrayList<>(shown.get().map(ColumnPicker::headersOf).orElse(List.of()));
        if (!headers.contains(filter.column())) {
            headers.add(filter.column());
        }
        FilterLine line = new FilterLine(
                row,
                Fields.choice(row, headers),
                Fields.choice(row, List.of("is", "is not")),
                Fields.stretch(new Combo(row, SWT.DROP_DOWN)));
        line.relation.setLayoutData(new GridData());
        line.column.select(headers.indexOf(filter.column()));
        line.relation.select(filter.equal() ? 0 : 1);
        offerValues(line);
        line.value.setText(filter.value());
        line.column.addListener(SWT.Selection, event -> {
            offerValues(line);
            onChange.run();
        });
        line.relation.addListener(SWT.Selection, event -> onChange.run());
        line.value.addListener(SWT.Modify, event -> onChange.run());
        Fields.button(row, SWT.PUSH, "Remove", () -> {
            lines.remove(line);
            row.dispose();
            arrange();
            onChange.run();
        });
        lines.add(line);
        return line;
    }

    private void offerValues(FilterLine line) {
        line.value.setItems(shown.get().stream()
                .flatMap(sheet -> valuesOf(sheet, line.column.getText()).stream())
                .filter(value -> !value.isEmpty())
                .limit(MOST_OFFERED)
                .toArray(String[]::new));
    }

    private static List<String> valuesOf(InspectedSheet sheet, String header) {
        return IntStream.range(0, sheet.columnCount())
                .filter(column -> sheet.header(column).equals(header))
                .mapToObj(column -> sheet.values(column, ROWS_SEARCHED))
                .findFirst()
                .orElse(List.of());
    }

    private void arrange() {
        Look.setShown(list, !lines.isEmpty());
        list.getParent().layout(true, true);
    }
}
