package lateral.tables.internal.rows;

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

/** Finds the rows that sum up others of their group, such as 'Total' in a column of items. */
public final class ItemTotals {
    private static final Pattern EVERYTHING =
            Pattern.compile("(?iu)\\(?(?:all|alle|tous|toutes|todos|tutti|все)\\b.*|\\*|");

    private final BitSet skipped = new BitSet();
    private final InputTable table;
    private final RowGroups groups;
    private final int column;
    private final KeyColumn items;
    private final double[] amounts;
    private final double[] sums;

    public ItemTotals(InputTable table, int[] rows, RowGroups groups, int column, double[] amounts) {
        this.table = table;
        this.groups = groups;
        this.column = column;
        this.amounts = amounts;

        items = KeyColumn.of(table, rows, List.of(column));
        sums = new double[items.size()];
        groups.members().forEach(row -> sums[items.ids()[row]] += amounts[row]);
    }

    public static boolean mayBeTotal(String label) {
        return EVERYTHING.matcher(label).matches() || Captions.isTotal(label, new Names(List.of()));
    }

    /** Their places among the rows. */
    public BitSet find() {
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
                                isEverything(label)
                                        && (!items.labels().get(label).isEmpty() || !isOneGroup()));
                    });
        }
        // Where a total is all that a group has, it is the quantity.
        BitSet itemised = new BitSet();
        groups.members()
                .filter(row -> !totals.get(items.ids()[row]))
                .forEach(row -> itemised.set(groups.leaders()[row]));
        groups.members()
                .filter(row -> totals.get(items.ids()[row]) && itemised.get(groups.leaders()[row]))
                .forEach(skipped::set);
        return skipped;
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
        int fewest = !items.labels().get(label).isEmpty() && isEverything(label) ? 1 : 2;
        return groups.members().allMatch(row -> NumberReader.isNear(own[row], rest[row]))
                && Arrays.stream(others).filter(count -> count >= fewest).count()
                        > (isEverything(label) && isOneGroup() ? 0 : 1);
    }

    private boolean isEverything(int label) {
        return EVERYTHING.matcher(items.labels().get(label)).matches();
    }

    private boolean isOneGroup() {
        return groups.members().count() == groups.followers().count() + 1;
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
                                        : ", since each is the sum of the others with which it would be added up. If they are no totals, add a column that tells them apart, and name it in 'where'."));
    }
}
