package lateral.tables.internal.grid;

import java.util.List;
import java.util.function.IntFunction;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;

/**
 * Rows out of a larger table, which read as they would within it.
 *
 * @param ownColumns how many columns are the files' own; any further one tells the files apart
 * @param evidence for each column, texts from the whole table that show how its numbers and dates are written
 */
public record SomeRows(HeldRows rows, int ownColumns, List<List<String>> evidence) implements HeldTable {
    @Override
    public InputTable open(TableFile file, Vocabulary vocabulary, Problems problems) {
        InputTable plain = InputTable.of(rows, problems);
        IntFunction<List<String>> shown = column -> column < evidence.size() ? evidence.get(column) : List.of();
        plain.grid().setDecimalEvidence(shown);
        plain.grid().setDateEvidence(shown);
        return ownColumns < plain.headers().size()
                ? InputTable.joined(plain.grid(), ownColumns, vocabulary, problems)
                : plain;
    }
}
