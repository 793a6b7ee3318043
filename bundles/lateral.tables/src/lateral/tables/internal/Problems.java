package lateral.tables.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lateral.tables.CellPosition;
import lateral.tables.Reading;
import lateral.tables.TableProblem;
import lateral.tables.TableProblem.Severity;

/** Collects the problems of one file. Of a flood it keeps the first few and counts the rest, without wording them. */
public final class Problems {
    private static final int SHOWN = 5;

    private record Kind(TableCode code, Severity severity) {}

    private static final class Tally {
        private int count;
        private int lastShown;
    }

    private final List<TableProblem> shown = new ArrayList<>();
    private final Map<Kind, Tally> tallies = new HashMap<>();
    private boolean failed;

    private Problems() {}

    /** Runs a reader, and keeps its result unless it met an error. */
    public static <T> Reading<T> collect(Function<Problems, Optional<T>> reader) {
        Problems problems = new Problems();
        Optional<T> value = Optional.empty();
        try {
            value = reader.apply(problems);
        } catch (TableRefusal refusal) {
            problems.shown.add(refusal.problem());
        } catch (OutOfMemoryError full) {
            // The estimate made beforehand cannot know what else fills the heap. All that the reader held is free now.
            problems.shown.add(TableLimits.outOfMemory().problem());
        }
        return new Reading<>(problems.failed ? Optional.empty() : value, problems.withCounts());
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
        failed |= severity == Severity.ERROR;
        Tally tally = tallies.computeIfAbsent(new Kind(code, severity), kind -> new Tally());
        if (++tally.count <= SHOWN) {
            tally.lastShown = shown.size();
            shown.add(new TableProblem(code.toString(), severity, position, message.get()));
        }
    }

    public boolean failed() {
        return failed;
    }

    private List<TableProblem> withCounts() {
        for (Tally tally : tallies.values()) {
            if (tally.count > SHOWN) {
                TableProblem last = shown.get(tally.lastShown);
                String message =
                        last.message() + " The file has " + Words.number(tally.count - SHOWN) + " more like this.";
                shown.set(tally.lastShown, new TableProblem(last.code(), last.severity(), last.position(), message));
            }
        }
        return List.copyOf(shown);
    }
}
