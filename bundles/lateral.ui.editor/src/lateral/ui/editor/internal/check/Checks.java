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
import org.eclipse.core.runtime.jobs.Job;

/** Knows which tables each checked model reads, and checks a model again when one of them changes. */
final class Checks {
    /** The workspace hears nothing of a table outside it, or of a missing one that appears beside a linked model. */
    private static final int POLL_MILLISECONDS = 1000;

    private static final Map<Path, FileStamps> TABLES = new ConcurrentHashMap<>();
    private static final Job POLL = Background.job("Watching tables", monitor -> poll());

    private Checks() {}

    /** Brings a model's markers up to date. One that is neither open nor in a project with the nature has none. */
    static void check(Path model) {
        Optional<LiveModel> open = LiveModel.of(model);
        if (open.isPresent()) {
            open.get().checkSoon();
        } else if (Locations.inWorkspace(model).stream().map(IFile::getProject).anyMatch(ModelNature::isOn)) {
            publish(ModelText.read(model), false);
            // It may have been opened and edited meanwhile.
            LiveModel.of(model).ifPresent(LiveModel::checkSoon);
        } else {
            forget(model);
        }
    }

    /** Starts to watch the tables, and goes on as {@link Markers#replace} does. */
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

    private static void poll() {
        if (!TABLES.isEmpty()) {
            POLL.schedule(POLL_MILLISECONDS);
        }
        readersOf(FileStamps::areOutOfDate).forEach(Checks::check);
    }
}
