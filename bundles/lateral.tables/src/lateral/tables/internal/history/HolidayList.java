package lateral.tables.internal.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.CalendarDays;
import lateral.tables.internal.periods.WeekStarts;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.values.Flags;
import lateral.tables.internal.values.NumberReader;

/** Reads a calendar that has rows only for the special days. All other periods are ordinary ones. */
final class HolidayList {
    /** As far as any period can be planned. */
    private static final int PERIODS_AHEAD = 400;

    private HolidayList() {}

    /** Nothing unless every row says yes, and most days of the history have none. */
    static Optional<List<CalendarColumn>> read(Companion companion, SalesRecord sales) {
        InputTable table = companion.table();
        Periods history = sales.series().periods();
        List<Integer> dates = companion.named(HistoryRequest.PERIOD);
        List<Integer> others = companion.free().stream()
                .filter(column -> !table.isOrigin(column)
                        && !table.header(column).isEmpty()
                        && !ColumnRole.of(table.header(column)).isPeriod())
                .toList();
        if (history.length().isEmpty()
                || !others.stream().flatMap(table::column).allMatch(HolidayList::saysYes)
                || !isSparse(table, dates, history)) {
            return Optional.empty();
        }
        Companion gathered = companion.inPeriodsOf(history.length().get());
        List<Integer> warehouses = companion.named(HistoryRequest.WAREHOUSE);
        HistoryLayout layout = new HistoryLayout(
                table, HistoryLayout.RowMeaning.ROW_PER_SALE, dates, warehouses, dates.subList(0, 1), List.of());
        String name = others.isEmpty() ? "listed" : table.header(others.get(0));
        return HistoryCells.of(layout, gathered.request(), false, new ArrayList<>())
                .map(cells -> {
                    Periods listed = cells.mapping().periods();
                    table.problems()
                            .note(
                                    TableCode.CALENDAR_LIST,
                                    table.headerPosition(dates.get(0)),
                                    () -> "The calendar lists only special days, so " + Words.quote(name)
                                            + " is yes in their " + Words.count(listed.size(), sales.noun())
                                            + " and no in all others, also after the last, "
                                            + Words.quote(listed.labels().get(listed.size() - 1)) + ".");
                    WeekStarts.warnIfInDoubt(
                            history,
                            history.dates().get(history.size() - 1),
                            table.problems(),
                            table.headerPosition(dates.get(0)));
                    return List.of(new CalendarColumn(
                            name, marks(cells, new WarehouseNumbers(cells, gathered.request()), sales.series())));
                });
    }

    private static boolean saysYes(String cell) {
        return cell.equals("1")
                || !NumberReader.isNumber(cell)
                        && !cell.endsWith("%")
                        && !cell.startsWith("#")
                        && !Flags.of(cell).equals(OptionalInt.of(0));
    }

    private static boolean isSparse(InputTable table, List<Integer> dates, Periods history) {
        List<String> labels = KeyColumn.of(table, table.bodyRows(), dates).labels();
        long first = history.number(0);
        long last = history.number(history.size() - 1);
        List<LocalDate> days =
                List.copyOf(CalendarDays.of(labels, table.problems()).values());
        long covered = days.stream()
                .mapToLong(history::numberOf)
                .filter(number -> number >= first && number <= last)
                .distinct()
                .count();
        // Holidays fall in most months, but a calendar of months has them at even steps.
        boolean uneven = days.stream().map(LocalDate::getDayOfMonth).distinct().count() > 4
                && days.stream().map(LocalDate::getDayOfWeek).distinct().count() > 1
                && days.stream()
                                        .filter(day -> history.numberOf(day) >= first && history.numberOf(day) <= last)
                                        .count()
                                * 2
                        < ChronoUnit.DAYS.between(history.firstDay(first), history.firstDay(last + 1));
        return !days.isEmpty() && (2 * covered <= history.size() || uneven);
    }

    private static Series marks(HistoryCells cells, WarehouseNumbers warehouses, Series sales) {
        Periods history = sales.periods();
        PeriodLength length = history.length().orElseThrow();
        long first = history.number(0) - 1;
        List<LocalDate> days = LongStream.rangeClosed(first, history.number(history.size() - 1) + PERIODS_AHEAD + 1)
                .mapToObj(length::firstDay)
                .toList();
        boolean shared = cells.layout().warehouses().isEmpty();
        double[] common = new double[days.size()];
        double[][] columns = new double[sales.warehouses().length][];
        Arrays.setAll(columns, warehouse -> shared ? common : new double[days.size()]);
        cells.forEach((name, period, row, column) -> {
            int warehouse = shared ? 0 : Arrays.binarySearch(sales.warehouses(), warehouses.of(name));
            long place = cells.mapping().periods().number(period) - first;
            if (warehouse >= 0 && place >= 0 && place < days.size()) {
                columns[warehouse][(int) place] = 1;
            }
        });
        return new Series(
                Periods.dated(days.stream().map(LocalDate::toString).toList(), length, days),
                sales.warehouses(),
                columns);
    }
}
