package lateral.branding.internal;

import java.nio.file.Path;
import java.util.List;
import lateral.ui.internal.Perspective;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.internal.ide.application.IDEWorkbenchAdvisor;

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

    @Override
    public void postStartup() {
        super.postStartup();
        inbox.watch(more -> paths.size());
    }
}
