package lateral.ui.internal.sales;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lateral.core.Progress;
import lateral.dsl.ModelLoader;
import lateral.run.ModelDraft;
import lateral.run.TablePreview;
import lateral.tables.InspectedSheet;
import lateral.tables.InspectedSheet.CellMark;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.TableProblem.Severity;
import lateral.ui.internal.sheet.LatestReading;

/** The sales file, how it is to be read, and what came of that. The wizard's pages share it, on the UI thread. */
final class SalesReading {
    /** While a filter is typed, reading waits for a pause. */
    private static final int TYPING_MILLISECONDS = 350;

    @FunctionalInterface
    private interface Previewer {
        TablePreview read(Progress progress, Consumer<TablePreview> interim);
    }

    private final LatestReading reading = new LatestReading();
    private final List<Runnable> changeListeners = new ArrayList<>();
    private final List<Runnable> guessListeners = new ArrayList<>();
    private Optional<TableFile> file = Optional.empty();
    private Optional<ModelDraft> draft = Optional.empty();
    private Optional<TablePreview> preview = Optional.empty();
    private List<InspectedSheet> sheets = List.of();
    private boolean finished;
    private ModelLoader loader = new ModelLoader();

    void onChange(Runnable listener) {
        changeListeners.add(listener);
    }

    /** Called when the draft is no longer the one that the user has been changing. */
    void onGuess(Runnable listener) {
        guessListeners.add(listener);
    }

    /** Starts afresh with this file or sheet, or with none. */
    void guess(Optional<TableFile> sales) {
        if (!sales.map(TableFile::path).equals(file.map(TableFile::path))) {
            sheets = List.of();
        }
        file = sales;
        draft = Optional.empty();
        preview = Optional.empty();
        reading.abandon();
        guessListeners.forEach(Runnable::run);
        sales.ifPresent(table -> start((progress, interim) -> TablePreview.guessed(table, progress, interim)));
        changeListeners.forEach(Runnable::run);
    }

    void reread(ModelDraft wanted) {
        // Other columns must not make another sheet seem the better fit.
        Optional<String> sheet = sheet().filter(shown -> sheets.size() > 1).map(InspectedSheet::name);
        ModelDraft changed = sheet.filter(name -> wanted.sales().sheet().isEmpty())
                .map(name -> wanted.reading(wanted.sales().withSheet(name), wanted.options()))
                .orElse(wanted);
        ModelLoader fresh = new ModelLoader();
        loader = fresh;
        draft = Optional.of(changed);
        preview = Optional.empty();
        start((progress, interim) -> TablePreview.of(changed, fresh, progress, interim));
        changeListeners.forEach(Runnable::run);
    }

    /** After a stop, or a change to the file. */
    void resume() {
        draft.ifPresentOrElse(this::reread, () -> guess(file));
    }

    private void start(Previewer previewer) {
        finished = false;
        reading.start(
                "Reading " + file.orElseThrow().path().getFileName(),
                draft.isPresent() ? TYPING_MILLISECONDS : 0,
                (progress, publish) -> {
                    TablePreview found = previewer.read(progress, early -> publish.accept(() -> showEarly(early)));
                    publish.accept(() -> {
                        accept(found);
                        finished = true;
                    });
                },
                () -> changeListeners.forEach(Runnable::run));
    }

    /** The user need not wait until each of a catalogue's products has been checked. */
    private void showEarly(TablePreview early) {
        if (early.draft().isPresent()) {
            accept(early);
        } else if (sheets.isEmpty()) {
            sheets = early.sheets();
        }
        changeListeners.forEach(Runnable::run);
    }

    private void accept(TablePreview found) {
        boolean guessed = draft.isEmpty();
        preview = Optional.of(found);
        sheets = found.sheets();
        draft = found.draft().or(() -> file.filter(table -> !sheets.isEmpty()).map(ModelDraft::of));
        if (guessed) {
            guessListeners.forEach(Runnable::run);
        }
    }

    void stop() {
        reading.stop();
    }

    void close() {
        reading.abandon();
    }

    boolean isRunning() {
        return reading.isRunning();
    }

    boolean wasStopped() {
        return file.isPresent() && !finished && !isRunning();
    }

    Optional<TableFile> file() {
        return file;
    }

    Optional<Path> path() {
        return file.map(TableFile::path);
    }

    /** Present once the file has been read, if it is a table at all. */
    Optional<ModelDraft> draft() {
        return draft;
    }

    /** It keeps the table as it was last read, so that other costs can be tried at once. */
    ModelLoader loader() {
        return loader;
    }

    List<InspectedSheet> sheets() {
        return sheets;
    }

    Optional<InspectedSheet> sheet() {
        Optional<String> named = draft.map(ModelDraft::sales).or(() -> file).flatMap(TableFile::sheet);
        return sheets.stream()
                .filter(sheet -> named.map(sheet.name()::equals).orElse(sheet.isRead()))
                .findFirst()
                .or(() -> sheets.stream().findFirst());
    }

    /** The line on what was read. */
    Optional<String> summary() {
        return preview.flatMap(TablePreview::historySummary);
    }

    /** Whether the file has been read, and makes no history this way. */
    boolean hasFailed() {
        return preview.isPresent() && summary().isEmpty();
    }

    Optional<String> first(Severity severity) {
        return preview.flatMap(found -> found.problems().stream()
                .filter(problem -> problem.severity() == severity)
                .map(TableProblem::message)
                .findFirst()
                .or(() -> sheets.stream()
                        .flatMap(sheet -> sheet.marks().stream())
                        .filter(mark -> mark.severity() == severity)
                        .map(CellMark::message)
                        .findFirst()));
    }
}
