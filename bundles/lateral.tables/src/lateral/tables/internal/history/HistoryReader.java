package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.Series;
import lateral.tables.CellPosition;
import lateral.tables.Names;
import lateral.tables.TableCell;
import lateral.tables.TableCure;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.IntList;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.history.Demands.DemandColumn;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.values.NumberReader;

/** Reads past demand, in whichever layout it comes, and tells what is zero from what is unknown. */
public final class HistoryReader {
    private static final double DENSE = 0.9;
    private static final double PLENTY = 5;

    /** With this share of zeros, the best level is zero under ordinary costs. */
    private static final double MOSTLY = 0.8;

    private final HistoryRequest request;
    private final HistoryCells cells;
    private final InputTable table;
    private final List<String> remarks;
    private final WarehouseNumbers warehouses;
    private final List<String> periods;
    private final Map<Integer, OpenSpan> openings = new HashMap<>();
    private final SortedMap<Integer, DemandColumn> columns = new TreeMap<>();

    private HistoryReader(HistoryRequest request, HistoryCells cells, List<String> remarks) {
        this.request = request;
        this.cells = cells;
        this.remarks = remarks;
        table = cells.layout().table();
        warehouses = new WarehouseNumbers(cells, request);
        periods = cells.mapping().periods().labels();
    }

    public static Optional<SalesRecord> read(HistoryRequest request, Problems problems) {
        return read(TableOpener.open(request.file(), LayoutFinder.vocabulary(request), problems), request);
    }

    static Optional<SalesRecord> read(InputTable table, HistoryRequest request) {
        List<String> remarks = new ArrayList<>();
        return HistoryCells.of(LayoutFinder.find(table, request), request, true, remarks)
                .flatMap(cells -> new HistoryReader(request, cells, remarks).readAll());
    }

    /** One product of a catalogue. It is carried only where it has a value, and unused names were reported for all products. */
    static Optional<SalesRecord> readProduct(
            HistoryLayout layout, HistoryRequest request, Optional<SharedPeriods> shared, boolean issues) {
        List<String> remarks = new ArrayList<>();
        return HistoryCells.ofProduct(layout, request, shared, remarks).flatMap(cells -> {
            HistoryReader reader = new HistoryReader(request, cells, remarks);
            reader.addUp(issues);
            reader.columns.values().removeIf(column -> column.present().isEmpty());
            return reader.record(shared.map(SharedPeriods::present).orElseGet(BitSet::new));
        });
    }

    private Optional<SalesRecord> readAll() {
        warehouses.reportUnused(remarks);
        addUp(true);
        dropSumOfWarehouses();
        reportMissing();
        return record(new BitSet());
    }

    private void addUp(boolean mayBeIssues) {
        new MixedRows(cells, warehouses.byRow(), remarks).check();
        Demands demands = new Demands(cells, warehouses, request.options().emptyAsZero(), mayBeIssues);
        HistoryTestimony.ofCells(cells, warehouses, demands.total());
        SaleKinds.check(cells, request);
        columns.putAll(demands.columns());
    }

    /** @param elsewhere the periods in which other products have a row */
    private Optional<SalesRecord> record(BitSet elsewhere) {
        if (table.problems().failed() || columns.isEmpty()) {
            return Optional.empty();
        }
        findOpenings(elsewhere);
        noteZeros();
        BitSet incomplete = reportEmptyCells();
        List<TableCell<String>> added = new ArrayList<>();
        List<CellPosition> origins = new ArrayList<>();
        IntList numbers = new IntList();
        columns.forEach((warehouse, column) -> {
            CellPosition origin = cells.warehouses().places().apply(column.name());
            origins.add(origin);
            int number = Math.min(warehouse, request.names().size() + added.size());
            numbers.add(number);
            if (warehouse >= request.names().size()) {
                added.add(new TableCell<>(name(warehouse), origin));
            }
        });
        Series series = new Series(
                cells.mapping().periods(),
                numbers.toArray(),
                columns.values().stream().map(DemandColumn::values).toArray(double[][]::new));
        Names all = new Names(
                Stream.concat(request.names().all().stream(), added.stream().map(TableCell::value))
                        .toList());
        Set<Integer> served = Arrays.stream(series.warehouses()).boxed().collect(Collectors.toUnmodifiableSet());
        return Optional.of(new SalesRecord(
                        new HistoryRequest(request.file(), request.options(), all, served, Optional.empty()),
                        series,
                        List.copyOf(origins),
                        List.copyOf(added),
                        incomplete,
                        cells.mapping().noun(),
                        List.copyOf(remarks)))
                .filter(sales -> !table.problems().failed());
    }

