package lateral.ui.internal.launch;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.ui.internal.Workbench;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for each of the model's parameters, in which another value can be given for one run. */
final class OverridesView {
    private final Composite parent;
    private final Runnable onChange;
    private final Map<String, Text> fields = new LinkedHashMap<>();

    OverridesView(Composite parent, Runnable onChange) {
        this.parent = parent;
        this.onChange = onChange;
    }

    /** An override of a parameter that the model has lost is shown too, so that it can be cleared. */
    void show(Map<String, Double> parameters, Map<String, String> overrides) {
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
        fields.clear();
        Stream.concat(parameters.keySet().stream(), overrides.keySet().stream().sorted())
                .distinct()
                .forEach(name -> {
                    RunFormView.label(parent, Workbench.literal(name) + ":");
                    Text field = RunFormView.stretch(new Text(parent, SWT.BORDER));
                    field.setText(overrides.getOrDefault(name, ""));
                    Double own = parameters.get(name);
                    field.setMessage(
                            own == null
                                    ? ""
                                    : BigDecimal.valueOf(own)
                                                    .stripTrailingZeros()
                                                    .toPlainString() + ", as in the model");
                    field.addListener(SWT.Modify, event -> onChange.run());
                    fields.put(name, field);
                });
        if (fields.isEmpty()) {
            new Label(parent, SWT.NONE).setText("A number that the model declares with “param” can be changed here.");
        }
    }

    Map<String, String> texts() {
        return fields.entrySet().stream()
                .filter(entry -> !entry.getValue().getText().isBlank())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getText()));
    }
}
