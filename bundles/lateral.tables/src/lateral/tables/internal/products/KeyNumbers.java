package lateral.tables.internal.products;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the different values that rows have in some columns together, from the numbers of their texts. */
final class KeyNumbers {
    private final int[] columns;
    private final List<Map<Long, Integer>> pairs;

    KeyNumbers(List<Integer> columns) {
        this.columns = columns.stream().mapToInt(Integer::intValue).toArray();
        pairs = columns.stream()
                .<Map<Long, Integer>>map(column -> new HashMap<>())
                .toList();
    }

    int of(int[] texts) {
        int number = columns.length == 0 ? 0 : texts[columns[0]];
        for (int part = 1; part < columns.length; part++) {
            Map<Long, Integer> known = pairs.get(part);
            // Multiplying by an odd number keeps pairs apart, and spreads their hash codes.
            long pair = ((long) number << Integer.SIZE | texts[columns[part]]) * 0x9E3779B97F4A7C15L;
            number = known.computeIfAbsent(pair, first -> known.size());
        }
        return number;
    }
}