    private String name(int warehouse) {
        return warehouse < request.names().size()
                ? request.names().get(warehouse)
                : warehouses.newName(columns.get(warehouse).name());
    }

    private CellPosition origin(int warehouse) {
        return cells.warehouses().places().apply(columns.get(warehouse).name());
    }

    /** Where any name makes a warehouse, a total under a name such as "Company" would double the demand. */
    private void dropSumOfWarehouses() {
        if (!request.options().addsWarehouses() || columns.size() < 3 || periods.size() < 3) {
            return;
        }
        double[] totals = new double[periods.size()];
        columns.values().forEach(column -> Arrays.setAll(totals, period -> totals[period] + known(column, period)));
        boolean varies = Arrays.stream(totals).distinct().count() > 2;
        columns.tailMap(request.names().size()).keySet().stream()
                .filter(warehouse -> varies
                        && IntStream.range(0, totals.length)
                                .allMatch(period ->
                                        NumberReader.isNear(2 * known(columns.get(warehouse), period), totals[period])))
                .reduce((first, second) -> WarehouseLookup.NONE)
                .filter(columns::containsKey)
                .ifPresent(sum -> {
                    String name = Words.quote(name(sum));
                    table.problems()
                            .warning(
                                    TableCode.HISTORY_UNUSED,
                                    origin(sum),
                                    () -> name
                                            + " was not taken as a warehouse, since it is the sum of the others in every period. If it is one, declare it in the model.");
                    remarks.add("left out the total " + name);
                    columns.remove(sum);
                });
    }

    private static double known(DemandColumn column, int period) {
        return Double.isNaN(column.values()[period]) ? 0 : column.values()[period];
    }

    /** Whether it matters that only some warehouses lack rows is for the caller to say, who knows depots and forecasts. */
    private void reportMissing() {
        if (columns.isEmpty()) {
            List<String> missing =
                    request.served().stream().sorted().map(this::name).toList();
            table.problems()
                    .error(
                            TableCode.HISTORY_MISSING_WAREHOUSE,
                            table.headerPosition(0),
                            () -> missing.isEmpty()
                                    ? "The history serves no warehouse, since each that it names has a demand of its own. Remove the history, or those demands."
                                    : lacking(missing));
        }
    }

    public static String lacking(List<String> warehouses) {
        return "The history has no demand for " + Words.list(warehouses)
                + ". Add it to the table, or state it in the model.";
    }

    /** Before a warehouse opened, its demand is not zero but unknown. After it closed, it is zero, but may not stay so. */
    private void findOpenings(BitSet elsewhere) {
        BitSet any = (BitSet) elsewhere.clone();
        columns.values().forEach(column -> any.or(column.present()));
        long complete = columns.values().stream()
                .filter(column -> column.present().cardinality() >= DENSE * any.cardinality())
                .count();
        columns.forEach((warehouse, column) -> {
            OpenSpan opening = OpenSpan.of(column.present(), any, periods.size(), 2 * complete >= columns.size());
            openings.put(warehouse, opening);
            if (opening.from() > 0) {
                TableCure opens = new TableCure.Lifespan(name(warehouse), false, periods.get(opening.from()));
                table.problems()
                        .add(
                                TableCode.HISTORY_LATE_START,
                                Severity.WARNING,
                                Optional.of(origin(warehouse)),
                                () -> Words.quote(name(warehouse)) + " begins only in "
                                        + Words.quote(periods.get(opening.from())) + ", "
                                        + Words.count(
                                                opening.from(), cells.mapping().noun())
                                        + " after the history begins, so its demand before that is taken as unknown. If it was open and sold nothing, give it a 0 in the first period."
                                        + adviceToCut(opening.from()) + " Under a forecast, " + opens
                                        + " confirms it.",
                                List.of(opens));
            } else {
                reportLeadingZeros(warehouse, column, any);
            }
            if (opening.to() < periods.size()
                    || !table.isPart() && sellsPlenty(column) && EarlyEnds.stops(column.present(), any)) {
                EarlyEnds.report(
                        table.problems(),
                        origin(warehouse),
                        name(warehouse),
                        column.present().length(),
                        cells.mapping(),
                        request,
                        table.isPart());
            }
        });
    }

    /** Whether a period without any sale would be no matter of chance. */
    private boolean sellsPlenty(DemandColumn column) {
        return cells.layout().shape() == HistoryLayout.RowMeaning.ROW_PER_SALE
                && column.present().stream().allMatch(period -> column.values()[period] >= PLENTY);
    }

    /** None for one product among many, since it would cut the history of all. */
    private String adviceToCut(int from) {
        return table.isPart()
                ? ""
                : " To use only the time since, write since " + Words.literal(periods.get(from)) + ".";
    }

