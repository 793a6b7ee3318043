package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.CalendarColumn;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.core.series.Series;
import lateral.tables.TableFile;
import lateral.tables.TableProblem;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableLimits;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.WeekStarts;
import lateral.tables.internal.values.Flags;
import lateral.tables.internal.values.NumberReader;

/** Reads what is known in advance: a row per period, or per period and warehouse, with numbers and yes or no. */
public final class CalendarReader {
    /** The coming periods that bear most on today's order. */
    private static final int CHECKED_PERIODS = 4;

    private final Companion companion;
    private final HistoryCells cells;
    private final InputTable table;
    private final Periods periods;
    private final int[] served;

    private CalendarReader(Companion companion, HistoryCells cells, int[] served) {
        this.companion = companion;
        this.cells = cells;
        this.served = served;
        table = companion.table();
        periods = companion.periods(cells);
    }

    public static Optional<List<CalendarColumn>> read(TableFile file, SalesRecord sales, Problems problems) {
        Companion companion = Companion.open(file, sales, false, problems).withKeys();
        InputTable table = companion.table();
        List<Integer> periods = companion.named(HistoryRequest.PERIOD);
        Optional<List<CalendarColumn>> listed = EventList.read(companion, sales);
        if (listed.isPresent()) {
            return listed;
        }
        List<Integer> values = companion.free().stream()
                .filter(column -> !table.isOrigin(column)
                        && !table.header(column).isEmpty()
                        && !table.sample(column).isEmpty())
                .filter(column -> holdsFacts(table, column))
                .toList();
        if (periods.isEmpty() || values.isEmpty()) {
            throw table.badHeader(
                    "A calendar needs a column of periods, and at least one of numbers or of yes and no.",
                    "Add what is missing, or name the periods in the model: (period: \"…\").");
        }
        HistoryLayout layout = new HistoryLayout(
                table,
                HistoryLayout.RowMeaning.ROW_PER_SALE,
                periods,
                companion.named(HistoryRequest.WAREHOUSE),
                values,
                List.of());
        return HistoryCells.of(layout, companion.request(), false, new ArrayList<>())
                .map(cells ->
                        new CalendarReader(companion, cells, sales.series().warehouses()).columns())
                .map(columns -> check(columns, sales.series().periods(), table, periods.get(0)));
    }

    private static List<CalendarColumn> check(
            List<CalendarColumn> columns, Periods history, InputTable table, int dates) {
        Periods own = columns.get(0).values().periods();
        if (own.length().equals(Optional.of(PeriodLength.DAY))) {
            WeekStarts.warnIfInDoubt(
                    history, own.dates().get(own.size() - 1), table.problems(), table.headerPosition(dates));
        }
        if (own.length().isPresent() == history.length().isPresent()) {
            columns.forEach(column -> checkRange(column, history, table));
        }
        return columns;
    }

    /** The effect of a value is learnt from the history, so one far beyond all that it has seen is a guess or a slip. */
    private static void checkRange(CalendarColumn column, Periods history, InputTable table) {
        Periods own = column.values().periods();
        long next = history.number(history.size() - 1) + 1;
        LongUnaryOperator ownNumber =
                number -> history.length().isEmpty() || history.length().equals(own.length())
                        ? number
                        : own.numberOf(history.firstDay(number));
        long first = ownNumber.applyAsLong(history.number(0));
        long coming = ownNumber.applyAsLong(next);
        long end = Math.max(coming + 1, ownNumber.applyAsLong(next + CHECKED_PERIODS));
        for (double[] values : Stream.of(column.values().columns()).distinct().toList()) {
            DoubleSummaryStatistics seen = IntStream.range(0, own.size())
                    .filter(index -> own.number(index) >= first && own.number(index) < coming)
                    .mapToDouble(index -> values[index])
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double width = seen.getMax() - seen.getMin();
            OptionalInt far = IntStream.range(0, own.size())
                    .filter(index -> seen.getCount() > 0
                            && own.number(index) >= coming
                            && own.number(index) < end
                            && (values[index] > seen.getMax() + width || values[index] < seen.getMin() - width))
                    .findFirst();
            if (far.isPresent()) {
                double value = values[far.getAsInt()];
                boolean firstYes = value == 1 && seen.getMax() == 0;
                if (firstYes && table.isPart()) {
                    // The other products show what it does.
                    continue;
                }
                table.problems()
                        .add(
                                TableCode.CALENDAR_RANGE,
                                firstYes ? TableProblem.Severity.INFO : TableProblem.Severity.WARNING,
                                Optional.of(table.headerPosition(table.headers().indexOf(column.name()))),
                                () -> Words.quote(column.name()) + " is " + NumberReader.plain(value) + " in "
                                        + Words.quote(own.labels().get(far.getAsInt())) + ", but during the history it "
                                        + (width == 0
                                                ? "was always "
                                                : "lay between " + NumberReader.plain(seen.getMin()) + " and ")
                                        + NumberReader.plain(seen.getMax())
                                        + ", so the forecast cannot know its effect. Check the value, and judge the order yourself.");
                return;
            }
        }
    }

