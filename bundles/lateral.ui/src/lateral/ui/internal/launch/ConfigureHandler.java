package lateral.ui.internal.launch;

import java.util.Optional;
import lateral.run.Request;
import lateral.run.Task;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StructuredSelection;

/** Opens the launch configurations, at that of the current model, or else at that of the last run. */
public final class ConfigureHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        try {
            fitting()
                    .ifPresentOrElse(
                            configuration -> DebugUITools.openLaunchConfigurationDialogOnGroup(
                                    Workbench.shell(),
                                    new StructuredSelection(configuration),
                                    IDebugUIConstants.ID_RUN_LAUNCH_GROUP),
                            RunHandler::askForModel);
            return null;
        } catch (CoreException e) {
            throw new ExecutionException("The launch configurations cannot be read.", e);
        }
    }

    /** Beside a table the last run comes first, unless that is of another model than the one that reads the table. */
    private static Optional<ILaunchConfiguration> fitting() throws CoreException {
        Optional<ModelReference> model = ModelReference.current();
        Optional<ILaunchConfiguration> last = Configurations.last();
        if (model.isEmpty()) {
            return last;
        }
        boolean besideTable = Workbench.page().getActiveEditor() instanceof Editors.CellViewer;
        return besideTable
                        && last.filter(run -> Configurations.runs(
                                        run, form -> form.model().equals(model.get())))
                                .isPresent()
                ? last
                : Optional.of(Configurations.of(model.get(), shownTask()));
    }

    private static Task<?> shownTask() {
        return Optional.ofNullable(Adapters.adapt(Workbench.page().getActiveEditor(), Request.class))
                .<Task<?>>map(Request::task)
                .orElse(RunForm.USUAL_TASK);
    }
}
