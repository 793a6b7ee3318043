package lateral.ui.internal;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The user's window, as background jobs and handlers reach it. */
public final class Workbench {
    private Workbench() {}

    /** Runs on the UI thread soon, unless the workbench closes first. */
    public static void later(Runnable work) {
        if (isOpen()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (isOpen()) {
                    work.run();
                }
            });
        }
    }

    /** The same, unless the widget is disposed first. */
    public static void later(Widget owner, Runnable work) {
        later(() -> {
            if (!owner.isDisposed()) {
                work.run();
            }
        });
    }

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
        return (active != null ? active : workbench.getWorkbenchWindows()[0]).getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** Uncovers a view, if the user has it open, and leaves the focus where it is. */
    public static void bringForward(String view) {
        IViewReference reference = page().findViewReference(view);
        if (reference != null) {
            page().bringToTop(reference.getView(true));
        }
    }

    public static boolean isInFront(String view) {
        IViewPart part = isOpen() ? page().findView(view) : null;
        return part != null && page().isPartVisible(part);
    }

    /** Shows an error from any thread, without waiting for it to be dismissed. */
    public static void complain(String title, @Nullable String message) {
        later(() -> {
            Shell parent = ModalDialogs.front();
            MessageDialog dialog = new MessageDialog(
                    parent,
                    title,
                    null,
                    literal(Objects.toString(message, title)),
                    MessageDialog.ERROR,
                    0,
                    IDialogConstants.OK_LABEL);
            dialog.setBlockOnOpen(false);
            dialog.open();
            // A dialog that closes by itself must not take an unread error with it.
            parent.addListener(SWT.Dispose, event -> {
                if (dialog.getShell() != null) {
                    complain(title, message);
                }
            });
        });
    }

    /** A user's text as a label must be given it: there, a single ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    private static boolean isOpen() {
        return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }
}
