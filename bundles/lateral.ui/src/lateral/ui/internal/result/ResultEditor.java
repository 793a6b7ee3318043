package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.report.document.Note;
import lateral.run.Request;
import lateral.ui.internal.Editors;
import lateral.ui.internal.launch.BundleJobs;
import lateral.ui.internal.launch.RunJob;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;

/** Shows a .invresult file, and follows it: a new run, a changed model and another theme all show at once. */
public final class ResultEditor extends DocumentEditor {
    private final Job reader = BundleJobs.createSystem("Reading a result", monitor -> read());
    private final List<Runnable> cleanUps = new ArrayList<>();
    /** The reader's own, which is ahead of the one on show while the UI thread is busy. */
    private volatile @Nullable Snapshot latest;

    private volatile @Nullable Snapshot snapshot;
    private Optional<ResultViews> views = Optional.empty();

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
        super.createPartControl(parent);
        followChanges(parent.getShell());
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
        super.setFocus();
        reader.schedule();
    }

    @Override
    public void dispose() {
        cleanUps.forEach(Runnable::run);
        reader.cancel();
        super.dispose();
    }

    @Override
    void rebuild() {
        Snapshot shown = snapshot;
        if (shown != null) {
            ResultViews.Bookmark place = views.map(ResultViews::bookmark).orElse(ResultViews.Bookmark.START);
            Editors.pathOf(getEditorInput())
                    .ifPresent(file -> fill((content, look) -> {
                        views = Optional.of(new ResultViews(content, look, shown, file, place, this::setInFront));
                        updateBanner(shown);
                    }));
        }
    }

    private void read() {
        Optional<Path> located = Editors.pathOf(getEditorInput());
        if (located.isEmpty() || latest != null && Files.notExists(located.get())) {
            later(() -> getSite().getPage().closeEditor(this, false));
            return;
        }
        try {
            Snapshot next = Snapshot.take(located.get(), latest);
            latest = next;
            later(() -> show(next));
        } catch (IOException e) {
            later(() -> refuse(String.valueOf(e.getMessage())));
        }
    }

    private void show(Snapshot next) {
        Snapshot earlier = snapshot;
        snapshot = next;
        if (earlier == null || !earlier.stamp().equals(next.stamp())) {
            rebuild();
        } else {
            updateBanner(next);
        }
    }

    private void refuse(String reason) {
        snapshot = null;
        views = Optional.empty();
        say(new Note(Note.Tone.ERROR, reason));
    }

    private void updateBanner(Snapshot shown) {
        boolean running = Editors.pathOf(getEditorInput())
                .filter(file -> !RunJob.writing(file).isEmpty())
                .isPresent();
        views.ifPresent(current -> current.setBanner(
                running ? "A new run is under way. Its result will take the place of this one." : shown.warning()));
    }
}
