package lateral.ui.internal.launch;

import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;

/** The entry of Run As, which optimises. The context menu has all tasks under Run Task, from {@link TaskMenu}. */
@NonNullByDefault({})
public final class RunShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection elements) {
            launch(elements.getFirstElement());
        }
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        launch(editor.getEditorInput());
    }

    private static void launch(Object element) {
        ModelReference.of(element).ifPresent(model -> Configurations.launch(model, RunForm.USUAL_TASK));
    }
}
