package lateral.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lateral.core.Progress;
import lateral.tables.internal.inspect.Recorder;

/**
 * Shows a file as it is read. Hand its {@link #progress} to whatever reads tables, be it one reader or the loader of a
 * whole model, and then ask for the {@link #sheets}. So what is shown is what the readers did, and no imitation of it.
 */
public final class TableInspection {
    private final Recorder recorder;

    /** @param onCells gets the bare cells as soon as the file is opened, on the reading thread */
    public TableInspection(Path file, Progress progress, Consumer<List<InspectedSheet>> onCells) {
        recorder = new Recorder(file, progress, onCells);
    }

    /** For use on one thread. */
    public Progress progress() {
        return recorder;
    }

    /** Whether any reader has come to the file. */
    public boolean wasOpened() {
        return recorder.wasOpened();
    }

    /** One for a text file, and none for a file that is empty or no table. */
    public List<InspectedSheet> sheets() {
        return recorder.sheets();
    }

    /** What a period is, such as "week", if the file was read as a history. */
    public Optional<String> periodNoun() {
        return recorder.periodNoun();
    }

    /** The problems that belong to no cell. */
    public List<TableProblem> problems() {
        return recorder.unplaced();
    }
}
