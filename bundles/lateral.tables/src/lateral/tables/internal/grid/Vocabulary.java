package lateral.tables.internal.grid;

import java.util.List;

/** The headers that a kind of table expects. They tell its header from a title, and its separator from a decimal mark. */
@FunctionalInterface
public interface Vocabulary {
    /** How far down a header is looked for. */
    int SEARCHED_ROWS = 50;

    /** How much a row looks like the header; zero if not at all. */
    int score(List<String> row);
}
