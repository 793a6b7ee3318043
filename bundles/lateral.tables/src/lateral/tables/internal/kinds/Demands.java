package lateral.tables.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import lateral.core.demand.History;
import lateral.tables.CellPosition;
import lateral.tables.HistoryTable;
import lateral.tables.Names;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Gathers the demand of a history of either form, and applies the rules for empty cells and for returns. */
final class Demands {
    /** The demand of one warehouse. */
    private static final class Series {
        private final CellPosition origin;
        private final double[] values;
        private int unknown;

        Series(CellPosition origin, int periods) {
            this.origin = origin;
            values = new double[periods];
        }
    }

    /** How many cells had some fault, and the first of them. */
    private static final class Tally {
        private int count;
        private int row;
        private int column;

        void add(int atRow, int atColumn) {
            if (count++ == 0) {
                row = atRow;
                column = atColumn;
            }
        }
    }

    private final InputTable table;
    private final NumberReader numbers;
    private final Names names;
    private final List<String> periods;
    private final SortedMap<Integer, Series> series = new TreeMap<>();
    private final BitSet incomplete = new BitSet();
    private final Tally unknown = new Tally();
    private final Tally negative = new Tally();

    /** @param periods their labels, earliest first */
    Demands(InputTable table, NumberReader numbers, Names names, List<String> periods) {
        this.table = table;
        this.numbers = numbers;
        this.names = names;
        this.periods = periods;
    }

    /** Adds the number in a cell to a warehouse's demand in a period. */
    void add(int warehouse, int period, int row, int column) {
        Series demand = series.get(warehouse);
        String text = table.text(row, column);
        if (NumberReader.isUnknown(text)) {
            incomplete.set(period);
            unknown.add(row, column);
            demand.unknown++;
            return;
        }
        double value = numbers.read(row, column);
        if (value < 0) {
            negative.add(row, column);
        }
        demand.values[period] += value;
        if (Double.isInfinite(demand.values[period])) {
            table.problems()
                    .error(
                            TableCode.TABLE_NUMBER,
                            table.position(row, column),
                            () -> table.describe(row, column) + " makes the sum of its period too large. Correct it.");
        }
    }

    /** Starts a warehouse at zero in every period, before anything is added to it. */
    void open(int warehouse, CellPosition origin) {
        long cells = (series.size() + 1L) * periods.size();
        TableLimits.checkSize(cells, 0);
        series.put(warehouse, new Series(origin, periods.size()));
    }

    Optional<HistoryTable> finish(Set<Integer> served) {
        reportMissing(served);
        reportUnknown();
        if (table.problems().failed()) {
            return Optional.empty();
        }
        List<String> labels = new ArrayList<>(periods);
        double[][] columns =
                series.values().stream().map(demand -> demand.values).toArray(double[][]::new);
        if (!incomplete.isEmpty()) {
            BitSet complete = (BitSet) incomplete.clone();
            complete.flip(0, periods.size());
            labels = complete.stream().mapToObj(periods::get).toList();
            Arrays.setAll(
                    columns,
                    column -> complete.stream()
                            .mapToDouble(period -> columns[column][period])
                            .toArray());
        }
        raiseToZero(columns);
        int[] warehouses = series.keySet().stream().mapToInt(Integer::intValue).toArray();
        List<CellPosition> origins =
                series.values().stream().map(demand -> demand.origin).toList();
        return Optional.of(new HistoryTable(new History(labels, warehouses, columns), origins));
    }

    private void reportMissing(Set<Integer> served) {
        List<String> missing = served.stream()
                .filter(warehouse -> !series.containsKey(warehouse))
                .sorted()
                .map(names::get)
                .toList();
        if (!missing.isEmpty()) {
            table.problems()
                    .add(
                            TableCode.HISTORY_MISSING_WAREHOUSE,
                            series.isEmpty() ? Severity.ERROR : Severity.WARNING,
                            Optional.of(table.headerPosition(0)),
                            () -> "The history has no demand for " + Words.list(missing)
                                    + ". Add it to the table, or state it in the model.");
        }
    }

    /** A period is one joint scenario, so it is of no use once any of its demands is unknown. */
    private void reportUnknown() {
        if (unknown.count == 0) {
            return;
        }
        int worst = series.firstKey();
        for (int warehouse : series.keySet()) {
            worst = series.get(warehouse).unknown > series.get(worst).unknown ? warehouse : worst;
        }
        String most = unknown.count == 1
                ? ""
                : ", and " + Words.quote(names.get(worst)) + " has " + Words.number(series.get(worst).unknown)
                        + " of the " + Words.number(unknown.count);
        int lost = incomplete.cardinality();
        table.problems()
                .add(
                        TableCode.HISTORY_EMPTY_CELLS,
                        lost == periods.size() ? Severity.ERROR : Severity.WARNING,
                        Optional.of(table.position(unknown.row, unknown.column)),
                        () -> "Left out " + Words.number(lost) + " of " + Words.count(periods.size(), "period")
                                + ", since an empty cell is not a zero. The first such cell is in "
                                + table.place(unknown.row, unknown.column) + most
                                + ". Write 0 where there was no demand.");
    }

    private void raiseToZero(double[][] columns) {
        if (negative.count == 0) {
            return;
        }
        int raised = 0;
        for (double[] column : columns) {
            for (int period = 0; period < column.length; period++) {
                raised += column[period] < 0 ? 1 : 0;
                column[period] = Math.max(0, column[period]);
            }
        }
        String outcome = raised == 0
                ? "Returns were taken off the sales of their period."
                : "Where a period ends up below zero, which happens " + Words.count(raised, "time")
                        + ", it counts as zero.";
        table.problems()
                .warning(
                        TableCode.HISTORY_NEGATIVE_DEMAND,
                        table.position(negative.row, negative.column),
                        () -> "Demand is negative in " + Words.count(negative.count, "cell") + ", first "
                                + table.describe(negative.row, negative.column) + ". " + outcome
                                + " Correct the table if these are not returns.");
    }
}
