package lateral.tables.internal.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import lateral.tables.Omission;
import lateral.tables.RowAccount;
import lateral.tables.RowAccount.RowCount;

/** Notes why rows of a table are left out, for the report and for the table viewer. The first reason counts. */
public final class RowLedger {
    private final InputTable table;
    private final BitSet gone = new BitSet();
    private final Map<Omission, BitSet> byReason = new EnumMap<>(Omission.class);
    private double usedUnits = Double.NaN;
    private IntToDoubleFunction units = row -> Double.NaN;

    RowLedger(InputTable table) {
        this.table = table;
    }

    public void leaveOut(int row, Omission reason) {
        if (!gone.get(row)) {
            gone.set(row);
            byReason.computeIfAbsent(reason, first -> new BitSet()).set(row);
            // Each of these has a note of its own, which says more.
            if (reason != Omission.NO_DATA) {
                table.problems().witness().passesOverRow(() -> table.position(row, 0), reason.sentence());
            }
        }
    }

    /** The rows that remain when some are left out. */
    public int[] without(int[] rows, IntPredicate leftOut, Omission reason) {
        Arrays.stream(rows).filter(leftOut).forEach(row -> leaveOut(row, reason));
        return Arrays.stream(rows).filter(row -> !gone.get(row)).toArray();
    }

    /** For a table of quantities. */
    public void countUnits(double used, IntToDoubleFunction ofRow) {
        usedUnits = used;
        units = ofRow;
    }

    RowAccount account() {
        Map<Omission, RowCount> leftOut = new EnumMap<>(Omission.class);
        byReason.forEach((reason, rows) -> leftOut.put(
                reason,
                new RowCount(
                        rows.cardinality(), rows.stream().mapToDouble(units).sum())));
        return new RowAccount(new RowCount(table.rowsBelowHeader() - gone.cardinality(), usedUnits), leftOut);
    }
}
