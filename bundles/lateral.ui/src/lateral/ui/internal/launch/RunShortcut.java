package lateral.ui.internal.launch;

import lateral.run.Task;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;

/** An entry of Run As. plugin.xml names its task after the class, as in {@code RunShortcut:evaluate}. */
@NonNullByDefault({})
public final class RunShortcut implements ILaunchShortcut, IExecutableExtension {
    private Task task = Task.OPTIMIZE;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object command) {
        task = RunForm.task(String.valueOf(command)).orElseThrow();
    }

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

    private void launch(Object element) {
        ModelReference.of(element).ifPresent(model -> Configurations.launch(model, task));
    }
}
