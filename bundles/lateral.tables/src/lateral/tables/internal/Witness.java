package lateral.tables.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lateral.tables.CellPosition;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;

/**
 * Is told what the readers do with a table: more than its problems say, and without their limit. A reading has a witness
 * if its progress is one. All calls concern the table that was last opened or resumed.
 */
public interface Witness {
    Witness NONE = new Witness() {};

    /** Whether it is worth finding out what nobody else needs to know. */
    default boolean listens() {
        return false;
    }

    /** @param streamed whether positions will be counted as if no cell were quoted or padded */
    default void opens(TableFile file, Vocabulary vocabulary, boolean streamed) {}

    default void resumes(TableFile file) {}

    /** @param use what the columns are read as, in the word of the model's option */
    default void uses(InputTable table, List<Integer> columns, String use) {}

    /** @param noun what a period of the history is, such as "week" */
    default void countsIn(String noun) {}

    default void passesOverRow(Supplier<CellPosition> cell, String reason) {}

    default void passesOverColumn(InputTable table, int column, String reason) {}

    default void finds(String code, Severity severity, Optional<CellPosition> position, Supplier<String> message) {}
}
