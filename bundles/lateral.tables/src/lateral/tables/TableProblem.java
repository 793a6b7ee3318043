package lateral.tables;

import java.util.List;
import java.util.Optional;

/**
 * Something that the planner should know about a file.
 *
 * @param code stable, such as {@code table-number}
 * @param position absent where the problem is with the file as a whole
 * @param message whole sentences that name the cell, the cause and the cure
 * @param cures the likeliest first
 */
public record TableProblem(
        String code, Severity severity, Optional<CellPosition> position, String message, List<TableCure> cures) {
    public TableProblem(String code, Severity severity, Optional<CellPosition> position, String message) {
        this(code, severity, position, message, List.of());
    }

    public enum Severity {
        ERROR,
        WARNING,
        INFO
    }
}
