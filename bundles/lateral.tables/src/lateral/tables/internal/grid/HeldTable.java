package lateral.tables.internal.grid;

import lateral.tables.TableFile;
import lateral.tables.internal.Problems;

/** A table that is in memory already, so that no file need be opened. Any number of threads may open it at once. */
@FunctionalInterface
public interface HeldTable {
    InputTable open(TableFile file, Vocabulary vocabulary, Problems problems);
}
