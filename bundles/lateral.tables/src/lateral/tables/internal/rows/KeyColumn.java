package lateral.tables.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lateral.tables.internal.IntList;
import lateral.tables.internal.grid.InputTable;

/**
 * The different texts that some rows have in a key, numbered as they first appear.
 *
 * @param ids for each of the rows, the number of its text
 * @param firstRows for each text, the row of the table that has it first
 */
public record KeyColumn(List<String> labels, int[] ids, int[] firstRows) {
    public static KeyColumn of(int[] rows, IntFunction<String> text) {
        Map<String, Integer> numbers = new HashMap<>();
        List<String> labels = new ArrayList<>();
        IntList firstRows = new IntList();
        int[] ids = new int[rows.length];
        for (int index = 0; index < rows.length; index++) {
            int row = rows[index];
            ids[index] = numbers.computeIfAbsent(text.apply(row), label -> {
                labels.add(label);
                firstRows.add(row);
                return labels.size() - 1;
            });
        }
        return new KeyColumn(labels, ids, firstRows.toArray());
    }

    /** The parts of the key are joined by a space. */
    public static KeyColumn of(InputTable table, int[] rows, List<Integer> columns) {
        return of(rows, row -> table.text(row, columns));
    }

    /** Every row stands for itself, even if its text comes twice. */
    public static KeyColumn ofEach(int[] rows, IntFunction<String> text) {
        return new KeyColumn(
                Arrays.stream(rows).mapToObj(text).toList(),
                IntStream.range(0, rows.length).toArray(),
                rows);
    }

    public int size() {
        return labels.size();
    }
}
