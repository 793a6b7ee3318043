package lateral.tables.internal.grid;

import java.util.List;

/** The headers that a kind of table expects. They tell its header from a title, and its separator from a decimal mark. */
@FunctionalInterface
public interface Vocabulary {
    /** How far down a header is looked for. */
    int SEARCHED_ROWS = 50;

    /** How much a row looks like the header; zero if not at all. */
    int score(List<String> row);

    /** Words that the table is likely to hold. They tell its code page. */
    default List<String> words() {
        return List.of();
    }

    default Vocabulary expecting(List<String> words) {
        Vocabulary headers = this;
        return new Vocabulary() {
            @Override
            public int score(List<String> row) {
                return headers.score(row);
            }

            @Override
            public List<String> words() {
                return words;
            }
        };
    }
}
