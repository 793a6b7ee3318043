package lateral.tables.internal.history;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lateral.tables.Names;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.history.HistoryLayout.RowMeaning;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.values.NumberReader;

/** The cells of a history that hold its values, each with its period and the name of its warehouse. */
final class HistoryCells {
    @FunctionalInterface
    interface CellVisitor {
        /** @param name the number of a label of {@link HistoryCells#warehouses} */
        void visit(int name, int period, int row, int column);
    }

    private static final int JUDGED_ROWS = 100;

    /** The warehouse of a history that names none, unless the model has a name for it. */
    private static final String ONE_SITE = "Main";

    private final HistoryLayout layout;
    private final int[] rows;
    private final Axis warehouses;
    private final Axis periods;
    private final Set<Integer> inLabels;
    private final PeriodMap.Mapping mapping;
    private final BitSet skipped = new BitSet();

    /** @param whole whether values are added up, so that a period must be covered wholly */
    private HistoryCells(
            HistoryLayout layout, HistoryRequest request, int[] rows, boolean whole, List<String> remarks) {
        this.layout = layout;
        this.rows = rows;
        warehouses = warehouseAxis(request);
        PeriodLabels labels = new PeriodLabels(layout, rows, warehouses.byRow());
        periods = labels.axis();
        inLabels = labels.used();
        int[] kept =
                new PeriodTotals(periods, this::amountsByLabel, layout.table().problems()).periods();
        if (kept.length < periods.size()) {
            remarks.add("left out " + Words.count(periods.size() - kept.length, "subtotal"));
        }
        boolean summed = layout.summed().stream()
                .anyMatch(column -> !layout.table().header(column).isEmpty());
        boolean repeats = layout.shape() == RowMeaning.ROW_PER_PERIOD && (summed || hasSeveralProducts());
        mapping = new PeriodMap(layout, request, periods, withCells(kept), labels.hint(), remarks)
                .map(warehouses.byRow(), repeats, whole);
    }

    private HistoryCells(HistoryLayout layout, HistoryRequest request, int[] rows, SharedPeriods shared) {
        this.layout = layout;
        this.rows = rows;
        warehouses = warehouseAxis(request);
        KeyColumn key = KeyColumn.of(layout.table(), rows, shared.columns());
        periods = Axis.down(layout, key, shared.columns().get(0));
        inLabels = Set.of();
        mapping = shared.of(key, layout.table());
    }

    /** Nothing after an error. */
    static Optional<HistoryCells> of(
            HistoryLayout layout, HistoryRequest request, boolean whole, List<String> remarks) {
        HistoryTestimony.ofColumns(layout, request);
        int[] rows = new RowSelection(layout, request, remarks).rows(false);
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(new HistoryCells(layout, request, rows, whole, remarks));
    }

    /** The cells of one product of a catalogue; nothing after an error. */
    static Optional<HistoryCells> ofProduct(
            HistoryLayout layout, HistoryRequest request, Optional<SharedPeriods> shared, List<String> remarks) {
        int[] rows = new RowSelection(layout, request, remarks).rows(true);
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(shared.map(periods -> new HistoryCells(layout, request, rows, periods))
                        .orElseGet(() -> new HistoryCells(layout, request, rows, true, remarks)));
    }

    /** The cells of a few rows that have all the periods and warehouses of a catalogue. A wrong date is left to its product. */
    static HistoryCells ofOutline(HistoryLayout layout, HistoryRequest request, List<String> remarks) {
        InputTable table = layout.table();
        int[] all = new WarehouseLookup(request.names()).rows(table.muted(), layout.keys());
        IntFunction<String> label = row -> table.text(row, layout.periods());
        IntPredicate dated = row -> Dates.dayOf(label.apply(row), true)
                .or(() -> Dates.dayOf(label.apply(row), false))
                .isPresent();
        boolean dates =
                2 * Arrays.stream(all).limit(JUDGED_ROWS).filter(dated).count() > Math.min(all.length, JUDGED_ROWS);
        int[] rows = Arrays.stream(all)
                .filter(row -> !dates
                        || dated.test(row)
                        || !Dates.isDate(label.apply(row))
                                && Grain.of(label.apply(row)).isCalendar())
                .toArray();
        return new HistoryCells(layout, request, rows, true, remarks);
    }

    /** @param columns those that decide a row's period */
    SharedPeriods sharedPeriods(List<Integer> columns) {
        Map<String, Integer> labels = new HashMap<>();
        IntStream.range(0, rows.length)
                .forEach(index -> labels.put(layout.table().text(rows[index], columns), periods.byRow()[index]));
        BitSet present = new BitSet();
        Arrays.stream(mapping.places())
                .filter(place -> place != PeriodMap.LEFT_OUT)
                .forEach(present::set);
        return new SharedPeriods(columns, labels, mapping, present);
    }

