package lateral.ui.internal.launch;

import java.util.Objects;
import lateral.report.page.TaskRegistry;
import lateral.run.Task;
import lateral.ui.internal.Workbench;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Runs a task on the model that the user is looking at. */
public final class RunHandler extends AbstractHandler {
    static final String COMMAND = "lateral.ui.runTask";
    static final String TASK = "task";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Task<?> task = TaskRegistry.task(Objects.toString(event.getParameter(TASK), ""))
                .orElse(RunForm.USUAL_TASK);
        ModelReference.current().ifPresentOrElse(model -> Configurations.launch(model, task), RunHandler::askForModel);
        return null;
    }

    public static void askForModel() {
        Workbench.complain("No Model", "Open or select a model first. Models are the files that end in .inv.");
    }
}
