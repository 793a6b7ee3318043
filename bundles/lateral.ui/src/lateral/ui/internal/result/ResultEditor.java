package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lateral.report.document.Note;
import lateral.report.worksheet.Worksheet;
import lateral.run.Request;
import lateral.ui.internal.Editors;
import lateral.ui.internal.TabNames;
import lateral.ui.internal.help.HelpSubject;
import lateral.ui.internal.launch.BundleJobs;
import lateral.ui.internal.launch.KeptRuns;
import lateral.ui.internal.launch.RunJob;
import lateral.ui.internal.worksheet.WorksheetPage;
import lateral.ui.internal.worksheet.WorksheetSession;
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

    /** That of the latest snapshot. */
    private volatile Optional<Worksheet> latestWorksheet = Optional.empty();

    private Optional<Worksheet> worksheet = Optional.empty();
    private Optional<WorksheetSession> session = Optional.empty();

    /** Tests have no native dialog. */
    Exports.Chooser chooser = Exports::askUser;

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (Editors.pathOf(input).isEmpty()) {
            throw new PartInitException(input.getName() + " is not a file on this computer.");
        }
        setSite(site);
        setInput(input);
        setPartName(TabNames.of(this));
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        session = Optional.of(new WorksheetSession(getSite(), reader::schedule));
        cleanUps.add(session.get()::dispose);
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
        if (type == HelpSubject.class
                && inFront().map(DocumentView::pageTitle).equals(Optional.of(WorksheetPage.TITLE))) {
            return type.cast(new HelpSubject(List.of("docs/review.md#the-worksheet"), List.of()));
        }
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
            ResultViews.Bookmark place =
                    views.map(ResultViews::bookmark).orElse(ResultViews.Bookmark.start(worksheet.isPresent()));
            ResultViews.Surroundings around = new ResultViews.Surroundings(
                    worksheet,
                    session.orElseThrow(),
                    (suggestion, extensions) -> chooser.choose(suggestion, extensions));
            boolean focused = getSite().getPage().getActivePart() == this
                    && getSite().getShell().getDisplay().getActiveShell()
                            == getSite().getShell();
            Editors.pathOf(getEditorInput())
                    .map(KeptRuns::home)
                    .ifPresent(file -> fill((content, look) -> {
                        views = Optional.of(
                                new ResultViews(content, look, shown, file, around, place, this::setInFront));
                        updateBanner(shown);
                    }));
            if (focused) {
                super.setFocus();
            }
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
            Snapshot earlier = latest;
            Optional<Worksheet> lines = earlier != null && earlier.stamp().equals(next.stamp())
                    ? latestWorksheet
                    : Worksheet.of(next.result());
            latest = next;
            latestWorksheet = lines;
            later(() -> show(next, lines));
        } catch (IOException e) {
            later(() -> refuse(String.valueOf(e.getMessage())));
        }
    }

    private void show(Snapshot next, Optional<Worksheet> lines) {
        // The first result that has a worksheet opens on it.
        views = views.filter(any -> worksheet.isPresent() || lines.isEmpty());
        worksheet = lines;
        Snapshot earlier = snapshot;
        snapshot = next;
        if (earlier == null || !earlier.stamp().equals(next.stamp())) {
            rebuild();
        } else {
            updateBanner(next);
            session.ifPresent(WorksheetSession::refresh);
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
