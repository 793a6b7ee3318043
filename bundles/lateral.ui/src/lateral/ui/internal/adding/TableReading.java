package lateral.ui.internal.adding;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import lateral.run.AdditionPreview;
import lateral.run.HostModel;
import lateral.run.TableAddition;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;
import lateral.ui.internal.sheet.LatestReading;

/** The table that is to be added, and what came of reading it. For the UI thread. */
final class TableReading {
    private static final int TYPING_MILLISECONDS = 350;

    private final Path model;
    private final String text;
    private final LatestReading reading = new LatestReading();

    /** The model is read once, by whichever reading gets to it first. */
    private final AtomicReference<Optional<HostModel>> host = new AtomicReference<>(Optional.empty());

    private final Runnable onGuess;
    private final Runnable onChange;
    private Optional<TableAddition> addition = Optional.empty();
    private Optional<AdditionPreview> preview = Optional.empty();

    /** @param onGuess called when the addition is no longer the one that the user has been changing */
    TableReading(Path model, String text, Runnable onGuess, Runnable onChange) {
        this.model = model;
        this.text = text;
        this.onGuess = onGuess;
        this.onChange = onChange;
    }

    /** Starts afresh. Without a kind, that is guessed too. */
    void guess(Optional<TableFile> table, Optional<Kind> chosen) {
        reading.abandon();
        addition = Optional.empty();
        preview = Optional.empty();
        onGuess.run();
        table.ifPresent(file -> start(
                file,
                0,
                (progress, publish) -> chosen.or(() -> TableGuess.kindOf(file, progress))
                        .ifPresent(kind -> {
                            HostModel read = host.get().orElseGet(() -> HostModel.read(model, text, progress));
                            host.set(Optional.of(read));
                            AdditionPreview found =
                                    AdditionPreview.of(TableAddition.guess(read, kind, file, progress), progress);
                            publish.accept(() -> {
                                addition = Optional.of(found.addition());
                                preview = Optional.of(found);
                                onGuess.run();
                            });
                        })));
        onChange.run();
    }

    void reread(TableAddition changed) {
        addition = Optional.of(changed);
        start(changed.file(), TYPING_MILLISECONDS, (progress, publish) -> {
            AdditionPreview found = AdditionPreview.of(changed, progress);
            publish.accept(() -> preview = Optional.of(found));
        });
        onChange.run();
    }

    private void start(TableFile file, int delay, LatestReading.Work work) {
        reading.start("Reading " + file.path().getFileName(), delay, work, onChange);
    }

    boolean isRunning() {
        return reading.isRunning();
    }

    Optional<TableAddition> addition() {
        return addition;
    }

    /** The latest, which stays on show while the next is being made. */
    Optional<AdditionPreview> preview() {
        return preview;
    }

    /** The preview of the addition as it is now. */
    Optional<AdditionPreview> current() {
        return preview.filter(found -> !isRunning() && addition.equals(Optional.of(found.addition())));
    }

    void close() {
        reading.abandon();
    }
}
