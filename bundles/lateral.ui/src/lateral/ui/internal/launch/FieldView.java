package lateral.ui.internal.launch;

import lateral.dsl.ResolvedModel;
import lateral.run.option.FormField;
import lateral.run.option.ValueType;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One row of the launch tab: a label with a text, a combo for the model's names, or a check box. */
final class FieldView {
    private final FormField field;
    private final Label label;
    private final Control input;

    FieldView(Composite parent, FormField field, Runnable onChange) {
        this.field = field;
        label = RunFormView.label(parent, field.type() == ValueType.FLAG ? "" : field.label() + ":");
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

    void offerNames(ResolvedModel model) {
        field.choices().ifPresent(choices -> {
            String typed = text();
            ((Combo) input).setItems(choices.apply(model).toArray(String[]::new));
            setText(typed);
        });
    }

    boolean setFocus() {
        if (input instanceof Text text) {
            text.selectAll();
        }
        return input.setFocus();
    }

    void dispose() {
        label.dispose();
        input.dispose();
    }

    private static Control inputFor(Composite parent, FormField field) {
        if (field.type() == ValueType.FLAG) {
            Button box = new Button(parent, SWT.CHECK);
            box.setText(field.hint());
            return box;
        }
        if (field.choices().isPresent()) {
            return new Combo(parent, SWT.DROP_DOWN);
        }
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(field.hint());
        return text;
    }
}
