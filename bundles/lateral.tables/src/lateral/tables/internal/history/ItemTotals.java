package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lateral.tables.Names;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Finds the rows that sum up others of the same period and warehouse, such as 'Total' in a column of items. */
final class ItemTotals {
    private static final Pattern EVERYTHING =
            Pattern.compile("(?iu)\\(?(?:all|alle|tous|toutes|todos|tutti|все)\\b.*|\\*|");

    private final HistoryCells cells;
    private final InputTable table;
    private final RowGroups groups;
    private final int column;
    private final KeyColumn items;
    private final double[] amounts;
    private final double[] sums;

    ItemTotals(HistoryCells cells, RowGroups groups, int column, double[] amounts) {
        this.cells = cells;
        this.groups = groups;
        this.column = column;
        this.amounts = amounts;
        table = cells.layout().table();
        items = KeyColumn.of(table, cells.rows(), List.of(column));
        sums = new double[items.size()];
        groups.members().forEach(row -> sums[items.ids()[row]] += amounts[row]);
    }

    /** Has the cells pass over them. */
    void skip() {
        BitSet totals = labels(label -> Captions.isTotal(items.labels().get(label)));
        BitSet partial = labels(
                label -> !totals.get(label) && Captions.isTotal(items.labels().get(label), new Names(List.of())));
        double plain = labels(label -> !totals.get(label) && !partial.get(label)).stream()
                .mapToDouble(label -> sums[label])
                .sum();
        // "Dairy total" is a subtotal, but "Colgate Total" a product.
        if (NumberReader.isNear(
                partial.stream().mapToDouble(label -> sums[label]).sum(), plain)) {
            totals.or(partial);
        }
        totals.stream().forEach(label -> report(label, true));
        if (totals.isEmpty()) {
            double half = Arrays.stream(sums).sum() / 2;
            labels(label -> half != 0 && NumberReader.isNear(sums[label], half)).stream()
                    .filter(this::sumsItsGroups)
                    .findFirst()
                    .ifPresent(label -> {
                        totals.set(label);
                        report(
                                label,
                                EVERYTHING.matcher(items.labels().get(label)).matches());
                    });
        }
        // Where a total is all that a group has, it is the demand.
        BitSet itemised = new BitSet();
        groups.members()
                .filter(row -> !totals.get(items.ids()[row]))
                .forEach(row -> itemised.set(groups.leaders()[row]));
        groups.members()
                .filter(row -> totals.get(items.ids()[row]) && itemised.get(groups.leaders()[row]))
                .forEach(cells.skipped()::set);
    }

    private BitSet labels(IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, items.size()).filter(test).forEach(found::set);
        return found;
    }

    /** Whether in several groups, and wherever it occurs, a label has the sum of two or more other rows; for "All", of one. */
    private boolean sumsItsGroups(int label) {
        double[] own = new double[amounts.length];
        double[] rest = new double[amounts.length];
        int[] others = new int[amounts.length];
        groups.members().forEach(row -> {
            boolean total = items.ids()[row] == label;
            (total ? own : rest)[groups.leaders()[row]] += amounts[row];
            others[groups.leaders()[row]] += total || amounts[row] == 0 ? 0 : 1;
        });
        int fewest = !items.labels().get(label).isEmpty()
                        && EVERYTHING.matcher(items.labels().get(label)).matches()
                ? 1
                : 2;
        return groups.members().allMatch(row -> NumberReader.isNear(own[row], rest[row]))
                && Arrays.stream(others).filter(count -> count >= fewest).count() > 1;
    }

    private void report(int label, boolean evident) {
        int row = items.firstRows()[label];
        table.problems()
                .add(
                        TableCode.TABLE_SKIPPED_ROW,
                        evident ? Severity.INFO : Severity.WARNING,
                        Optional.of(table.position(row, column)),
                        () -> "Passed over the rows like " + table.describe(row, column)
                                + (evident
                                        ? ", as subtotals."
                                        : ", since each is the sum of the others of its period. If they are sales, add a column that tells them apart, and name it in 'where'."));
    }
}
