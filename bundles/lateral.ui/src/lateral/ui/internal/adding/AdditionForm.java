package lateral.ui.internal.adding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lateral.run.AdditionPreview;
import lateral.run.PlanningTerms.Amount;
import lateral.run.TableAddition;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TimeSpan;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.form.AmountFields;
import lateral.ui.internal.form.ColumnPicker;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.FilterList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The fields of one kind of table: its columns, its filters, and the figures that the model needs with it. */
final class AdditionForm {
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry(TableGuess.LEAD_TIME, "Lead time"),
            Map.entry(TableGuess.PURCHASE, "Purchase cost"),
            Map.entry("leadtime", "Lead time"),
            Map.entry(TableGuess.CASE, "Case size"),
            Map.entry(TableGuess.MINIMUM, "Minimum order"),
            Map.entry("date", "Counted on"),
            Map.entry("summed", "Add up over"),
            Map.entry("review", "Orders every"),
            Map.entry("nextorder", "Next order"),
            Map.entry("setup", "Cost of an order"),
            Map.entry("minvalue", "Least value"),
            Map.entry("last", "Last period"));
    private static final List<TimeSpan> UNITS = List.of(TimeSpan.DAYS, TimeSpan.WEEKS, TimeSpan.MONTHS);
    private static final Set<String> KEYS = Set.of("name", "product", "warehouse", "period", "summed");

    private final TableReading reading;
    private final Runnable onChange;
    private final Map<String, ColumnPicker> pickers = new LinkedHashMap<>();
    private final Composite figures;
    private final FilterList filters;
    private final Button skip;
    private final Composite units;
    private AmountFields amounts = new AmountFields(() -> {});
    private List<Amount> asked = List.of();
    private Optional<String> mistake = Optional.empty();

    AdditionForm(Composite parent, TableReading reading, Runnable onChange) {
        this.reading = reading;
        this.onChange = onChange;
        TableAddition guess = reading.addition().orElseThrow();
        Composite columns = Fields.row(parent, 8);
        for (String option : guess.options()) {
            String label =
                    LABELS.getOrDefault(option, option.substring(0, 1).toUpperCase(Locale.ROOT) + option.substring(1));
            pickers.put(
                    option,
                    new ColumnPicker(
                            columns,
                            Workbench.literal(label) + ":",
                            KEYS.contains(option),
                            () -> change(addition ->
                                    addition.naming(option, pickers.get(option).picked()))));
        }
        Composite rows = Fields.span(8 - 2 * (pickers.size() % 4), Fields.row(columns, 2));
        skip = Fields.stretch(Fields.button(
                rows,
                SWT.CHECK,
                guess.kind() == Kind.PRODUCTS ? "Skip the &unsold" : "Skip the &unknown",
                () -> change(same -> same)));
        skip.setToolTipText("Leave out the rows of products and warehouses that the model lacks, without a warning");
        skip.setSelection(guess.file().clauses().skipsUnknown());
        skip.setVisible(guess.maySkipUnknown());
        figures = Fields.row(parent, 6);
        units = Fields.row(parent, 2);
        Fields.label(units, "Lead times &in:");
        Combo unit = Fields.choice(units, UNITS.stream().map(TimeSpan::label).toList());
        unit.setLayoutData(new GridData());
        unit.addListener(
                SWT.Selection, event -> change(addition -> addition.countingIn(UNITS.get(unit.getSelectionIndex()))));
        filters = new FilterList(
                parent, () -> reading.preview().flatMap(AdditionPreview::sheet), () -> change(addition -> addition));
        Fields.button(rows, SWT.PUSH, "Add &Filter", filters::addBlank);
        filters.show(guess.file().clauses().where());
        ask(guess);
    }

    /** What is wrong with a figure that was typed. */
    Optional<String> mistake() {
        return mistake;
    }

    /** A picker shows the column that was read, also where the reader found it unasked. */
    void show(AdditionPreview preview) {
        List<String> headers = preview.sheet().map(ColumnPicker::headersOf).orElse(List.of());
        pickers.forEach((option, picker) -> {
            picker.offer(headers, "None", true);
            picker.pick(preview.columns(option));
        });
    }

    private void change(UnaryOperator<TableAddition> step) {
        TableAddition before = reading.addition().orElseThrow();
        TableAddition changed = step.apply(before).keeping(filters.filters(), skip.getSelection());
        ask(changed);
        try {
            changed = changed.with(amounts.given());
            mistake = Optional.empty();
        } catch (IllegalArgumentException wrong) {
            mistake = Optional.of(String.valueOf(wrong.getMessage()));
        }
        if (changed.equals(before)) {
            onChange.run();
        } else {
            reading.reread(changed);
        }
    }

    private void ask(TableAddition addition) {
        Look.setShown(figures, !addition.asked().isEmpty());
        Look.setShown(units, addition.asksForUnit());
        if (!addition.asked().equals(asked)) {
            asked = addition.asked();
            Stream.of(figures.getChildren()).forEach(Control::dispose);
            amounts = new AmountFields(() -> change(same -> same));
            String noun = Workbench.literal(addition.model().known().noun());

            for (Amount amount : asked) {
                Fields.label(
                        figures,
                        switch (amount) {
                            case ORDERING -> "In % of the price, &buying costs:";
                            case HOLDING ->
                                (amount == asked.get(0) ? "In % of the price, &keeping" : "&Keeping") + " for one "
                                        + noun + ":";
                            case SHORTAGE -> "A &lost sale:";
                            default -> "&Lead time of a new order, in " + noun + "s:";
                        });
                amounts.add(figures, amount, amount == Amount.LEAD_TIME ? "Placeholder: 0" : "As before");
            }
        }
    }
}
