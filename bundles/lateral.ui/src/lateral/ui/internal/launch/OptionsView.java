package lateral.ui.internal.launch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import lateral.dsl.ResolvedModel;
import lateral.run.option.FormField;
import lateral.run.option.TaskOption;
import org.eclipse.swt.widgets.Composite;

/** The rows of the launch tab for a list of options, made from their declarations. */
final class OptionsView {
    private final Composite parent;
    private final Runnable onChange;
    private final Map<String, FieldView> rows = new HashMap<>();
    private List<TaskOption<?>> options = List.of();

    OptionsView(Composite parent, Runnable onChange) {
        this.parent = parent;
        this.onChange = onChange;
    }

    /** @param texts by the keys of their fields */
    void show(List<TaskOption<?>> shown, Map<String, String> texts) {
        rows.values().forEach(FieldView::dispose);
        rows.clear();
        options = shown;
        for (FormField field : RunForm.fields(shown)) {
            FieldView row = new FieldView(parent, field, onChange);
            row.setText(texts.getOrDefault(field.key(), ""));
            rows.put(field.key(), row);
        }
    }

    /** False if there is no field. */
    boolean setFocus() {
        return !options.isEmpty() && row(RunForm.fields(options).get(0)).setFocus();
    }

    /** Adds what the fields on show hold now. */
    void addTextsTo(Map<String, String> texts) {
        rows.forEach((key, row) -> texts.put(key, row.text()));
    }

    void offerNames(ResolvedModel model) {
        rows.values().forEach(row -> row.offerNames(model));
    }

    /** Fills in what the options propose for this model, where nothing has been typed. */
    void propose(ResolvedModel model) {
        for (TaskOption<?> option : options) {
            List<FormField> fields = option.form().fields();
            if (row(fields.get(0)).text().isBlank()) {
                List<String> texts = option.form().proposal().apply(model);
                IntStream.range(0, texts.size()).forEach(k -> row(fields.get(k)).setText(texts.get(k)));
            }
        }
    }

    private FieldView row(FormField field) {
        return Objects.requireNonNull(rows.get(field.key()));
    }
}
