package lateral.tables.internal.history;

import java.util.BitSet;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.values.NumberReader;
import org.eclipse.jdt.annotation.Nullable;

/** Adds up the cells of a history for each warehouse and period, and applies the rules for signs and for returns. */
final class Demands {
    /**
     * The demand of one warehouse.
     *
     * @param name the number of its first label
     * @param values NaN in a period with an empty cell
     * @param present the periods in which it has a cell with a value
     */
    record DemandColumn(int name, double[] values, BitSet present) {}

    /** How many cells are of some kind, and the first of them. */
    private static final class CellCount {
        private int count;
        private double sum;
        private int row;
        private int column;

        private void add(double value, int atRow, int atColumn) {
            sum += Math.abs(value);
            if (count++ == 0) {
                row = atRow;
                column = atColumn;
            }
        }
    }

    /** Among goods issues, positive amounts that come to more than this share are receipts, not returns. */
    private static final double MOST_RETURNS = 0.25;

    /** Over time, a stock ledger issues at least this share of what it receives. */
    private static final double FEWEST_ISSUES = 2.0 / 3;

    private final HistoryCells cells;
    private final InputTable table;
    private final NumberReader numbers;
    private final boolean emptyAsZero;
    private final SortedMap<Integer, DemandColumn> columns = new TreeMap<>();
    private final CellCount negative = new CellCount();
    private final CellCount positive = new CellCount();

    /** @param mayBeIssues false for a product whose fellows in the table are positive, so that its negative rows are returns */
    Demands(HistoryCells cells, WarehouseNumbers warehouses, boolean emptyAsZero, boolean mayBeIssues) {
        this.cells = cells;
        this.emptyAsZero = emptyAsZero;
        table = cells.layout().table();
        numbers = new NumberReader(table, cells.rows(), cells.layout().values());
        addAll(warehouses, value -> value);
        if (mayBeIssues
                && negative.count > positive.count
                && negative.sum > FEWEST_ISSUES * positive.sum
                && negative.count > 1
                && !table.problems().failed()) {
            readAsIssues(warehouses);
        } else if (negative.count > 0 && !table.problems().failed()) {
            reportReturns(raiseToZero());
        }
    }

    double total() {
        double total = 0;
        for (DemandColumn column : columns.values()) {
            for (double value : column.values()) {
                total += Double.isFinite(value) ? value : 0;
            }
        }
        return total;
    }

    /** By the numbers of the warehouses. */
    SortedMap<Integer, DemandColumn> columns() {
        return columns;
    }

    private void addAll(WarehouseNumbers warehouses, DoubleUnaryOperator demandOf) {
        boolean first = columns.isEmpty();
        columns.clear();
        @Nullable
        DemandColumn[] byName = new @Nullable DemandColumn[cells.warehouses().size()];
        cells.forEach((name, period, row, column) -> {
            if (warehouses.of(name) == WarehouseLookup.NONE) {
                return;
            }
            DemandColumn demand = byName[name];
            if (demand == null) {
                demand = columns.computeIfAbsent(warehouses.of(name), number -> open(name));
                byName[name] = demand;
            }
            if (cells.layout().counted()) {
                demand.present().set(period);
                demand.values()[period] += cells.layout().count(row);
                return;
            }
            String text = table.text(row, column);
            if (NumberReader.isUnknown(text) && !(emptyAsZero && text.isEmpty())) {
                demand.values()[period] = Double.NaN;
                return;
            }
            double value =
                    emptyAsZero && (text.isEmpty() || NumberReader.isDash(text)) ? 0 : numbers.read(text, row, column);
            if (first && value != 0) {
                (value < 0 ? negative : positive).add(value, row, column);
            }
            demand.present().set(period);
            demand.values()[period] += demandOf.applyAsDouble(value);
            if (Double.isInfinite(demand.values()[period])) {
                table.problems()
                        .error(
                                TableCode.TABLE_NUMBER,
                                table.position(row, column),
                                () -> table.describe(row, column)
                                        + " makes the sum of its period too large. Correct it.");
            }
        });
    }

    private DemandColumn open(int name) {
        int periods = cells.mapping().periods().size();
        TableLimits.checkSize((columns.size() + 1L) * periods, 0);
        return new DemandColumn(name, new double[periods], new BitSet());
    }

    /** A stock ledger books what leaves as negative. */
    private void readAsIssues(WarehouseNumbers warehouses) {
        boolean receipts = positive.sum > MOST_RETURNS * negative.sum;
        addAll(warehouses, value -> receipts ? Math.max(0, -value) : 0 - value);
        raiseToZero();
        String issues = " such as " + table.describe(negative.row, negative.column)
                + ", so they were read as goods issues: demand with a minus sign.";
        table.problems()
                .add(
                        TableCode.HISTORY_NEGATIVE_DEMAND,
                        positive.count == 0 ? Severity.INFO : Severity.WARNING,
                        Optional.of(table.position(negative.row, negative.column)),
                        () -> positive.count == 0
                                ? "All quantities are negative," + issues
                                : "Most quantities are negative," + issues + " Positive ones, such as "
                                        + table.describe(positive.row, positive.column) + ", "
                                        + (receipts ? "were passed over as receipts." : "were taken off as returns.")
                                        + " Pick the rows with 'where' if that is wrong.");
    }

    private int raiseToZero() {
        int raised = 0;
        for (DemandColumn column : columns.values()) {
            double[] values = column.values();
            for (int period = 0; period < values.length; period++) {
                raised += values[period] < 0 ? 1 : 0;
                values[period] = Math.max(0, values[period]);
            }
        }
        return raised;
    }

    private void reportReturns(int raised) {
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
