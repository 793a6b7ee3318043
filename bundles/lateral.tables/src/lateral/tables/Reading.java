package lateral.tables;

import java.util.List;
import java.util.Optional;

/**
 * What came of reading a file.
 *
 * @param value absent if one of the problems is an error, and for a history that no warehouse needs
 * @param rows what became of the rows, if there is a value
 */
public record Reading<T>(Optional<T> value, List<TableProblem> problems, RowAccount rows) {
    public Reading(Optional<T> value, List<TableProblem> problems) {
        this(value, problems, RowAccount.EMPTY);
    }
}
