package lateral.ui.internal.launch;

import java.util.EnumSet;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One row of the launch tab: a label with a text, a combo for the model's names, or a check box. */
final class FieldView {
    private final Label label;
    private final Control input;

    FieldView(Composite parent, Field field, Runnable onChange) {
        label = RunFormView.label(parent, field.label());
        input = RunFormView.stretch(inputFor(parent, field));
        input.setToolTipText(field.hint());
        input.addListener(input instanceof Button ? SWT.Selection : SWT.Modify, event -> onChange.run());
    }

    String text() {
        if (input instanceof Button box) {
            return box.getSelection() ? Boolean.TRUE.toString() : "";
        }
        return input instanceof Combo combo ? combo.getText() : ((Text) input).getText();
    }

    void setText(String text) {
        if (input instanceof Button box) {
            box.setSelection(Boolean.parseBoolean(text));
        } else if (input instanceof Combo combo) {
            combo.setText(text);
        } else {
            ((Text) input).setText(text);
        }
    }

    void offer(List<String> names) {
        String typed = text();
        ((Combo) input).setItems(names.toArray(String[]::new));
        setText(typed);
    }

    void setShown(boolean shown) {
        for (Control control : List.of(label, input)) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
        }
    }

    private static Control inputFor(Composite parent, Field field) {
        if (field == Field.OPTIMUM) {
            Button box = new Button(parent, SWT.CHECK);
            box.setText(field.hint());
            return box;
        }
        if (EnumSet.of(Field.OBSERVATION, Field.POLICY, Field.SWEEP_PARAMETER).contains(field)) {
            return new Combo(parent, SWT.DROP_DOWN);
        }
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(field.hint());
        return text;
    }
}