    /** Text counts as yes where most rows have none, as with the names of holidays. */
    private static boolean holdsFacts(InputTable table, int column) {
        ColumnRole role = ColumnRole.of(table.header(column));
        boolean facts = !role.isPeriod()
                && role != ColumnRole.PRODUCT
                && (table.sample(column).stream().anyMatch(Flags::isValue)
                        || 2 * table.column(column).count() <= table.rowsBelowHeader());
        if (!facts) {
            table.problems()
                    .note(
                            TableCode.TABLE_EXTRA_COLUMN,
                            table.headerPosition(column),
                            () -> "The column " + Words.quote(table.header(column))
                                    + " is not used, since it holds no quantity and no yes or no.");
        }
        return facts;
    }

    private List<CalendarColumn> columns() {
        List<Integer> values = cells.layout().values();
        boolean shared = cells.layout().warehouses().isEmpty();
        WarehouseNumbers warehouses = new WarehouseNumbers(cells, companion.request());
        int width = shared ? 1 : served.length;
        TableLimits.checkSize((long) values.size() * width * periods.size(), 0);
        double[][][] sums = new double[values.size()][width][periods.size()];
        int[][][] counts = new int[values.size()][width][periods.size()];
        List<Boolean> marks = values.stream().map(this::onlyMarksYes).toList();
        NumberReader numbers = new NumberReader(table, cells.rows(), values);
        cells.forEach((name, period, row, column) -> {
            int warehouse = shared ? 0 : Arrays.binarySearch(served, warehouses.of(name));
            int place = Collections.binarySearch(values, column);
            String text = table.text(row, column);
            if (warehouse >= 0 && (marks.get(place) || !NumberReader.isUnknown(text))) {
                OptionalInt flag = marks.get(place) ? OptionalInt.of(text.isEmpty() ? 0 : 1) : Flags.of(text);
                sums[place][warehouse][period] += flag.isPresent() ? flag.getAsInt() : number(numbers, row, column);
                counts[place][warehouse][period]++;
            }
        });
        List<CalendarColumn> columns = new ArrayList<>();
        for (int place = 0; place < values.size(); place++) {
            double[][] means = sums[place];
            for (int warehouse = 0; warehouse < width; warehouse++) {
                for (int period = 0; period < periods.size(); period++) {
                    means[warehouse][period] /= counts[place][warehouse][period];
                }
            }
            double[][] byWarehouse = IntStream.range(0, served.length)
                    .mapToObj(warehouse -> means[shared ? 0 : warehouse])
                    .toArray(double[][]::new);
            columns.add(new CalendarColumn(table.header(values.get(place)), new Series(periods, served, byWarehouse)));
        }
        return columns;
    }

    /** Only its changes matter, so a percentage counts as its number. */
    private double number(NumberReader numbers, int row, int column) {
        String text = table.text(row, column);
        return text.matches("-?\\d+([.,]\\d+)? ?%")
                ? Double.parseDouble(text.replace(',', '.').replace("%", ""))
                : numbers.read(row, column);
    }

    /** Whether a column has no number and no "no", so that an empty cell must be one. */
    private boolean onlyMarksYes(int column) {
        return table.column(column)
                .noneMatch(cell -> NumberReader.isNumber(cell)
                        || cell.endsWith("%")
                        || cell.startsWith("#")
                        || Flags.of(cell).equals(OptionalInt.of(0)));
    }
}