    /** Zeros that the table states are believed, but many of them at the start deserve a word. */
    private void reportLeadingZeros(int warehouse, DemandColumn column, BitSet any) {
        if (column.values()[Math.max(0, any.nextSetBit(0))] > 0) {
            return;
        }
        BitSet selling = new BitSet();
        column.present().stream().filter(period -> column.values()[period] > 0).forEach(selling::set);
        int from = OpenSpan.of(selling, any, periods.size(), false).from();
        if (from > 0 && columns.size() > 1) {
            TableCure opens = new TableCure.Lifespan(name(warehouse), false, periods.get(from));
            table.problems()
                    .add(
                            TableCode.HISTORY_LATE_START,
                            from >= MOSTLY * periods.size() ? Severity.WARNING : Severity.INFO,
                            Optional.of(origin(warehouse)),
                            () -> Words.quote(name(warehouse)) + " sells nothing in the "
                                    + Words.count(from, cells.mapping().noun()) + " before "
                                    + Words.quote(periods.get(from))
                                    + ", and those zeros count as demand unless a table of availability marks them."
                                    + " If they are from before it began, empty those cells, or under a forecast write "
                                    + opens + "." + adviceToCut(from),
                            List.of(opens));
        }
    }

    /** Also makes unknown what lies before a warehouse opened. */
    private void noteZeros() {
        long zeros = 0;
        long most = 0;
        String example = "";
        for (int warehouse : columns.keySet()) {
            DemandColumn column = columns.get(warehouse);
            OpenSpan opening = openings.get(warehouse);
            int[] without = IntStream.iterate(
                            column.present().nextClearBit(opening.from()),
                            period -> period < opening.to(),
                            period -> column.present().nextClearBit(period + 1))
                    .filter(period -> column.values()[period] == 0)
                    .toArray();
            zeros += without.length;
            if (without.length > most) {
                most = without.length;
                example = Words.quote(name(warehouse)) + " has none in " + Words.number(most) + " of "
                        + Words.count(opening.to() - opening.from(), "period") + ", first in "
                        + Words.quote(periods.get(without[0]));
            }
            Arrays.fill(column.values(), 0, opening.from(), Double.NaN);
        }
        if (zeros > 0) {
            String message = "A period in which a warehouse has no sale counts as zero, which happens "
                    + Words.count(zeros, "time") + ": " + example + ".";
            table.problems()
                    .note(
                            TableCode.HISTORY_NO_SALES,
                            table.headerPosition(cells.layout().values().get(0)),
                            () -> message);
        }
    }

    /** A period is one joint scenario, so without a forecast it is of no use once any of its cells is empty. */
    private BitSet reportEmptyCells() {
        BitSet incomplete = new BitSet();
        if (columns.values().stream()
                .allMatch(column -> PlainHistory.unknownIn(column.values()).isEmpty())) {
            return incomplete;
        }
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        IntList first = new IntList();
        cells.forEach((name, period, row, column) -> {
            int warehouse = warehouses.of(name);
            if (columns.containsKey(warehouse)
                    && period >= openings.get(warehouse).from()
                    && Double.isNaN(columns.get(warehouse).values()[period])
                    && NumberReader.isUnknown(table.text(row, column))) {
                incomplete.set(period);
                counts.merge(warehouse, 1, Integer::sum);
                if (first.size() == 0) {
                    first.add(row);
                    first.add(column);
                }
            }
        });
        if (!counts.isEmpty()) {
            reportEmptyCells(incomplete.cardinality(), counts, first.get(0), first.get(1));
        }
        return incomplete;
    }

    private void reportEmptyCells(int lost, SortedMap<Integer, Integer> counts, int row, int column) {
        int worst = Collections.max(counts.keySet(), Comparator.comparing(counts::get));
        int all = counts.values().stream().mapToInt(Integer::intValue).sum();
        String most = all == 1
                ? ""
                : ", and " + Words.quote(name(worst)) + " has " + Words.number(counts.get(worst)) + " of the "
                        + Words.number(all);
        boolean usable = request.options().forecast()
                && columns.values().stream()
                        .allMatch(one -> Arrays.stream(one.values()).anyMatch(Double::isFinite));
        table.problems()
                .add(
                        TableCode.HISTORY_EMPTY_CELLS,
                        lost == periods.size() && !usable ? Severity.ERROR : Severity.WARNING,
                        Optional.of(table.position(row, column)),
                        () -> (usable ? "Some demand is unknown in " : "Left out ") + Words.number(lost) + " of "
                                + Words.count(periods.size(), "period")
                                + ", since an empty cell is not a zero. The first such cell is in "
                                + table.place(row, column) + most
                                + ". Write 0 where there was no demand, or add the option empty: \"zero\".");
    }
}
