package lateral.ui.internal.worksheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lateral.report.worksheet.Worksheet;
import lateral.report.worksheet.WorksheetColumn;
import lateral.report.worksheet.WorksheetLine;
import lateral.report.worksheet.WorksheetQuery;
import lateral.run.adjust.FileChange;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.workspace.Links;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;

/** What an editor keeps of its worksheet from one run to the next: how it is looked at, and the changes that can be undone. */
public final class WorksheetSession {

    final WorksheetQuery query = new WorksheetQuery();

    /** It may be of an earlier result. */
    Optional<WorksheetLine> selected = Optional.empty();

    /** Is told when the files may have changed, with the line whose change was undone or redone. */
    Consumer<Optional<WorksheetLine>> onChange = line -> {};

    /** Whether the planner has asked for the account of a line, which a low editor leaves out until then. */
    boolean explains;

    private final IWorkbenchPartSite site;
    private final Runnable onWrite;
    private final IOperationHistory history;
    private final IUndoContext context = new UndoContext();

    /** @param onWrite is told after it has changed files */
    public WorksheetSession(IWorkbenchPartSite site, Runnable onWrite) {
        this.site = site;
        this.onWrite = onWrite;
        history = site.getWorkbenchWindow().getWorkbench().getOperationSupport().getOperationHistory();
        history.setLimit(context, Integer.MAX_VALUE);
        IHandlerService handlers = site.getService(IHandlerService.class);
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(new UndoActionHandler(site, context)));
        handlers.activateHandler(
                IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(new RedoActionHandler(site, context)));
    }

    /** Shows the adjustments as the files now have them. */
    public void refresh() {
        onChange.accept(Optional.empty());
    }

    public void dispose() {
        history.dispose(context, true, true, false);
    }

    /** @throws IOException with a sentence for the user, if nothing was changed */
    void change(Worksheet sheet, WorksheetLine line, WorksheetColumn column, String typed) throws IOException {
        saveEditors();
        List<FileChange> changes = sheet.changesFor(line, column, typed);
        if (!changes.isEmpty()) {
            ManualChange done = new ManualChange("Change " + column.title, line, changes);
            done.write(changes, Optional.empty());
            history.add(done);
        }
    }

    /** As before a run. Text that is still unsaved would later be saved over the change. */
    private void saveEditors() throws IOException {
        if (!site.getPage().saveAllEditors(false)) {
            throw new IOException("Save the open files first.");
        }
    }

    /** A link outlasts its file. */
    private static void unlink(Path gone) {
        try {
            for (IFile link : Editors.handles(gone)) {
                link.delete(true, null);
            }
        } catch (CoreException e) {
            ILog.get().warn("The explorer may still show " + gone + ".", e);
        }
    }

    private final class ManualChange extends AbstractOperation {

        private final WorksheetLine line;
        private final List<FileChange> changes;

        ManualChange(String label, WorksheetLine line, List<FileChange> changes) {
            super(label);
            this.line = line;
            this.changes = changes;
            addContext(context);
        }

        @Override
        public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return attempt(changes);
        }

        @Override
        public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return attempt(changes);
        }

        @Override
        public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
            return attempt(FileChange.inverse(changes));
        }

        private IStatus attempt(List<FileChange> steps) {
            try {
                saveEditors();
                write(steps, Optional.of(line));
                return Status.OK_STATUS;
            } catch (IOException e) {
                Workbench.complain("Cannot Change the Adjustments", e.getMessage());
                return Status.CANCEL_STATUS;
            }
        }

        void write(List<FileChange> steps, Optional<WorksheetLine> shown) throws IOException {
            FileChange.apply(steps);
            for (FileChange step : steps) {
                Editors.refresh(step.file());
                if (step.before().isEmpty()) {
                    Editors.inWorkspace(steps.get(steps.size() - 1).file())
                            .ifPresent(model -> Links.beside(model, step.file()));
                } else if (step.after().isEmpty()) {
                    unlink(step.file());
                }
            }
            onChange.accept(shown);
            onWrite.run();
        }
    }
}
