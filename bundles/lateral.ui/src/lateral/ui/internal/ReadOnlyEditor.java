package lateral.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;

/** An editor that only shows its input, and so has nothing to save. */
public abstract class ReadOnlyEditor extends EditorPart {
    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        // Never dirty.
    }

    @Override
    public final void doSaveAs() {
        // Not allowed.
    }

    /** Does what a command of the workbench asks, while this editor is active. */
    protected final void handle(String command, Runnable action) {
        getSite().getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            @NonNullByDefault({})
            public Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }
}
