package lateral.ui.internal.help;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.KeptRuns;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual: at its front, or for F1 where it explains the dialog, editor or view in use. */
public final class HelpHandler extends AbstractHandler {
    private static final String MANUAL = "lateral.ui.manual";
    private static final String WORKBENCH = "docs/workbench.md";

    /** By the id of a part, or the class of a wizard or a dialog. */
    static final Map<String, String> ADDRESSES = Map.ofEntries(
            Map.entry("lateral.ui.startPage", "docs/tutorial.md"),
            Map.entry("SalesWizard", "docs/tutorial.md#new-model-from-sales-file"),
            Map.entry("AddTableDialog", "docs/tables.md#add-table"),
            Map.entry("NewModelWizard", "docs/language.md"),
            Map.entry(Editors.TABLE_EDITOR, "docs/tutorial.md#the-table-viewer"),
            Map.entry(Editors.RESULT_EDITOR, WORKBENCH + "#results"),
            Map.entry("lateral.ui.comparisonEditor", WORKBENCH + "#comparisons"),
            Map.entry(KeptRuns.VIEW, WORKBENCH + "#kept-runs"),
            Map.entry(IPageLayout.ID_PROGRESS_VIEW, WORKBENCH + "#runs"),
            Map.entry(IPageLayout.ID_PROBLEM_VIEW, "docs/language.md#diagnostics"),
            Map.entry(IPageLayout.ID_PROJECT_EXPLORER, WORKBENCH + "#files-from-elsewhere"));

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Shell active = Optional.ofNullable(HandlerUtil.getActiveShell(event)).orElseGet(Workbench::shell);
        // A list of proposals or a hover goes when it loses the focus, and would take the manual with it.
        Shell shell = (active.getStyle() & SWT.TITLE) == 0 ? Workbench.shell() : active;
        HelpSubject subject =
                event.getCommand().getId().equals(MANUAL) ? HelpSubject.at(Manual.FRONT) : subject(shell.getData());
        try {
            ManualWindow.open(shell, subject::in);
        } catch (IOException e) {
            Workbench.complain("Cannot Open the Manual", e.getMessage());
        }
        return null;
    }

    private static HelpSubject subject(@Nullable Object window) {
        if (window instanceof ManualWindow) {
            return HelpSubject.at();
        }
        if (window instanceof ILaunchConfigurationDialog) {
            return HelpSubject.at(WORKBENCH + "#runs");
        }
        if (window instanceof IWizardContainer wizard) {
            return known(wizard.getCurrentPage().getWizard().getClass().getSimpleName());
        }
        if (window instanceof Dialog) {
            return known(window.getClass().getSimpleName());
        }
        IWorkbenchPart part = Workbench.page().getActivePart();
        if (part == null) {
            return HelpSubject.at(WORKBENCH);
        }
        HelpSubject own = part.getAdapter(HelpSubject.class);
        if (own != null) {
            return own;
        }
        IMarker marker = Workbench.page().getSelection() instanceof IStructuredSelection selection
                ? Adapters.adapt(selection.getFirstElement(), IMarker.class)
                : null;
        return new HelpSubject(
                known(part.getSite().getId()).addresses(),
                marker == null ? List.of() : List.of(marker.getAttribute("code", "-")));
    }

    private static HelpSubject known(String id) {
        return HelpSubject.at(ADDRESSES.getOrDefault(id, WORKBENCH));
    }
}
