package lateral.dsl.analysis;

import lateral.tables.RowAccount;

/**
 * What became of the rows of a table that a model reads.
 *
 * @param offset where the model's text names it
 * @param path as it is written there
 */
public record TableAccount(int offset, TableKind kind, String path, RowAccount rows) {
    public TableAccount plus(TableAccount other) {
        return new TableAccount(offset, kind, path, rows.plus(other.rows));
    }
}
