package lateral.ui.internal.launch;

import java.util.Optional;
import lateral.ui.internal.Workbench;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;

/** Connects the launch dialog with a {@link RunFormView}. */
@NonNullByDefault({})
final class RunTab extends AbstractLaunchConfigurationTab {
    private RunFormView view;
    private boolean readable;

    @Override
    public String getName() {
        return "Run";
    }

    @Override
    public void createControl(Composite parent) {
        view = new RunFormView(parent, this::updateLaunchConfigurationDialog);
        setControl(view.control());
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        Optional<ModelReference> model = ModelReference.current();
        RunForm.initial(model.orElse(new ModelReference("")), RunForm.USUAL_TASK)
                .write(configuration);
        model.ifPresent(found -> configuration.rename(Configurations.freeName(found, RunForm.USUAL_TASK)));
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            view.show(RunForm.read(configuration));
            readable = true;
        } catch (CoreException e) {
            // Left as it is; isValid gives the reason.
            readable = false;
        }
        view.control().setVisible(readable);
        // Only as the dialog opens. Later the user may be walking through its list with the arrow keys.
        if (!getShell().isVisible()) {
            Workbench.later(view.control(), view::setFocus);
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        if (readable) {
            view.form().write(configuration);
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> problem = Configurations.problem(configuration);
        setErrorMessage(problem.orElse(null));
        return problem.isEmpty();
    }
}
