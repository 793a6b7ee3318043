package lateral.ui.internal.launch;

import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import lateral.ui.internal.Workbench;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;

/** Opens the launch configurations, at that of the current model if there is one. */
public final class ConfigureHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        try {
            Optional<ModelReference> model = ModelReference.current();
            IStructuredSelection selection = model.isPresent()
                    ? new StructuredSelection(Configurations.of(model.get(), shownTask()))
                    : StructuredSelection.EMPTY;
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                    Workbench.shell(), selection, IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
            return null;
        } catch (CoreException e) {
            throw new ExecutionException("The launch configurations cannot be read.", e);
        }
    }

    private static Task<?> shownTask() {
        return Optional.ofNullable(Adapters.adapt(Workbench.page().getActiveEditor(), Request.class))
                .<Task<?>>map(Request::task)
                .orElse(RunForm.USUAL_TASK);
    }
}
