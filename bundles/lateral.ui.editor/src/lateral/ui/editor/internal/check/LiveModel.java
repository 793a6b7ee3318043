package lateral.ui.editor.internal.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import lateral.core.Progress;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Problem;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** A model that is open in an editor. It is checked in the background after every edit, and when a table changes. */
public final class LiveModel {
    /** Long enough to gather a burst of edits, and too short to notice. */
    private static final int TYPING_PAUSE_MILLISECONDS = 30;

    private static final Map<IDocument, LiveModel> OPEN = new ConcurrentHashMap<>();

    private final IDocument document;
    private final Path file;
    private final Underlines underlines;
    private final List<Consumer<ModelText>> listeners = new CopyOnWriteArrayList<>();
    private final Job checker = Background.job("Checking a model", this::check);
    private final AtomicReference<Optional<ModelText>> latest = new AtomicReference<>(Optional.empty());
    private final AtomicBoolean edited = new AtomicBoolean();
    private final IDocumentListener typing = new IDocumentListener() {
        @Override
        @NonNullByDefault({})
        public void documentAboutToBeChanged(DocumentEvent event) {
            checker.cancel();
        }

        @Override
        @NonNullByDefault({})
        public void documentChanged(DocumentEvent event) {
            edited.set(true);
            checker.schedule(TYPING_PAUSE_MILLISECONDS);
        }
    };

    private LiveModel(ITextFileBuffer buffer, Path file) {
        document = buffer.getDocument();
        this.file = file;
        underlines = new Underlines(buffer.getAnnotationModel());
        checker.setPriority(Job.INTERACTIVE);
        document.addDocumentListener(typing);
    }

    /** The analysis of the document's present text, made now if need be. Empty unless it is an open model. */
    public static Optional<ModelText> now(IDocument document) {
        return Optional.ofNullable(OPEN.get(document)).map(model -> model.analysis(Progress.NONE));
    }

    /** What the user sees of a file: the text in its editor if it is open, and else what is saved. */
    public static ModelText now(Path file) {
        return of(file).map(model -> model.analysis(Progress.NONE)).orElseGet(() -> ModelText.read(file));
    }

    static Optional<LiveModel> of(Path file) {
        return OPEN.values().stream().filter(model -> model.file.equals(file)).findFirst();
    }

    /** Empty if the document is not that of a local file. */
    static Optional<LiveModel> connect(IDocument document, Consumer<ModelText> listener) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        return Optional.ofNullable(buffer)
                .map(ITextFileBuffer::getFileStore)
                .map(IFileStore::toURI)
                .flatMap(Locations::local)
                .map(file -> {
                    LiveModel model = OPEN.computeIfAbsent(document, unknown -> new LiveModel(buffer, file));
                    model.listeners.add(listener);
                    model.checkSoon();
                    return model;
                });
    }

    void disconnect(Consumer<ModelText> listener) {
        listeners.remove(listener);
        if (listeners.isEmpty()) {
            OPEN.remove(document);
            document.removeDocumentListener(typing);
            underlines.show(List.of());
            checkSoon();
        }
    }

    void checkSoon() {
        checker.schedule();
    }

    private ModelText analysis(Progress progress) {
        String text = document.get();
        return latest.get()
                .filter(known -> known.text().equals(text) && !known.tables().areOutOfDate())
                .orElseGet(() -> {
                    ModelText fresh = ModelText.of(file, text, progress);
                    latest.set(Optional.of(fresh));
                    return fresh;
                });
    }

    /** After the editor closes, this same job checks the saved text, so no older check can overwrite those markers. */
    private void check(IProgressMonitor monitor) {
        if (listeners.isEmpty()) {
            Checks.check(file, monitor);
            return;
        }
        ModelText model = analysis(monitor::isCanceled);
        if (isCurrent(model)) {
            List<Problem> marked = Checks.publish(model, edited.getAndSet(false));
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(() -> show(model, marked));
            }
        }
    }

    private void show(ModelText model, List<Problem> marked) {
        if (isCurrent(model) && !listeners.isEmpty()) {
            underlines.show(model.underlined().stream()
                    .filter(problem -> !(underlines.showsMarkers() && marked.contains(problem)))
                    .toList());
            listeners.forEach(listener -> listener.accept(model));
        }
    }

    /** A stale analysis can be dropped, because the edit that made it stale has scheduled another check. */
    private boolean isCurrent(ModelText model) {
        return model.text().equals(document.get());
    }
}
