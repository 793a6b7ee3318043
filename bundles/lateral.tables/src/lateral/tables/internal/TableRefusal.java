package lateral.tables.internal;

import java.util.List;
import java.util.Optional;
import lateral.tables.CellPosition;
import lateral.tables.TableCure;
import lateral.tables.TableProblem;
import lateral.tables.TableProblem.Severity;

/** Ends the reading of a file, at an error past which nothing more can be said about it. */
public final class TableRefusal extends RuntimeException {
    private final transient TableProblem problem;

    public TableRefusal(TableCode code, String message) {
        this(code, Optional.empty(), message, List.of());
    }

    public TableRefusal(TableCode code, CellPosition position, String message, TableCure... cures) {
        this(code, Optional.of(position), message, List.of(cures));
    }

    private TableRefusal(TableCode code, Optional<CellPosition> position, String message, List<TableCure> cures) {
        super(message);
        problem = new TableProblem(code.toString(), Severity.ERROR, position, message, cures);
    }

    TableProblem problem() {
        return problem;
    }
}
