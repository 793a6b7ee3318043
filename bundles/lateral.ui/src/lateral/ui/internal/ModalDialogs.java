package lateral.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** A dialog blocks the other windows, so one that is covered or takes no keys makes the whole program look frozen. */
public final class ModalDialogs {
    private static final int MODAL = SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL | SWT.SYSTEM_MODAL;

    private ModalDialogs() {}

    /** From now on, a dialog comes back over a window that it blocks, and has the focus in one of its controls. */
    public static void keepInFront(Display display) {
        display.addFilter(SWT.Activate, event -> {
            if (event.widget instanceof Shell active) {
                Workbench.later(active, () -> topmost().ifPresent(dialog -> restore(dialog, active)));
            }
        });
    }

    /** The dialog that is waiting for the user, or else the main window. */
    public static Shell front() {
        return topmost().orElseGet(Workbench::shell);
    }

    private static Optional<Shell> topmost() {
        List<Shell> open = Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && (shell.getStyle() & MODAL) != 0)
                .toList();
        return open.stream()
                .filter(dialog -> Stream.of(dialog.getShells()).noneMatch(open::contains))
                .reduce((earlier, later) -> later);
    }

    private static void restore(Shell dialog, Shell active) {
        if (List.of(active.getShells()).contains(dialog)) {
            dialog.forceActive();
        } else if (active == dialog && dialog.getDisplay().getFocusControl() == null) {
            dialog.setFocus();
        }
    }
}
