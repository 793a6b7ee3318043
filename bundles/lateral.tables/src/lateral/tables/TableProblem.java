package lateral.tables;

import java.util.Optional;

/**
 * Something that the planner should know about a file.
 *
 * @param code stable, such as {@code table-number}
 * @param position absent where the problem is with the file as a whole
 * @param message whole sentences that name the cell, the cause and the cure
 */
public record TableProblem(String code, Severity severity, Optional<CellPosition> position, String message) {
    public enum Severity {
        ERROR,
        WARNING,
        INFO
    }
}
