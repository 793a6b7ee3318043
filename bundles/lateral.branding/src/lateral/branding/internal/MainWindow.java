package lateral.branding.internal;

import lateral.ui.internal.adding.TableDrop;
import lateral.ui.internal.workspace.FileDrop;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The window's size and trim. */
final class MainWindow extends WorkbenchWindowAdvisor {
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 960;

    private static final String EXPLORER = "<view CommonNavigator.LINKING_ENABLED='1'/>";

    /** Whole messages, in no collapsed groups. */
    private static final String PROBLEMS_VIEW = """
            <view categoryGroup="none">
              <columnWidths org.eclipse.ui.ide.severityAndDescriptionField="820"
                  org.eclipse.ui.ide.resourceField="150" org.eclipse.ui.ide.locationField="80"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.severityAndDescriptionField"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.resourceField"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.locationField"/>
            </view>
            """;

    MainWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
        window.setTitle("Lateral");
        window.setShowPerspectiveBar(false);
        window.setShowProgressIndicator(true);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new FileDrop());
        startWith(IPageLayout.ID_PROBLEM_VIEW, PROBLEMS_VIEW);
        startWith(IPageLayout.ID_PROJECT_EXPLORER, EXPLORER);
    }

    /** The editor area takes drops by itself, and passes on those that a text editor gets. This is for the rest. */
    @Override
    public void postWindowOpen() {
        DropTarget target = new DropTarget(getWindowConfigurer().getWindow().getShell(), DND.DROP_COPY);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new FileDrop());
        TableDrop.install(target.getDisplay());
    }

    /** Sets the state in which a view opens until it has saved one of its own. There are no preferences for these. */
    private static void startWith(String view, String memento) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        // Asking the registry is what puts the views into the application model.
        String id = workbench.getViewRegistry().find(view).getId();
        workbench
                .getService(EModelService.class)
                .getPartDescriptor(id)
                .getPersistedState()
                .put("memento", memento);
    }

    @Override
    @NonNullByDefault({})
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }
}
