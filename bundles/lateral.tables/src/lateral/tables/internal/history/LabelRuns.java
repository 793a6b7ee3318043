package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;

/** Finds the columns that show a label only once for a run of rows, as merged cells and pivot tables do. */
record LabelRuns(HistoryLayout layout, int[] rows) {
    Set<Integer> columns() {
        Set<Integer> found = new LinkedHashSet<>();
        InputTable table = layout.table();
        List<Integer> keys = layout.keys();
        int lastKey = keys.stream().mapToInt(Integer::intValue).max().orElse(-1);
        int firstValue = layout.values().stream().findFirst().orElse(0);
        List<Integer> labels = Stream.concat(
                        keys.stream(),
                        layout.others().stream().filter(column -> column < Math.max(lastKey, firstValue)))
                .sorted()
                .toList();
        for (int column : labels) {
            boolean groups = keys.contains(column)
                    || column < lastKey
                    || layout.role(column).isProduct();
            List<Integer> others =
                    labels.stream().filter(other -> other != column).toList();
            if (groups && showsRuns(column, others, keys.contains(column))) {
                int first = Arrays.stream(rows)
                        .filter(row -> table.text(row, column).isEmpty())
                        .findFirst()
                        .orElseThrow();
                found.add(column);
                int above = rows[Arrays.binarySearch(rows, first) - 1];
                table.problems()
                        .note(
                                TableCode.TABLE_FILLED_LABEL,
                                table.position(first, column),
                                () -> "Empty cells under " + Words.quote(table.header(column))
                                        + " were given the label above them, such as "
                                        + Words.quote(table.text(above, column)) + " in " + table.line(first) + ".");
            }
        }
        return found;
    }

    /**
     * A label that is merely missing here and there makes no runs. Nor does a subtotal without a label, which has nothing
     * else to tell it from the row above.
     */
    private boolean showsRuns(int column, List<Integer> others, boolean key) {
        InputTable table = layout.table();
        if (rows.length == 0
                || table.text(rows[0], column).isEmpty()
                || Arrays.stream(rows).noneMatch(row -> table.text(row, column).isEmpty())) {
            return false;
        }
        int runs = 0;
        int longRuns = 0;
        int repeated = 0;
        int empty = 0;
        int indistinct = 0;
        String label = "";
        for (int index = 0; index < rows.length; index++) {
            String text = table.text(rows[index], column);
            if (text.isEmpty()) {
                empty++;
                longRuns += table.text(rows[index - 1], column).isEmpty() ? 0 : 1;
                String rest = table.text(rows[index], others);
                indistinct += rest.isEmpty() || rest.equals(table.text(rows[index - 1], others)) ? 1 : 0;
            } else {
                runs++;
                repeated += text.equals(label) ? 1 : 0;
                label = text;
            }
        }
        boolean outermost = others.stream().allMatch(other -> other > column);
        return (2 * longRuns >= runs || outermost && longRuns > 1 && repeated == 0)
                && 2 * indistinct < empty
                && 2 * repeated < runs
                && (key || runs > 1);
    }
}
