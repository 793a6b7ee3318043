package lateral.branding.internal;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** Gives the platform's commands their handlers. The menus that show them are declared in plugin.xml. */
final class Menus extends ActionBarAdvisor {
    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    @NonNullByDefault({})
    protected void makeActions(IWorkbenchWindow window) {
        List.of(
                        ActionFactory.SAVE,
                        ActionFactory.SAVE_AS,
                        ActionFactory.SAVE_ALL,
                        ActionFactory.UNDO,
                        ActionFactory.REDO,
                        ActionFactory.RESET_PERSPECTIVE)
                .forEach(factory -> register(factory.create(window)));
    }

    @Override
    @NonNullByDefault({})
    protected void fillCoolBar(ICoolBarManager coolBar) {
        coolBar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    }
}
