package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.tables.HistoryTable;
import lateral.tables.Names;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.values.NumberReader;
import lateral.tables.internal.values.Timeline;

/** Reads a history with a row per period and a column per warehouse. */
public final class WideHistoryReader {
    private final InputTable table;
    private final WarehouseLookup roster;
    private final Set<Integer> served;
    private final int[] warehouses;
    private final List<Integer> demandColumns;
    private final PeriodColumns periods;

    private WideHistoryReader(InputTable table, WarehouseLookup roster, Set<Integer> served) {
        this.table = table;
        this.roster = roster;
        this.served = served;
        warehouses = roster.ofColumns(table);
        demandColumns = columns()
                .filter(column -> served.contains(warehouses[column]))
                .boxed()
                .toList();
        periods = PeriodColumns.find(
                table,
                columns()
                        .filter(column -> warehouses[column] == WarehouseLookup.NONE)
                        .boxed()
                        .toList());
    }

    public static Optional<HistoryTable> read(TableFile file, Names names, Set<Integer> served, Problems problems) {
        WarehouseLookup roster = new WarehouseLookup(names);
        InputTable table = TableOpener.open(file, ((Vocabulary) roster::count).expecting(names.all()), problems);
        if (!isHeadedByWarehouses(table, roster)) {
            throw table.badHeader(
                    "No column of the history is named after a warehouse of the model.",
                    "Put the warehouses across the top and the periods down the side."
                            + " If the table has a row per sale, name its columns in the model:"
                            + " (period: \"…\", warehouse: \"…\", demand: \"…\").");
        }
        return new WideHistoryReader(table, roster, served).history();
    }

    /** In a table with a row per sale, the best match for a header is one of the sales. */
    private static boolean isHeadedByWarehouses(InputTable table, WarehouseLookup roster) {
        List<String> headers = table.headers();
        if (table.headerRow() > 0
                && headers.stream().allMatch(Captions::startsWithDigit)
                && roster.count(headers) < headers.size()) {
            return false;
        }
        return IntStream.range(0, headers.size())
                .filter(column -> roster.findHeader(headers.get(column)) != WarehouseLookup.NONE)
                .mapToObj(table::sample)
                .anyMatch(below -> below.stream().anyMatch(NumberReader::isNumber) || roster.count(below) == 0);
    }

    private IntStream columns() {
        return IntStream.range(0, warehouses.length);
    }

    private Optional<HistoryTable> history() {
        int[] rows = withoutSum(roster.rows(table, periods.columns()));
        columns()
                .filter(column -> !served.contains(warehouses[column])
                        && !periods.columns().contains(column))
                .forEach(this::reportUnused);
        if (rows.length == 0) {
            return Optional.empty();
        }
        return periods.timeline(rows).flatMap(timeline -> gather(timeline, rows));
    }

    private Optional<HistoryTable> gather(Timeline timeline, int[] rows) {
        int[] order = periods.order(timeline, rows);
        List<String> labels =
                Arrays.stream(order).mapToObj(timeline.labels()::get).toList();
        Demands demands = new Demands(table, new NumberReader(table, rows, demandColumns), roster.names(), labels);
        demandColumns.forEach(column -> demands.open(warehouses[column], table.headerPosition(column)));
        for (int period = 0; period < order.length; period++) {
            for (int column : demandColumns) {
                demands.add(warehouses[column], period, rows[order[period]], column);
            }
        }
        return demands.finish(served);
    }

    /** A totals row may have no label, or one in any language. As a period it would dwarf all the others. */
    private int[] withoutSum(int[] rows) {
        if (rows.length == 0) {
            return rows;
        }
        int last = rows[rows.length - 1];
        if (periods.label(last).chars().anyMatch(Character::isDigit)
                || !new NumberReader(table, rows, demandColumns).endsWithSum()) {
            return rows;
        }
        table.problems()
                .warning(
                        TableCode.TABLE_SKIPPED_ROW,
                        table.position(last, 0),
                        () -> "Passed over " + table.line(last) + ", since it is the sum of the rows above it."
                                + " Label it 'Total', or with a date or number if it is a period.");
        return Arrays.copyOf(rows, rows.length - 1);
    }

    private void reportUnused(int column) {
        String header = table.header(column);
        String unused = "The column " + (header.isEmpty() ? "at " + table.headerPosition(column) : Words.quote(header))
                + " is not used";
        List<String> sample = table.sample(column);
        if (warehouses[column] != WarehouseLookup.NONE) {
            note(column, unused + ", since that warehouse has a demand of its own.");
        } else if (!Captions.isTotal(header, roster.names()) && sample.stream().anyMatch(NumberReader::isNumber)) {
            table.problems().warning(TableCode.HISTORY_UNUSED, table.headerPosition(column), () -> {
                Names columnless = new Names(served.stream()
                        .filter(warehouse -> Arrays.stream(warehouses).noneMatch(warehouse::equals))
                        .sorted()
                        .map(roster.names()::get)
                        .toList());
                return unused + ", since it is not a warehouse of the model."
                        + new WarehouseLookup(columnless).advice(header);
            });
        } else if (!header.isEmpty() || !sample.isEmpty()) {
            note(column, unused + ".");
        }
    }

    private void note(int column, String message) {
        table.problems().note(TableCode.HISTORY_UNUSED, table.headerPosition(column), () -> message);
    }
}
