package lateral.ui.internal.sales;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.run.ModelDraft;
import lateral.tables.InspectedSheet;
import lateral.tables.TableFile;
import lateral.ui.internal.Editors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The first page: the file, its layout and its columns. */
final class ColumnsPage extends PreviewPage {
    private enum RowLayout {
        SALE("A row per sale"),
        PERIOD("A row per period, a column per warehouse"),
        WAREHOUSE("A row per warehouse, a column per period");

        private final String label;

        RowLayout(String label) {
            this.label = label;
        }

        static RowLayout of(InspectedSheet sheet) {
            boolean periods = sheet.uses().contains(ModelDraft.PERIOD);
            boolean warehouses = sheet.uses().contains(ModelDraft.WAREHOUSE);
            return !sheet.isRead() || periods && warehouses ? SALE : warehouses ? WAREHOUSE : PERIOD;
        }

        /** Whether it takes a column for this option. */
        boolean takes(String option) {
            return this == SALE
                    || option.equals(ModelDraft.PRODUCT)
                    || option.equals(this == PERIOD ? ModelDraft.PERIOD : ModelDraft.WAREHOUSE);
        }

        /** What it means to pick no column for this option. */
        String withoutColumn(String option) {
            if (option.equals(ModelDraft.PRODUCT)) {
                return "Only one";
            }
            if (takes(option)) {
                return this == SALE ? "Choose" : "Automatic";
            }
            return option.equals(ModelDraft.DEMAND) ? "In the cells" : "Across the top";
        }
    }

    private final Optional<TableFile> initial;
    private final Map<String, ColumnPicker> pickers = new LinkedHashMap<>();
    private RowLayout layout = RowLayout.SALE;
    private boolean edited;
    private boolean typed;

    ColumnsPage(SalesReading sales, Optional<TableFile> initial) {
        super("Sales file", "Check the columns that were found, and correct them if need be.", sales);
        this.initial = initial;
    }

    @Override
    void addFields(Composite parent) {
        Composite form = Fields.row(parent, 8);
        addFile(form);
        Fields.label(form, "&Layout:");
        Combo layouts = Fields.span(
                3,
                Fields.choice(
                        form,
                        Stream.of(RowLayout.values()).map(each -> each.label).toList()));
        addSheets(form);
        addPicker(form, "P&eriod:", ModelDraft.PERIOD);
        addPicker(form, "&Warehouse:", ModelDraft.WAREHOUSE);
        addPicker(form, "&Product:", ModelDraft.PRODUCT);
        addPicker(form, "&Demand:", ModelDraft.DEMAND);
        layouts.addListener(SWT.Selection, event -> {
            layout = RowLayout.values()[layouts.getSelectionIndex()];
            offerColumns();
            change();
        });
        Runnable showGuess = () -> {
            edited = false;
            Optional<InspectedSheet> sheet = sales.draft().flatMap(draft -> sales.sheet());
            layout = sheet.map(RowLayout::of).orElse(RowLayout.SALE);
            layouts.deselectAll();
            sheet.ifPresent(read -> layouts.select(layout.ordinal()));
            layouts.setEnabled(sheet.isPresent());
            pickers.forEach((option, picker) -> picker.pick(sheet.map(read -> read.columns(option).stream()
                            .map(read::header)
                            .filter(header -> !header.isEmpty())
                            .toList())
                    .orElse(List.of())));
            offerColumns();
        };
        sales.onGuess(showGuess);
        showGuess.run();
    }

    private void addFile(Composite form) {
        Fields.label(form, "&Sales file:");
        Composite line = Fields.span(7, Fields.row(form, 2));
        Text path = Fields.stretch(new Text(line, SWT.BORDER));
        path.setText(initial.map(file -> file.path().toString()).orElse(""));
        path.addListener(SWT.Modify, event -> {
            typed = !path.getText().isBlank();
            sales.guess(existing(path.getText()).map(TableFile::of));
        });
        Fields.button(line, SWT.PUSH, "B&rowse...", () -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setText("Sales File");
            dialog.setFilterNames(new String[] {"Tables", "All files"});
            dialog.setFilterExtensions(new String[] {Editors.TABLE_PATTERNS, "*"});
            sales.file()
                    .ifPresent(file ->
                            dialog.setFilterPath(String.valueOf(file.path().getParent())));
            dialog.openDialog().ifPresent(path::setText);
        });
    }

    private static Optional<Path> existing(String text) {
        File file = new File(text.strip());
        return file.isFile() ? Optional.of(file.toPath().toAbsolutePath()) : Optional.empty();
    }

    private void addSheets(Composite form) {
        Label label = Fields.label(form, "S&heet:");
        Combo sheets = Fields.span(3, Fields.choice(form, List.of()));
        sheets.addListener(
                SWT.Selection, event -> sales.guess(sales.file().map(file -> file.withSheet(sheets.getText()))));
        Runnable show = () -> {
            List<String> names =
                    sales.sheets().stream().map(InspectedSheet::name).toList();
            if (!names.equals(List.of(sheets.getItems()))) {
                sheets.setItems(names.toArray(String[]::new));
            }
            sales.sheet().ifPresent(sheet -> sheets.select(names.indexOf(sheet.name())));
            label.setVisible(names.size() > 1);
            sheets.setVisible(names.size() > 1);
        };
        sales.onChange(show);
        show.run();
    }

    private void addPicker(Composite form, String label, String option) {
        pickers.put(option, new ColumnPicker(form, label, !option.equals(ModelDraft.DEMAND), this::change));
    }

    private void offerColumns() {
        Optional<InspectedSheet> sheet = sales.draft().flatMap(draft -> sales.sheet());
        pickers.forEach((option, picker) -> picker.offer(
                sheet.map(ColumnPicker::headersOf).orElse(List.of()),
                sheet.isPresent() ? layout.withoutColumn(option) : "",
                sheet.isPresent() && layout.takes(option)));
    }

    private void change() {
        edited = true;
        if (missing().isPresent()) {
            refresh();
            return;
        }
        ModelDraft draft = sales.draft().orElseThrow();
        TableFile file = draft.sales();
        for (Map.Entry<String, ColumnPicker> picker : pickers.entrySet()) {
            file = file.withColumns(picker.getKey(), picker.getValue().picked());
        }
        sales.reread(draft.reading(file, draft.options()));
    }

    @Override
    Optional<String> missing() {
        if (sales.file().isEmpty()) {
            return Optional.of(typed ? "There is no such file." : "Choose the file with your past sales.");
        }
        return Stream.of(ModelDraft.PERIOD, ModelDraft.WAREHOUSE, ModelDraft.DEMAND)
                .filter(option -> edited
                        && layout == RowLayout.SALE
                        && pickers.get(option).picked().isEmpty())
                .findFirst()
                .map(option -> "Choose the column that holds the " + option + ".");
    }

    /** The cure for an error may be a filter, which is on the next page. */
    @Override
    public boolean canFlipToNextPage() {
        return sales.draft().isPresent() && missing().isEmpty();
    }
}
