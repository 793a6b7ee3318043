package lateral.ui.internal.launch;

import java.util.Map;
import lateral.report.page.TaskRegistry;
import lateral.run.Task;
import lateral.ui.internal.Workbench;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** A menu item for each task. */
public final class TaskMenu extends CompoundContributionItem {
    @Override
    @NonNullByDefault({})
    protected IContributionItem[] getContributionItems() {
        return TaskRegistry.tasks().stream().map(TaskMenu::item).toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(Task<?> task) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                Workbench.page().getWorkbenchWindow(), null, RunHandler.COMMAND, CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of(RunHandler.TASK, task.name());
        item.label = task.menu().label() + (Configurations.asksFirst(task) ? "..." : "");
        item.tooltip = task.menu().question();
        return new CommandContributionItem(item);
    }
}
