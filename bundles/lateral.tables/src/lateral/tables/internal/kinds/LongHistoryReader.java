package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import lateral.tables.HistoryTable;
import lateral.tables.Names;
import lateral.tables.SalesColumns;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads a history with a row per sale. */
public final class LongHistoryReader {
    private final InputTable table;
    private final WarehouseLookup roster;
    private final Set<Integer> served;
    private final int periodColumn;
    private final int warehouseColumn;
    private final int demandColumn;
    private final SortedMap<Integer, BitSet> periodsWithSales = new TreeMap<>();
    private final Set<String> passedOver = new HashSet<>();

    private LongHistoryReader(InputTable table, List<Heading> headings, WarehouseLookup roster, Set<Integer> served) {
        this.table = table;
        this.roster = roster;
        this.served = served;
        Columns columns = new Columns(table, headings);
        periodColumn = columns.require(headings.get(0));
        warehouseColumn = columns.require(headings.get(1));
        demandColumn = columns.require(headings.get(2));
        if (periodColumn == warehouseColumn || periodColumn == demandColumn || warehouseColumn == demandColumn) {
            throw table.badHeader(
                    "The model names the same column of the history twice.",
                    "Name a different one for each of period, warehouse and demand.");
        }
    }

    public static Optional<HistoryTable> read(
            TableFile file, SalesColumns columns, Names names, Set<Integer> served, Problems problems) {
        List<Heading> headings =
                List.of(Heading.of(columns.period()), Heading.of(columns.warehouse()), Heading.of(columns.demand()));
        InputTable table = TableOpener.open(file, Columns.vocabulary(headings).expecting(names.all()), problems);
        return new LongHistoryReader(table, headings, new WarehouseLookup(names), served).history();
    }

    private Optional<HistoryTable> history() {
        int[] rows = Arrays.stream(roster.rows(table, List.of(periodColumn, warehouseColumn)))
                .filter(row -> table.label(row, periodColumn).isPresent()
                        && table.label(row, warehouseColumn).isPresent())
                .toArray();
        if (rows.length == 0) {
            return Optional.empty();
        }
        SalesPeriods periods = new SalesPeriods(table, periodColumn, rows);
        Demands demands = new Demands(
                table, new NumberReader(table, rows, List.of(demandColumn)), roster.names(), periods.labels());
        for (int row : rows) {
            int warehouse = roster.find(table.text(row, warehouseColumn));
            if (!served.contains(warehouse)) {
                reportUnused(row, warehouse);
                continue;
            }
            if (!periodsWithSales.containsKey(warehouse)) {
                periodsWithSales.put(warehouse, new BitSet());
                demands.open(warehouse, table.position(row, warehouseColumn));
            }
            int period = periods.of(row);
            periodsWithSales.get(warehouse).set(period);
            demands.add(warehouse, period, row, demandColumn);
        }
        noteZeros(periods.labels());
        return demands.finish(served);
    }

    private void reportUnused(int row, int warehouse) {
        String name = table.text(row, warehouseColumn);
        if (!passedOver.add(name)) {
            return;
        }
        String unused =
                "The sales of " + Words.quote(name) + ", from " + table.line(row) + " on, are not used, since it ";
        if (warehouse == WarehouseLookup.NONE) {
            table.problems()
                    .warning(
                            TableCode.HISTORY_UNUSED,
                            table.position(row, warehouseColumn),
                            () -> unused + "is not a warehouse of the model." + roster.advice(name));
        } else {
            table.problems()
                    .note(
                            TableCode.HISTORY_UNUSED,
                            table.position(row, warehouseColumn),
                            () -> unused + "has a demand of its own.");
        }
    }

    private void noteZeros(List<String> periods) {
        long zeros = 0;
        int most = 0;
        String example = "";
        for (Map.Entry<Integer, BitSet> sales : periodsWithSales.entrySet()) {
            int without = periods.size() - sales.getValue().cardinality();
            zeros += without;
            if (without > most) {
                most = without;
                example = Words.quote(roster.names().get(sales.getKey())) + " has none in " + Words.number(without)
                        + " of "
                        + Words.count(periods.size(), "period") + ", first in "
                        + Words.quote(periods.get(sales.getValue().nextClearBit(0)));
            }
        }
        if (zeros > 0) {
            String message = "A period in which a warehouse has no sale counts as zero, which happens "
                    + Words.count(zeros, "time") + ": " + example + ".";
            table.problems().note(TableCode.HISTORY_NO_SALES, table.headerPosition(demandColumn), () -> message);
        }
    }
}
