package lateral.tables.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import lateral.core.Progress;
import lateral.tables.CellPosition;
import lateral.tables.Reading;
import lateral.tables.RowAccount;
import lateral.tables.TableCure;
import lateral.tables.TableProblem;
import lateral.tables.TableProblem.Severity;

/**
 * Collects the problems of one table. Of a flood it keeps the first few and counts the rest, without wording them. Every
 * step of reading has it at hand, so it also tells them when to stop.
 */
public final class Problems {
    private static final int SHOWN = 5;
    private static final int STEPS_PER_POLL = 1024;

    private record CodeAndSeverity(TableCode code, Severity severity) {}

    private static final class Occurrences {
        private int count;
        private int lastShown;
    }

    private List<TableProblem> shown = new ArrayList<>();
    private Map<CodeAndSeverity, Occurrences> tallies = new HashMap<>();
    private final Progress progress;
    private final Witness witness;
    private Optional<Path> file = Optional.empty();
    private Supplier<RowAccount> account = () -> RowAccount.EMPTY;
    private boolean failed;
    private int steps;

    private Problems(Progress progress, Witness witness) {
        this.progress = progress;
        this.witness = witness;
    }

    /** Runs a reader, and keeps its result unless it met an error. */
    public static <T> Reading<T> collect(Progress progress, Function<Problems, Optional<T>> reader) {
        Problems problems = new Problems(progress, progress instanceof Witness witness ? witness : Witness.NONE);
        Optional<T> value = Optional.empty();
        RowAccount rows = RowAccount.EMPTY;
        try {
            value = reader.apply(problems);
            rows = problems.failed ? rows : problems.account.get();
        } catch (TableRefusal refusal) {
            TableProblem problem = problems.inFile(refusal.problem());
            problems.shown.add(problem);
            problems.witness.finds(problem.code(), problem.severity(), problem.position(), problem::message);
        } catch (OutOfMemoryError full) {
            // The estimate made beforehand cannot know what else fills the heap. All that the reader held is free now.
            problems.shown.add(TableLimits.outOfMemory().problem());
        }
        return new Reading<>(problems.failed ? Optional.empty() : value, problems.withCounts(), rows);
    }

    public void error(TableCode code, CellPosition position, Supplier<String> message) {
        add(code, Severity.ERROR, Optional.of(position), message);
    }

    public void warning(TableCode code, CellPosition position, Supplier<String> message) {
        add(code, Severity.WARNING, Optional.of(position), message);
    }

    public void note(TableCode code, CellPosition position, Supplier<String> message) {
        add(code, Severity.INFO, Optional.of(position), message);
    }

    public void add(TableCode code, Severity severity, Optional<CellPosition> position, Supplier<String> message) {
        add(code, severity, position, message, List.of());
    }

    /** A warning that a clause in the model would settle. */
    public void advise(TableCode code, CellPosition position, String message, TableCure... cures) {
        add(code, Severity.WARNING, Optional.of(position), () -> message, List.of(cures));
    }

    public void add(
            TableCode code,
            Severity severity,
            Optional<CellPosition> position,
            Supplier<String> message,
            List<TableCure> cures) {
        failed |= severity == Severity.ERROR;
        if (witness.listens()) {
            witness.finds(
                    code.toString(), severity, file.isEmpty() ? position : position.map(at -> at.in(file)), message);
        }
        Occurrences tally = tallies.computeIfAbsent(new CodeAndSeverity(code, severity), kind -> new Occurrences());
        if (++tally.count <= SHOWN) {
            tally.lastShown = shown.size();
            shown.add(inFile(new TableProblem(code.toString(), severity, position, message.get(), cures)));
        }
    }

    /** Runs a step whose problems are about one of several files. After a refusal that file stays the current one. */
    public void within(Optional<Path> origin, Runnable step) {
        file = origin;
        step.run();
        file = Optional.empty();
    }

    private TableProblem inFile(TableProblem problem) {
        return file.map(path -> new TableProblem(
                        problem.code(),
                        problem.severity(),
                        problem.position().map(position -> position.in(file)),
                        "In '" + path.getFileName() + "': " + problem.message(),
                        problem.cures()))
                .orElse(problem);
    }

    /** Runs a step, and returns its problems instead of keeping them, so that they spoil nothing else. */
    public List<TableProblem> apart(Runnable step) {
        List<TableProblem> earlier = shown;
        Map<CodeAndSeverity, Occurrences> counted = tallies;
        boolean hadFailed = failed;
        shown = new ArrayList<>();
        tallies = new HashMap<>();
        step.run();
        List<TableProblem> own = withCounts();
        shown = earlier;
        tallies = counted;
        failed = hadFailed;
        return own;
    }

    /** For a trial, whose problems nobody hears of. */
    public Problems muted() {
        return new Problems(progress, Witness.NONE);
    }

    /** Throws a {@link CancellationException} if reading is to stop. It is cheap enough to be called for every cell. */
    public void poll() {
        if (steps++ % STEPS_PER_POLL == 0) {
            pollNow();
        }
    }

    /** The same, between longer steps. */
    public void pollNow() {
        if (progress.isCancelled()) {
            throw new CancellationException("Reading was stopped.");
        }
    }

    /** Says where the account of the rows is to be had once reading has ended. */
    public void accountBy(Supplier<RowAccount> rows) {
        account = rows;
    }

    public Witness witness() {
        return witness;
    }

    public boolean failed() {
        return failed;
    }

    private List<TableProblem> withCounts() {
        for (Occurrences tally : tallies.values()) {
            if (tally.count > SHOWN) {
                TableProblem last = shown.get(tally.lastShown);
                String message =
                        last.message() + " The file has " + Words.number(tally.count - SHOWN) + " more like this.";
                // It now stands for others too, which one warehouse's block cannot settle.
                List<TableCure> cures = last.cures().stream()
                        .filter(cure -> !(cure instanceof TableCure.Lifespan))
                        .toList();
                shown.set(
                        tally.lastShown,
                        new TableProblem(last.code(), last.severity(), last.position(), message, cures));
            }
        }
        return List.copyOf(shown);
    }
}
