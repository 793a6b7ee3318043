package lateral.ui.internal.sales;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard. The platform's command for new wizards would put its own long label on the tool bar. */
public final class SalesHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        SalesWizard.open(SalesWizard.tableIn(HandlerUtil.getCurrentStructuredSelection(event)));
        return null;
    }
}
