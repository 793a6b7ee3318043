package lateral.ui.internal.sales;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.run.ModelDraft;
import lateral.tables.InspectedSheet;
import lateral.tables.TableFile;
import lateral.ui.internal.form.ColumnPicker;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.FileField;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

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

        static RowLayout of(InspectedSheet sheet, TableFile file) {
            boolean periods = sheet.uses().contains(ModelDraft.PERIOD);
            boolean warehouses = sheet.uses().contains(ModelDraft.WAREHOUSE);
            boolean oneColumn = !file.columns(ModelDraft.DEMAND).isEmpty()
                    || !file.columns(ModelDraft.COUNT).isEmpty();
            if (!sheet.isRead() || oneColumn || periods && warehouses) {
                return SALE;
            }
            return warehouses || !periods && sheet.uses().contains(ModelDraft.PRODUCT) ? WAREHOUSE : PERIOD;
        }

        /** Whether it takes a column for this option. */
        boolean takes(String option) {
            return this == SALE
                    || option.equals(ModelDraft.PRODUCT)
                    || option.equals(this == PERIOD ? ModelDraft.PERIOD : ModelDraft.WAREHOUSE);
        }

        /** What it means to pick no column for this option. */
        String withoutColumn(String option) {
            if (option.equals(ModelDraft.PRODUCT) || this == SALE && option.equals(ModelDraft.WAREHOUSE)) {
                return "Only one";
            }
            if (this == SALE && option.equals(ModelDraft.DEMAND)) {
                return "One per row";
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
            layout = sheet.flatMap(read -> sales.draft().map(draft -> RowLayout.of(read, draft.sales())))
                    .orElse(RowLayout.SALE);
            layouts.deselectAll();
            sheet.ifPresent(read -> layouts.select(layout.ordinal()));
            layouts.setEnabled(sheet.isPresent());
            pickers.forEach((option, picker) ->
                    picker.pick(sheet.map(read -> guessed(option, read)).orElse(List.of())));
            offerColumns();
        };
        sales.onGuess(showGuess);
        showGuess.run();
    }

    /** The draft knows the order of a key's parts, and the sheet what was found without being named. */
    private List<String> guessed(String option, InspectedSheet sheet) {
        TableFile file = sales.draft().orElseThrow().sales();
        if (!file.columns(option).isEmpty() || !file.columns(ModelDraft.COUNT).isEmpty()) {
            return file.columns(option);
        }
        return sheet.columns(option).stream()
                .map(sheet::header)
                .filter(header -> !header.isEmpty())
                .toList();
    }

    private void addFile(Composite form) {
        Fields.label(form, "&Sales file:");
        new FileField(Fields.span(7, Fields.row(form, 2)), initial.map(TableFile::path), sales::path, field -> {
            typed = !field.isBlank();
            sales.guess(field.file().map(TableFile::of));
        });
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
        boolean counted =
                layout == RowLayout.SALE && file.columns(ModelDraft.DEMAND).isEmpty();
        file = file.withColumns(
                ModelDraft.COUNT, counted ? file.columns(ModelDraft.PERIOD).subList(0, 1) : List.of());
        sales.reread(draft.naming(file));
    }

    @Override
    Optional<String> missing() {
        if (sales.file().isEmpty()) {
            return Optional.of(typed ? FileField.MISSING : "Choose the file with your past sales.");
        }
        return edited
                        && layout == RowLayout.SALE
                        && pickers.get(ModelDraft.PERIOD).picked().isEmpty()
                ? Optional.of("Choose the column that holds the period.")
                : Optional.empty();
    }

    /** The cure for an error may be a filter, which is on the next page. */
    @Override
    public boolean canFlipToNextPage() {
        return sales.draft().isPresent() && missing().isEmpty();
    }
}
