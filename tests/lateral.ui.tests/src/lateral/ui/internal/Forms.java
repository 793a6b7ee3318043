package lateral.ui.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Fills in dialogs by what their fields and buttons are called. */
public final class Forms {
    private Forms() {}

    public static Optional<Shell> dialog(String title) {
        return Arrays.stream(Workbench.shell().getShells())
                .filter(shell -> shell.getText().equals(title))
                .findFirst();
    }

    /** Waits until a dialog is open and lets the button be pressed. */
    public static Shell ready(String title, String button) throws Exception {
        Desk.await(
                title,
                () -> dialog(title)
                        .filter(shell -> button(shell, button).isEnabled())
                        .isPresent());
        return dialog(title).orElseThrow();
    }

    /** The first of its kind after a label or a button. */
    public static <T extends Control> T field(Shell shell, String label, Class<T> type) {
        return Desk.visible(shell, Control.class)
                .dropWhile(control -> !textOf(control).equals(label))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow(() -> new AssertionError("No field " + label + " among " + Desk.texts()));
    }

    private static String textOf(Control control) {
        return LegacyActionTools.removeMnemonics(
                control instanceof Label label
                        ? label.getText()
                        : control instanceof Button button ? button.getText() : "");
    }

    public static Button button(Shell shell, String text) {
        return Desk.visible(shell, Button.class)
                .filter(button -> textOf(button).equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + text));
    }

    public static void click(Shell shell, String text) {
        Button button = button(shell, text);
        assertTrue(button.isEnabled(), text);
        if ((button.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
            button.setSelection(!button.getSelection());
        }
        button.notifyListeners(SWT.Selection, new Event());
    }

    public static void choose(Combo combo, String item) {
        assertTrue(combo.indexOf(item) >= 0, item);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }
}