    /** A lone column of sales that the model does not name is a warehouse's column, as any other would be. */
    private String nameOfOneSite(HistoryRequest request) {
        if (request.names().size() > 0) {
            return request.names().get(0);
        }
        boolean found = layout.shape() == HistoryLayout.RowMeaning.ROW_PER_SALE
                && !layout.counted()
                && request.file().columns(HistoryRequest.DEMAND).isEmpty();
        return found
                ? Names.normalize(Captions.withoutUnit(
                        layout.table().header(layout.values().get(0))))
                : ONE_SITE;
    }

    private Axis warehouseAxis(HistoryRequest request) {
        InputTable table = layout.table();
        if (layout.isOfOneSite()) {
            return new Axis(
                    List.of(nameOfOneSite(request)),
                    label -> table.headerPosition(layout.values().get(0)),
                    new int[rows.length],
                    new int[layout.values().size()]);
        }
        return layout.warehouses().isEmpty()
                ? Axis.across(
                        layout, layout.values().stream().map(table::header).toList(), new int[rows.length])
                : Axis.down(
                        layout,
                        KeyColumn.of(table, rows, layout.warehouses()),
                        layout.warehouses().get(0));
    }

    private boolean hasSeveralProducts() {
        return others().stream()
                .anyMatch(column -> layout.role(column).isProduct()
                        && KeyColumn.of(layout.table(), rows, List.of(column)).size() > 1);
    }

    /** Of several files with the periods across the top, each has only some of the columns. */
    private int[] withCells(int[] labels) {
        if (layout.shape() != RowMeaning.ROW_PER_WAREHOUSE
                || periods.size() == layout.values().size()) {
            return labels;
        }
        BitSet present = new BitSet();
        forEachCell((index, place) -> present.set(periods.label(index, place)));
        return Arrays.stream(labels).filter(present::get).toArray();
    }

    private double[] amountsByLabel() {
        NumberReader numbers = quietNumbers();
        double[] amounts = new double[periods.size()];
        forEachCell((index, place) -> amounts[periods.label(index, place)] +=
                amount(numbers, rows[index], layout.values().get(place)));
        return amounts;
    }

    /** For each row, the sum of its values in the periods that are read. */
    double[] amountsByRow() {
        NumberReader numbers = quietNumbers();
        double[] amounts = new double[rows.length];
        forEachCell((index, place) -> amounts[index] += period(index, place) == PeriodMap.LEFT_OUT
                ? 0
                : amount(numbers, rows[index], layout.values().get(place)));
        return amounts;
    }

    private double amount(NumberReader numbers, int row, int column) {
        return layout.counted() ? layout.count(row) : numbers.orZero(row, column);
    }

    /** The sum of the values of any row of the table, read or not. */
    IntToDoubleFunction unitsOfRow() {
        NumberReader numbers = quietNumbers();
        return row -> layout.values().stream()
                .mapToDouble(column -> amount(numbers, row, column))
                .sum();
    }

    private NumberReader quietNumbers() {
        return new NumberReader(layout.table().muted(), rows, layout.values());
    }

    private interface CellStep {
        void take(int index, int place);
    }

    private void forEachCell(CellStep step) {
        int[] columns = valueColumns();
        for (int index = skipped.nextClearBit(0); index < rows.length; index = skipped.nextClearBit(index + 1)) {
            for (int place = 0; place < columns.length; place++) {
                if (isThere(rows[index], columns[place])) {
                    step.take(index, place);
                }
            }
        }
    }

    private int[] valueColumns() {
        return layout.values().stream().mapToInt(Integer::intValue).toArray();
    }

    private boolean isThere(int row, int column) {
        return layout.shape() == RowMeaning.ROW_PER_SALE || layout.table().content(row, column) != Grid.Content.ABSENT;
    }

    private int period(int index, int place) {
        return mapping.places()[periods.label(index, place)];
    }

    void forEach(CellVisitor visitor) {
        // Not through forEachCell, which would add a call for each of millions of cells.
        int[] columns = valueColumns();
        for (int index = skipped.nextClearBit(0); index < rows.length; index = skipped.nextClearBit(index + 1)) {
            for (int place = 0; place < columns.length; place++) {
                int period = period(index, place);
                if (period != PeriodMap.LEFT_OUT && isThere(rows[index], columns[place])) {
                    visitor.visit(warehouses.label(index, place), period, rows[index], columns[place]);
                }
            }
        }
    }

    /** For each row, a number that it shares with the rows of its warehouse for the same time; negative if it is left out. */
    int[] moments() {
        return layout.shape() == RowMeaning.ROW_PER_WAREHOUSE
                ? periods.byRow()
                : Arrays.stream(periods.byRow())
                        .map(label -> mapping.places()[label] < 0 ? PeriodMap.LEFT_OUT : mapping.moments()[label])
                        .toArray();
    }

    /** The columns that play no part in a value's period or warehouse. */
    List<Integer> others() {
        return layout.others().stream()
                .filter(column -> !inLabels.contains(column))
                .toList();
    }

    /** The rows that are passed over from now on, by their place among {@link #rows}. */
    BitSet skipped() {
        return skipped;
    }

    HistoryLayout layout() {
        return layout;
    }

    int[] rows() {
        return rows;
    }

    Axis warehouses() {
        return warehouses;
    }

    PeriodMap.Mapping mapping() {
        return mapping;
    }
}
