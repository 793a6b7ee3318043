package lateral.ui.internal.launch;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.Nullable;

/** The launch dialog's one tab. */
public final class RunTabGroup extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(@Nullable ILaunchConfigurationDialog dialog, @Nullable String mode) {
        setTabs(new RunTab());
    }
}
