package lateral.ui.internal.form;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** The widgets of a form. Each field follows its label, which is how a screen reader names it. */
public final class Fields {
    /** Fields share the width that there is, whatever their content would ask for. */
    private static final int NARROW = 80;

    private static final int GROUP_GAP = 10;

    private Fields() {}

    /** The dark style sheet paints disabled fields and buttons like the others. GTK's own dark look tells them apart. */
    public static void keepNativeLook(Shell dialog) {
        Listener exempt = event -> {
            if (event.widget instanceof Control control
                    && control.getShell() == dialog
                    && (control instanceof Combo
                            || control instanceof Button && (control.getStyle() & SWT.PUSH) != 0
                            || control instanceof Text && (control.getStyle() & SWT.BORDER) != 0)) {
                control.setData("org.eclipse.e4.ui.css.disabled", true);
            }
        };
        if (Util.isGtk()) {
            dialog.getDisplay().addFilter(SWT.Skin, exempt);
            dialog.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Skin, exempt));
        }
    }

    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 6).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults().applyTo(label);
        return label;
    }

    /** Spans a form of two columns. */
    public static Label heading(Composite form, String text) {
        Label label = label(form, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.swtDefaults()
                .span(2, 1)
                .indent(0, form.getChildren().length > 1 ? GROUP_GAP : 0)
                .applyTo(label);
        return label;
    }

    public static Label sentence(Composite parent, String text) {
        Label label = stretch(new Label(parent, SWT.WRAP));
        label.setText(text);
        return label;
    }

    public static Text text(Composite parent, String label, String hint) {
        label(parent, label);
        Text text = stretch(new Text(parent, SWT.BORDER));
        text.setMessage(hint);
        return text;
    }

    public static Combo choice(Composite parent, List<String> items) {
        Combo combo = stretch(new Combo(parent, SWT.READ_ONLY));
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        return combo;
    }

    public static Button button(Composite parent, int style, String text, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static <T extends Control> T stretch(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(NARROW, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T span(int columns, T control) {
        ((GridData) control.getLayoutData()).horizontalSpan = columns;
        return control;
    }
}
