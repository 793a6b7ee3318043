package lateral.run;

import java.util.List;

/** The checks by which an answer refuses parts that do not fit together, as those of a damaged file may not. */
public final class Consistency {
    private Consistency() {}

    /** @param fault completes a sentence for the user */
    public static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }

    /** An unmodifiable copy of a table of costs, which must have the given size. */
    public static <T> List<List<T>> matrix(List<List<T>> rows, int height, int width) {
        require(
                rows.size() == height && rows.stream().allMatch(row -> row.size() == width),
                "the costs do not have " + height + " rows of " + width);
        return rows.stream().<List<T>>map(List::copyOf).toList();
    }
}
