package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import lateral.report.document.Note;
import lateral.run.Request;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.launch.BundleJobs;
import lateral.ui.internal.launch.RunJob;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;

/** Shows a .invresult file, and follows it: a new run, a changed model and another theme all show at once. */
public final class ResultEditor extends EditorPart {
    private final Job reader = BundleJobs.createSystem("Reading a result", monitor -> read());
    private final List<Runnable> cleanUps = new ArrayList<>();
    private volatile @Nullable Snapshot snapshot;
    private @Nullable Composite frame;
    private @Nullable ResultView view;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (Editors.pathOf(input).isEmpty()) {
            throw new PartInitException(input.getName() + " is not a file on this computer.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        parent.setLayout(new FillLayout());
        frame = parent;
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(IWorkbenchCommandConstants.EDIT_COPY, new AbstractHandler() {
                    @Override
                    public Object execute(ExecutionEvent event) {
                        copy();
                        return null;
                    }
                });
        followChanges(parent.getShell());
        Look.onThemeChange(parent, () -> {
            Snapshot shown = snapshot;
            if (shown != null) {
                build(shown);
            }
        });
        reader.schedule();
    }

    private void followChanges(Shell shell) {
        IResourceChangeListener onResources = event -> {
            if (changesFiles(event.getDelta())) {
                reader.schedule(200);
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(onResources, IResourceChangeEvent.POST_CHANGE);
        cleanUps.add(() -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(onResources));

        // Files outside the workspace change unannounced, but then the user has been in another window.
        Listener onReturn = event -> reader.schedule();
        shell.addListener(SWT.Activate, onReturn);
        cleanUps.add(() -> {
            if (!shell.isDisposed()) {
                shell.removeListener(SWT.Activate, onReturn);
            }
        });

        cleanUps.add(RunJob.watch(reader::schedule));
    }

    /** Typing in a model renews its markers, which is no reason to read all of a run's inputs again. */
    private static boolean changesFiles(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & ~IResourceDelta.MARKERS) != 0
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(ResultEditor::changesFiles);
    }

    /** A result tells the Run commands which model it is about. */
    @Override
    @NonNullByDefault({})
    public <T> T getAdapter(Class<T> type) {
        Snapshot shown = snapshot;
        return type == Request.class && shown != null ? type.cast(shown.result().request()) : super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        ResultView shown = view;
        if (shown != null) {
            shown.setFocus();
        } else {
            Objects.requireNonNull(frame).forceFocus();
        }
        reader.schedule();
    }

    @Override
    public void dispose() {
        cleanUps.forEach(Runnable::run);
        reader.cancel();
        frame = null;
        super.dispose();
    }

    private void read() {
        Optional<Path> located = Editors.pathOf(getEditorInput());
        if (located.isEmpty() || snapshot != null && Files.notExists(located.get())) {
            Workbench.later(() -> Optional.ofNullable(frame)
                    .ifPresent(open -> getSite().getPage().closeEditor(this, false)));
            return;
        }
        try {
            Snapshot next = Snapshot.take(located.get(), snapshot);
            Workbench.later(() -> show(next));
        } catch (IOException e) {
            Workbench.later(() -> refuse(String.valueOf(e.getMessage())));
        }
    }

    private void show(Snapshot next) {
        Snapshot earlier = snapshot;
        snapshot = next;
        if (earlier == null || !earlier.stamp().equals(next.stamp())) {
            build(next);
        } else {
            updateBanner(next);
        }
    }

    private void build(Snapshot shown) {
        ResultView old = view;
        String page = old == null || frame == null ? "" : old.pageTitle();
        replaceContent((content, look) -> Editors.pathOf(getEditorInput()).ifPresent(file -> {
            ResultView built = new ResultView(content, look, shown.result(), shown.document(), file);
            built.turnTo(page);
            view = built;
            updateBanner(shown);
        }));
    }

    private void refuse(String reason) {
        snapshot = null;
        replaceContent((content, look) -> {
            GridLayoutFactory.fillDefaults().margins(Look.MARGIN, Look.MARGIN).applyTo(content);
            look.note(content, new Note(Note.Tone.ERROR, reason));
        });
    }

    private void replaceContent(BiConsumer<Composite, Look> filler) {
        Composite parent = frame;
        if (parent == null) {
            return;
        }
        view = null;
        Look.refill(parent, filler);
    }

    private void updateBanner(Snapshot shown) {
        ResultView current = view;
        if (current != null && frame != null) {
            boolean running = Editors.pathOf(getEditorInput())
                    .filter(file -> !RunJob.writing(file).isEmpty())
                    .isPresent();
            current.setBanner(
                    running ? "A new run is under way. Its result will take the place of this one." : shown.warning());
        }
    }

    private void copy() {
        ResultView current = view;
        if (Display.getCurrent().getFocusControl() instanceof Text filter) {
            filter.copy();
        } else if (current != null) {
            current.page().copy();
        }
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // A result is never edited.
    }

    @Override
    public void doSaveAs() {
        // Report saves a copy.
    }
}
