package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.values.Flags;
import lateral.tables.internal.values.NumberReader;

/** Reads when warehouses were out of stock. What they sold then says little about their demand, so it becomes unknown. */
public final class AvailabilityReader {
    /** A header such as these turns the meaning of yes and no round. */
    private static final Pattern OUT_OF_STOCK =
            Pattern.compile("(is)?(outofstock|stockout|oos|soldout|unavailable|ausverkauft|rupture|agotado)(flag)?");

    private static final int FEWEST_FOR_A_PATTERN = 4;

    private final SalesRecord sales;
    private final HistoryCells cells;
    private final InputTable table;
    private final NumberReader numbers;

    private AvailabilityReader(SalesRecord sales, HistoryCells cells) {
        this.sales = sales;
        this.cells = cells;
        table = cells.layout().table();
        numbers = new NumberReader(table, cells.rows(), cells.layout().values());
    }

    public static Optional<SalesRecord> read(TableFile file, SalesRecord sales, Problems problems) {
        Companion companion = Companion.open(file, sales, true, problems);
        return companion
                .cells(HistoryRequest.AVAILABLE, false)
                .map(cells -> new AvailabilityReader(sales, cells).apply(companion));
    }

    private SalesRecord apply(Companion companion) {
        Series series = sales.series();
        Periods periods = companion.periods(cells);
        WarehouseNumbers warehouses = new WarehouseNumbers(cells, companion.request());
        boolean turned = cells.layout().values().stream()
                .map(table::header)
                .map(Captions::key)
                .allMatch(OUT_OF_STOCK.asMatchPredicate());
        double[][] columns =
                Arrays.stream(series.columns()).map(double[]::clone).toArray(double[][]::new);
        BitSet spokenOf = new BitSet();
        cells.forEach((name, period, row, column) -> {
            int place = series.periods().indexOf(periods.number(period));
            if (place >= 0 && warehouses.of(name) != WarehouseLookup.NONE) {
                int own = Arrays.binarySearch(series.warehouses(), warehouses.of(name));
                spokenOf.set(own);
                if (flag(row, column).filter(yes -> yes == turned).isPresent()) {
                    columns[own][place] = Double.NaN;
                }
            }
        });
        long unknown = 0;
        for (int column = 0; column < columns.length; column++) {
            if (Arrays.stream(columns[column]).allMatch(Double::isNaN)) {
                columns[column] = series.columns()[column];
                String name = Words.quote(sales.request().names().get(series.warehouses()[column]));
                report(
                        Severity.WARNING,
                        name
                                + " was never in stock, so nothing is known of its demand, and its sales stand in. State its demand in the model.");
            }
            unknown += holes(columns[column]) - holes(series.columns()[column]);
        }
        reportCover(spokenOf, warehouses, periods);
        return sales.with(
                new Series(series.periods(), series.warehouses(), columns),
                "set aside " + Words.count(unknown, "sales figure") + " as out of stock");
    }

    private static long holes(double[] values) {
        return Arrays.stream(values).filter(Double::isNaN).count();
    }

    /** Nothing for an empty cell, and after an error. A number says yes unless it is zero, as the stock on hand does. */
    private Optional<Boolean> flag(int row, int column) {
        String text = table.text(row, column);
        if (NumberReader.isUnknown(text)) {
            return Optional.empty();
        }
        if (!Flags.isValue(text)) {
            table.problems()
                    .error(
                            TableCode.TABLE_NUMBER,
                            table.position(row, column),
                            () -> table.spreadsheetError(row, column)
                                    .orElse(
                                            table.describe(row, column)
                                                    + " is neither yes nor no. Write yes, true or 1 for in stock, and no, false or 0 for out of stock."));
            return Optional.empty();
        }
        return Optional.of(Flags.of(text).isPresent() ? Flags.of(text).getAsInt() == 1 : numbers.read(row, column) > 0);
    }

    private void reportCover(BitSet spokenOf, WarehouseNumbers warehouses, Periods periods) {
        List<String> labels = cells.warehouses().labels();
        List<String> strangers = IntStream.range(0, labels.size())
                .filter(name -> warehouses.of(name) == WarehouseLookup.NONE)
                .mapToObj(labels::get)
                .toList();
        if (spokenOf.isEmpty()) {
            report(
                    Severity.WARNING,
                    "The table has no cell for any warehouse and period of the history, so all count as in stock. It has "
                            + Words.list(labels) + ", from "
                            + Words.quote(periods.labels().get(0)) + " on.");
        } else if (!strangers.isEmpty()) {
            boolean complete = spokenOf.cardinality() == sales.series().warehouses().length;
            report(
                    complete ? Severity.INFO : Severity.WARNING,
                    "The history has no demand for " + Words.list(strangers)
                            + ", so their availability is not used. If a name is misspelt, correct it.");
        }
        if (isCoarser(periods)) {
            report(
                    Severity.WARNING,
                    "The table speaks of only one " + sales.noun() + " in " + (periods.number(1) - periods.number(0))
                            + ", and the others count as in stock. If its periods are longer than the history's, add the history up with 'per'.");
        }
        cells.others().stream()
                .filter(column -> cells.layout().role(column) == ColumnRole.PRODUCT
                        && KeyColumn.of(table, cells.rows(), List.of(column)).size() > 1)
                .forEach(
                        column -> report(
                                Severity.WARNING,
                                "The table has several values under " + Words.quote(table.header(column))
                                        + ", and a warehouse counts as out of stock if any of them is. Pick one with 'where' after the history."));
    }

    private static boolean isCoarser(Periods periods) {
        return periods.size() > FEWEST_FOR_A_PATTERN
                && IntStream.range(1, periods.size())
                        .mapToLong(period -> periods.number(period) - periods.number(period - 1))
                        .allMatch(step -> step > 1 && step == periods.number(1) - periods.number(0));
    }

    private void report(Severity severity, String message) {
        table.problems()
                .add(TableCode.HISTORY_AVAILABILITY, severity, Optional.of(table.headerPosition(0)), () -> message);
    }
}
