package lateral.branding.internal;

import java.nio.file.Path;
import java.util.List;
import lateral.ui.internal.ModalDialogs;
import lateral.ui.internal.Perspective;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.start.StartPage;
import lateral.ui.internal.workspace.Examples;
import lateral.ui.internal.workspace.Links;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.WorkbenchPlugin;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;
import org.eclipse.ui.internal.registry.ActionSetRegistry;
import org.eclipse.ui.internal.registry.IActionSetDescriptor;

/**
 * The workbench's life cycle. The IDE's own advisor is internal, but only it declares the images that the Problems view
 * needs, and the product pins its version.
 */
@SuppressWarnings("restriction")
final class Startup extends IDEWorkbenchAdvisor {
    private final List<Path> paths;
    private final Inbox inbox;

    Startup(List<Path> paths, Inbox inbox) {
        this.paths = paths;
        this.inbox = inbox;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    @NonNullByDefault({})
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new MainWindow(configurer);
    }

    /** Action sets are the platform's old menus and tool bars. They expect menus that this product does not have. */
    @Override
    public void preStartup() {
        super.preStartup();
        TrayDialog.setDialogHelpAvailable(false);
        ActionSetRegistry registry = WorkbenchPlugin.getDefault().getActionSetRegistry();
        for (IActionSetDescriptor set : registry.getActionSets()) {
            registry.removeExtension(set.getConfigurationElement().getDeclaringExtension(), new Object[] {set});
        }
    }

    @Override
    public void postStartup() {
        super.postStartup();
        ModalDialogs.keepInFront(Display.getCurrent());
        if (paths.isEmpty() && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
            Examples.offer(StartPage::open);
        }
        paths.forEach(Links::open);
        inbox.watch(more -> Workbench.later(() -> {
            ModalDialogs.front().forceActive();
            more.forEach(Links::open);
        }));
    }
}
