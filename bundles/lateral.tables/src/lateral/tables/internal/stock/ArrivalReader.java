package lateral.tables.internal.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import lateral.core.series.Periods;
import lateral.tables.ArrivalRow;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.values.NumberReader;

/** Reads the open orders: where each goes, how much it brings and when. */
public final class ArrivalReader {
    private static final Pattern RECEIVED_ON = Pattern.compile(
            "received(?:on|at|date)|datereceived|actual(?:receipt|delivery|arrival)(?:date)?|grdate|wareneingang(?:sdatum)?");

    private ArrivalReader() {}

    /** @param history its periods, if the model has one */
    public static List<ArrivalRow> read(
            TableFile file, Names warehouses, Optional<Periods> history, Problems problems) {
        ExportRows export = new ExportRows(ExportKind.ORDERS, file, warehouses, problems);
        Map<Integer, DuePeriods.Due> across =
                export.columns().find(ExportKind.DUE).isEmpty() ? DueColumns.find(export, history) : Map.of();
        return across.isEmpty() ? rowPerOrder(export, history) : columnPerPeriod(export, across);
    }

    private static void sift(ExportRows export, IntToDoubleFunction units) {
        if (export.isNamed("date")) {
            LatestCounts.keep(export);
        }
        export.leaveOutSubtotals(units);
        export.leaveOutByState();
    }

    private static List<ArrivalRow> rowPerOrder(ExportRows export, Optional<Periods> history) {
        InputTable table = export.table();
        OpenQuantities quantities = new OpenQuantities(export);
        int dueColumn = export.columns().require(ExportKind.DUE);
        export.select();
        IntToDoubleFunction quiet = quantities.reader(table.muted());
        IntToDoubleFunction open = quantities.reader(table);
        IntToDoubleFunction units = row -> Double.isNaN(quiet.applyAsDouble(row)) ? 0 : quiet.applyAsDouble(row);
        DuePeriods periods = new DuePeriods(table, export.rows(), dueColumn, history);
        sift(export, units);
        if (!quantities.isNet()) {
            leaveOutReceived(export);
        }
        if (!quantities.isOpen() && !export.isNamed("quantity")) {
            export.reportParts(quantities.column(), TableCure.option("quantity", table.header(quantities.column())));
        }
        // An order with nothing left to come needs no date, but its warehouse still carries the product.
        export.leaveOut(row -> quiet.applyAsDouble(row) == 0 && !periods.isComing(row), Omission.NOT_OPEN);
        PackSizes packs = new PackSizes(export);
        export.reportSums();
        List<ArrivalRow> orders = new ArrayList<>();
        for (int row : export.rows()) {
            double quantity = open.applyAsDouble(row) * packs.of(row);
            if (!Double.isNaN(quantity)) {
                periods.of(row)
                        .ifPresent(due -> orders.add(new ArrivalRow(
                                export.warehouse(row),
                                DuePeriods.settled(table, due, row, dueColumn),
                                table.cell(quantity, row, quantities.column()),
                                periods.isDate(row),
                                due < 1)));
            }
        }
        return counted(orders, table, units);
    }

    private static void leaveOutReceived(ExportRows export) {
        InputTable table = export.table();
        export.claim(
                        "received",
                        column -> RECEIVED_ON
                                .matcher(Captions.key(table.header(column)))
                                .matches())
                .ifPresent(column -> {
                    IntPredicate come = row -> CalendarDays.mayBeDay(table.text(row, column));
                    TableCure confirm = TableCure.where(table.header(column), true, List.of(""));
                    TableCure all = TableCure.option(ExportRows.SUMMED, table.header(column));
                    Arrays.stream(export.rows())
                            .filter(come)
                            .findFirst()
                            .ifPresent(row -> table.problems()
                                    .advise(
                                            TableCode.TABLE_ROW_STATE,
                                            table.position(row, column),
                                            "Left out the orders that have been received, such as "
                                                    + table.describe(row, column) + ". To confirm that, write "
                                                    + confirm + ". To count all, add the option " + all + ".",
                                            confirm,
                                            all));
                    export.leaveOut(come, Omission.NOT_OPEN);
                });
    }

    private static List<ArrivalRow> columnPerPeriod(ExportRows export, Map<Integer, DuePeriods.Due> across) {
        InputTable table = export.table();
        export.select();
        NumberReader quiet = new NumberReader(table.muted(), export.rows(), across.keySet());
        NumberReader numbers = new NumberReader(table, export.rows(), across.keySet());
        IntToDoubleFunction units = row -> across.keySet().stream()
                .mapToDouble(column -> quiet.orZero(row, column))
                .sum();
        sift(export, units);
        PackSizes packs = new PackSizes(export);
        export.reportSums();
        List<ArrivalRow> orders = new ArrayList<>();
        for (int row : export.rows()) {
            across.forEach((column, due) -> {
                String text = table.text(row, column);
                double quantity =
                        text.isEmpty() || NumberReader.isDash(text) ? 0 : numbers.read(row, column) * packs.of(row);
                if (quantity != 0 && !Double.isNaN(quantity)) {
                    orders.add(new ArrivalRow(
                            export.warehouse(row),
                            DuePeriods.settled(table, due.period(), table.headerRow(), column),
                            table.cell(quantity, row, column),
                            due.dated(),
                            due.period() < 1));
                }
            });
        }
        return counted(orders, table, units);
    }

    private static List<ArrivalRow> counted(List<ArrivalRow> orders, InputTable table, IntToDoubleFunction units) {
        table.ledger()
                .countUnits(
                        orders.stream()
                                .mapToDouble(order -> order.quantity().value())
                                .sum(),
                        units);
        return List.copyOf(orders);
    }
}
