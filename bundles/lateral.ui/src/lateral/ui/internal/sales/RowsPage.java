package lateral.ui.internal.sales;

import java.util.List;
import java.util.Optional;
import lateral.core.series.PeriodLength;
import lateral.run.ModelDraft;
import lateral.tables.HistoryOptions;
import lateral.tables.TableFile;
import lateral.ui.internal.form.ColumnPicker;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.FilterList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The second page: which rows are read, and how long a period is. */
final class RowsPage extends PreviewPage {
    private static final List<Optional<PeriodLength>> LENGTHS = List.of(
            Optional.empty(),
            Optional.of(PeriodLength.DAY),
            Optional.of(PeriodLength.WEEK),
            Optional.of(PeriodLength.MONTH));

    private Runnable change = () -> {};
    private Runnable showDraft = () -> {};

    RowsPage(SalesReading sales) {
        super(
                "Periods and rows",
                "A period is the time from one order to the next. Leave out what is not to be planned.",
                sales);
    }

    @Override
    void addFields(Composite parent) {
        Composite form = Fields.row(parent, 6);
        Fields.label(form, "&Period length:");
        Combo length = Fields.choice(form, List.of("As in the file", "Day", "Week", "Month"));
        Text since = Fields.text(form, "&Since:", "The first period");
        Text until = Fields.text(form, "&Until:", "The last period");
        ColumnPicker summed = new ColumnPicker(form, "Add up &over:", true, () -> change.run());
        Composite rest = Fields.span(4, Fields.row(form, 2));
        Button zeros =
                Fields.stretch(Fields.button(rest, SWT.CHECK, "An &empty cell means no demand", () -> change.run()));
        FilterList filters = new FilterList(parent, sales::sheet, () -> change.run());
        Fields.button(rest, SWT.PUSH, "&Add Filter", filters::addBlank);
        length.addListener(SWT.Selection, event -> change.run());
        since.addListener(SWT.Modify, event -> change.run());
        until.addListener(SWT.Modify, event -> change.run());
        Runnable reread = () -> sales.draft().ifPresent(draft -> {
            HistoryOptions old = draft.options();
            HistoryOptions options = new HistoryOptions(
                    filters.filters(),
                    LENGTHS.get(length.getSelectionIndex()),
                    contentOf(since),
                    contentOf(until),
                    zeros.getSelection(),
                    old.addsWarehouses(),
                    old.forecast());
            TableFile file = draft.sales();
            if (!options.equals(old) || !summed.picked().equals(file.columns(ModelDraft.SUMMED))) {
                sales.reread(draft.reading(file.withColumns(ModelDraft.SUMMED, summed.picked()), options));
            }
        });
        showDraft = () -> {
            change = () -> {};
            HistoryOptions options = sales.draft().map(ModelDraft::options).orElse(HistoryOptions.NONE);
            length.select(LENGTHS.indexOf(options.per()));
            since.setText(options.since().orElse(""));
            until.setText(options.until().orElse(""));
            zeros.setSelection(options.emptyAsZero());
            filters.show(options.where());
            summed.offer(sales.sheet().map(ColumnPicker::headersOf).orElse(List.of()), "No column", true);
            summed.pick(sales.draft()
                    .map(draft -> draft.sales().columns(ModelDraft.SUMMED))
                    .orElse(List.of()));
            change = reread;
        };
        sales.onGuess(showDraft);
        showDraft.run();
    }

    /** The page before may have given a filtered column another use. */
    @Override
    public void setVisible(boolean visible) {
        if (visible) {
            showDraft.run();
        }
        super.setVisible(visible);
    }

    private static Optional<String> contentOf(Text field) {
        return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    }

    @Override
    Optional<String> missing() {
        return Optional.empty();
    }
}
