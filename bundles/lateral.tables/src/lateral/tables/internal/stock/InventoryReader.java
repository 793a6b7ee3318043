package lateral.tables.internal.stock;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import lateral.core.series.Periods;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.StockRow;
import lateral.tables.TableCell;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.values.NumberReader;

/** Reads the stock on hand. An export has a row for each bin, lot or count, and for sites that the model leaves out. */
public final class InventoryReader {
    private static final String EXPIRY = "expiry";
    private static final Pattern EXPIRES = Pattern.compile(
            "exp|expdate|.*(?:expir|bestbefore|useby|sellby|haltbar|verfall|péremption|caducidad|vencimiento|scadenza).*|bbd|sled|mhd|dlc|dluo|tht");

    private InventoryReader() {}

    public static List<StockRow> read(TableFile file, Names warehouses, Optional<Periods> history, Problems problems) {
        ExportRows export = new ExportRows(ExportKind.STOCK, file, warehouses, problems);
        InputTable table = export.table();
        int column = export.columns().require(ExportKind.ON_HAND);
        Optional<Integer> expiry = export.column(
                EXPIRY,
                other -> EXPIRES.matcher(Captions.key(table.header(other))).matches()
                        && table.sample(other).stream().anyMatch(CalendarDays::mayBeDay));
        export.select();
        int[] selected = export.rows();
        NumberReader quiet = new NumberReader(table.muted(), selected, List.of(column));
        LatestCounts.keep(export);
        export.leaveOutSubtotals(row -> quiet.orZero(row, column));
        export.leaveOutByState();
        expiry.ifPresent(dates -> leaveOutExpired(export, dates, history));
        if (!export.isNamed("stock")) {
            export.reportParts(column, TableCure.option("stock", table.header(column)));
        }
        PackSizes packs = new PackSizes(export);
        export.reportSums();

        // A warehouse whose stock is all blocked still carries the product.
        Map<Integer, StockRow> stock = new LinkedHashMap<>();
        NumberReader numbers = new NumberReader(table, selected, List.of(column));
        for (int row : export.rows()) {
            numbers.cell(row, column)
                    .ifPresent(cell -> stock.merge(
                            export.number(row),
                            new StockRow(
                                    export.warehouse(row),
                                    new TableCell<>(cell.value() * packs.of(row), cell.position())),
                            (first, next) -> sum(first, next, table, row)));
        }
        Arrays.stream(selected)
                .forEach(row -> stock.computeIfAbsent(
                        export.number(row),
                        absent -> new StockRow(export.warehouse(row), table.cell(0.0, row, column))));
        table.ledger()
                .countUnits(
                        stock.values().stream()
                                .mapToDouble(row -> row.stock().value())
                                .sum(),
                        row -> quiet.orZero(row, column));
        return List.copyOf(stock.values());
    }

    private static void leaveOutExpired(ExportRows export, int column, Optional<Periods> history) {
        InputTable table = export.table();
        boolean named = export.isNamed(EXPIRY);
        Optional<LocalDate> today = history.filter(past -> past.length().isPresent())
                .map(past -> past.firstDay(past.number(past.size() - 1) + 1));
        Map<String, LocalDate> days = LatestCounts.days(table, export.rows(), column);
        IntPredicate expired = row -> today.isPresent()
                && days.getOrDefault(table.text(row, column), LocalDate.MAX).isBefore(today.get());
        Arrays.stream(export.rows())
                .filter(row -> today.isEmpty()
                        || Dates.isDate(table.text(row, column)) && !days.containsKey(table.text(row, column)))
                .findFirst()
                .ifPresent(row -> table.problems()
                        .add(
                                TableCode.TABLE_ROW_STATE,
                                named || today.isPresent() ? Severity.WARNING : Severity.INFO,
                                Optional.of(table.position(row, column)),
                                () -> "Stock counts whatever it has under " + Words.quote(table.header(column))
                                        + (today.isEmpty()
                                                ? ", since the model has no history with dates to say what has expired."
                                                : " where that is no certain date, as in " + table.line(row)
                                                        + ". Write year-month-day.")));
        TableCure confirm = TableCure.option(EXPIRY, table.header(column));
        TableCure all = TableCure.option(ExportRows.SUMMED, table.header(column));
        Arrays.stream(export.rows())
                .filter(row -> !named && expired.test(row))
                .findFirst()
                .ifPresent(row -> table.problems()
                        .advise(
                                TableCode.TABLE_ROW_STATE,
                                table.position(row, column),
                                "Left out the stock that expires before " + today.orElseThrow() + ", such as "
                                        + table.describe(row, column) + ". To confirm that, add the option " + confirm
                                        + ". To count all, add " + all + ".",
                                confirm,
                                all));
        export.leaveOut(expired, Omission.UNUSABLE);
    }

    private static StockRow sum(StockRow first, StockRow next, InputTable table, int row) {
        double stock = first.stock().value() + next.stock().value();
        if (!Double.isFinite(stock)) {
            table.problems()
                    .error(
                            TableCode.TABLE_DUPLICATE,
                            next.warehouse().position(),
                            () -> "The warehouse in " + table.line(row) + " is already in "
                                    + first.warehouse().position().describeRow()
                                    + ", and their sum is too large. Correct it.");
        }
        return new StockRow(
                first.warehouse(), new TableCell<>(stock, first.stock().position()));
    }
}
