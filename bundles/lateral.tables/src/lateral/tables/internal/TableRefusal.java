package lateral.tables.internal;

import java.util.Optional;
import lateral.tables.CellPosition;
import lateral.tables.TableProblem;
import lateral.tables.TableProblem.Severity;

/** Ends the reading of a file, at an error past which nothing more can be said about it. */
public final class TableRefusal extends RuntimeException {
    private final transient TableProblem problem;

    public TableRefusal(TableCode code, String message) {
        this(code, Optional.empty(), message);
    }

    public TableRefusal(TableCode code, CellPosition position, String message) {
        this(code, Optional.of(position), message);
    }

    private TableRefusal(TableCode code, Optional<CellPosition> position, String message) {
        super(message);
        problem = new TableProblem(code.toString(), Severity.ERROR, position, message);
    }

    TableProblem problem() {
        return problem;
    }
}
