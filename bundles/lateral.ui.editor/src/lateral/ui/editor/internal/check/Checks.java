package lateral.ui.editor.internal.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import lateral.dsl.ide.FileStamps;
import lateral.dsl.ide.ModelText;
import lateral.dsl.ide.Problem;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;

/** Knows which tables each checked model reads, and checks a model again when one of them changes. */
final class Checks {
    /** Tables are polled, because no resource event reports those outside the workspace. */
    private static final int POLL_MILLISECONDS = 1000;

    private static final Map<Path, FileStamps> TABLES = new ConcurrentHashMap<>();
    private static final Job POLL = Background.job("Watching tables", Checks::poll);

    private Checks() {}

    /**
     * Brings a model's markers up to date. One that is neither open nor in a project with the nature has none.
     *
     * @throws java.util.concurrent.CancellationException if the monitor is cancelled while the model is read
     */
    static void check(Path model, IProgressMonitor monitor) {
        Optional<LiveModel> open = LiveModel.of(model);
        if (open.isPresent()) {
            open.get().checkSoon();
        } else if (Locations.inWorkspace(model).stream().map(IFile::getProject).anyMatch(ModelNature::isOn)) {
            publish(ModelText.read(model, monitor::isCanceled), false);
            // An editor may have opened the model during the read, and its text takes precedence.
            LiveModel.of(model).ifPresent(LiveModel::checkSoon);
        } else {
            forget(model);
        }
    }

    /** Watches the model's tables and writes its markers. Flag and result are those of {@link Markers#replace}. */
    static List<Problem> publish(ModelText model, boolean edited) {
        TABLES.put(model.file(), model.tables());
        if (POLL.getState() == Job.NONE) {
            POLL.schedule(POLL_MILLISECONDS);
        }
        return Markers.replace(model.file(), model.problems(), edited);
    }

    static void forget(Path model) {
        TABLES.remove(model);
        Markers.replace(model, List.of(), false);
    }

    static List<Path> known() {
        return List.copyOf(TABLES.keySet());
    }

    static List<Path> readersOf(Predicate<FileStamps> tables) {
        return TABLES.entrySet().stream()
                .filter(model -> tables.test(model.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void poll(IProgressMonitor monitor) {
        if (!TABLES.isEmpty()) {
            POLL.schedule(POLL_MILLISECONDS);
        }
        readersOf(FileStamps::areOutOfDate).forEach(model -> check(model, monitor));
    }
}
