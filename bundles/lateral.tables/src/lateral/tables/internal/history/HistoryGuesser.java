package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.tables.HistoryGuess;
import lateral.tables.HistoryOptions;
import lateral.tables.HistorySummary;
import lateral.tables.Names;
import lateral.tables.RowFilter;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.products.ProductSplitter;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.values.NumberReader;

/** Finds a way to read a sales file that nobody has described, and says why it chose it. */
public final class HistoryGuesser {
    /** A file seldom has more keys than a product, a channel and a kind of figure. */
    private static final int MOST_KEYS = 4;

    private final InputTable table;
    private final List<String> reasons = new ArrayList<>();
    private HistoryRequest request;
    /** The column that makes the file a catalogue, if it has one. */
    private List<Integer> product = List.of();

    private HistoryGuesser(InputTable table, HistoryRequest request) {
        this.table = table;
        this.request = request;
    }

    public static Optional<HistoryGuess> guess(TableFile file, Problems problems) {
        HistoryRequest open = new HistoryRequest(
                file, HistoryOptions.NONE.addingWarehouses(), new Names(List.of()), Set.of(), Optional.empty());
        HistoryGuesser guesser =
                new HistoryGuesser(TableOpener.open(file, LayoutFinder.vocabulary(open), problems), open);
        guesser.chooseColumns();
        guesser.choosePeriod();
        guesser.chooseRows();
        return guesser.read(problems);
    }

    private Optional<HistoryGuess> read(Problems problems) {
        if (product.isEmpty()) {
            return HistoryReader.read(table, request)
                    .map(sales -> guess(PlainHistory.of(sales, problems).summary()));
        }
        name(HistoryRequest.SUMMED, List.of());
        name(ProductSplitter.PRODUCT, product);
        return CatalogueReader.open(request, problems).map(catalogue -> guess(catalogue.summary()));
    }

    private HistoryGuess guess(HistorySummary summary) {
        return new HistoryGuess(request.file(), request.options(), List.copyOf(reasons), summary);
    }

    private List<Integer> where(IntPredicate test) {
        return IntStream.range(0, table.width())
                .filter(column -> !table.header(column).isEmpty())
                .filter(test)
                .boxed()
                .toList();
    }

    private ColumnRole role(int column) {
        return ColumnRole.of(table.header(column));
    }

    private boolean hasNumbers(int column) {
        List<String> sample = table.sample(column);
        return 2 * sample.stream().filter(NumberReader::isNumber).count() > sample.size();
    }

    private List<String> headers(List<Integer> columns) {
        return columns.stream().map(table::header).toList();
    }

    private void name(String option, List<Integer> columns) {
        request = request.withColumns(option, headers(columns));
    }

    private void chooseColumns() {
        List<Integer> periods = PeriodColumns.find(table, where(column -> true)).stream()
                .filter(column -> role(column) != ColumnRole.TIME)
                .toList();
        if (table.headers().stream().filter(Dates::isDate).count() == 1
                && table.headers().stream().anyMatch(NumberReader::isNumber)) {
            throw table.badHeader(
                    "The table starts with a sale.",
                    "Add a first line that names its columns, such as date, store and units.");
        }
        List<Grain> headings =
                table.headers().stream().map(PeriodColumns::grainOfHeader).toList();
        boolean across = (headings.stream().filter(Grain::isCalendar).count() > 1
                        || 2 * Collections.frequency(headings, Grain.COUNT) > headings.size())
                && periods.stream()
                        .allMatch(column -> role(column) == ColumnRole.YEAR
                                || !role(column).isPeriod()
                                        && table.sample(column).stream().noneMatch(Dates::isDate));
        Optional<Integer> warehouse = warehouseColumn(periods, across);
        if (warehouse.isPresent() && !across && !periods.isEmpty() && !periods.contains(warehouse.get())) {
            int demand = demandColumn(periods, warehouse.get());
            name(HistoryRequest.PERIOD, periods);
            name(HistoryRequest.WAREHOUSE, List.of(warehouse.get()));
            name(HistoryRequest.DEMAND, List.of(demand));
            reasons.add(
                    0,
                    "The file has a row per sale, with the period under " + Words.list(headers(periods))
                            + ", the warehouse under " + Words.quote(table.header(warehouse.get()))
                            + " and the demand under " + Words.quote(table.header(demand)) + ".");
            return;
        }
        warehouse.filter(column -> across).ifPresent(column -> name(HistoryRequest.WAREHOUSE, List.of(column)));
        HistoryLayout layout = LayoutFinder.find(table.muted(), request);
        reasons.add(
                layout.warehouses().isEmpty()
                        ? "The file has a row per period, and a column for each of "
                                + Words.list(headers(layout.values())) + "."
                        : "The file has a row per warehouse, named in column "
                                + (layout.warehouses().get(0) + 1) + ", and a column per period.");
    }

    /** By its header; failing that, the first column of names that come again and again. */
    private Optional<Integer> warehouseColumn(List<Integer> periods, boolean across) {
        IntPredicate undated = column -> table.sample(column).stream().noneMatch(Dates::isDate);
        List<Integer> areas = where(column -> role(column) == ColumnRole.AREA);
        boolean repeats = across
                || !periods.isEmpty() && table.column(periods.get(0)).distinct().count() < table.rowsBelowHeader()
                || !where(column -> role(column) == ColumnRole.QUANTITY).isEmpty();
        return Stream.of(
                        where(column -> role(column) == ColumnRole.WAREHOUSE && undated.test(column)),
                        repeats ? areas : List.<Integer>of(),
                        where(column -> repeats
                                && !across
                                && role(column) == ColumnRole.UNKNOWN
                                && !periods.contains(column)
                                && undated.test(column)
                                && (!hasNumbers(column)
                                        || Captions.key(table.header(column)).matches(".+(id|no|nr|code)"))
                                && 2 * table.column(column).distinct().count() <= table.rowsBelowHeader()
                                && tellsRowsApart(column, periods)))
                .flatMap(List::stream)
                .findFirst();
    }

    /** Unlike the name of a holiday, a warehouse is not the same in all rows of a period. */
    private boolean tellsRowsApart(int column, List<Integer> periods) {
        int[] rows = table.bodyRows();
        List<Integer> both = Stream.concat(periods.stream(), Stream.of(column)).toList();
        return KeyColumn.of(table, rows, both).size()
                > KeyColumn.of(table, rows, periods).size();
    }

    private int demandColumn(List<Integer> periods, int warehouse) {
        List<Integer> numbers = where(column -> column != warehouse && !periods.contains(column) && hasNumbers(column));
        List<Integer> unknown = new ArrayList<>(numbers.stream()
                .filter(column -> role(column) == ColumnRole.UNKNOWN)
                .toList());
        // Keys stand to the left of figures, and units are more often whole than money is.
        Collections.reverse(unknown);
        unknown.sort(Comparator.comparing(
                column -> !table.sample(column).stream().allMatch(cell -> cell.matches("-?\\d+"))));
        List<Integer> ranked = Stream.of(
                        numbers.stream().filter(column -> role(column) == ColumnRole.QUANTITY),
                        numbers.stream().filter(column -> role(column) == ColumnRole.SALES),
                        unknown.stream(),
                        numbers.stream().filter(column -> role(column) == ColumnRole.MEASURE))
                .flatMap(Function.identity())
                .toList();
        if (ranked.isEmpty()) {
            throw table.badHeader(
                    "The table has no column of quantities.", "Add one, with the units that each row sold.");
        }
        if (role(ranked.get(0)) != ColumnRole.QUANTITY) {
            reasons.add("Check that " + Words.quote(table.header(ranked.get(0))) + " holds units and not money."
                    + (ranked.size() > 1
                            ? " Other columns of numbers are " + Words.list(headers(ranked.subList(1, ranked.size())))
                                    + "."
                            : ""));
        }
        return ranked.get(0);
    }

    private Optional<HistoryCells> trial() {
        InputTable quiet = table.muted();
        return HistoryCells.of(LayoutFinder.find(quiet, request), request, true, new ArrayList<>());
    }

    /** Times of day, and dates at uneven intervals, are single sales. */
    private void choosePeriod() {
        trial().ifPresent(cells -> {
            HistoryLayout layout = cells.layout();
            requirePeriods(cells);
            List<String> sample = layout.periods().stream()
                    .flatMap(column -> table.sample(column).stream())
                    .toList();
            boolean timed = sample.stream().anyMatch(Dates::hasTimeOfDay);
            boolean uneven = layout.shape() == HistoryLayout.RowMeaning.ROW_PER_SALE
                    && cells.mapping().noun().equals("period");
            boolean certain = cells.mapping().periods().labels().stream()
                    .allMatch(label -> label.matches("\\d{4}-\\d\\d-\\d\\d.*"));
            boolean daily = cells.mapping().noun().equals("day")
                    || cells.mapping().noun().equals("period");
            if (certain && (timed && daily || uneven)) {
                request = request.with(request.options().per(PeriodLength.DAY));
                reasons.add("The sales are added up per day. Write 'per week' or 'per month' if you order less often.");
            }
            if (layout.shape() != HistoryLayout.RowMeaning.ROW_PER_SALE && meansZeroByEmpty(cells)) {
                request = request.with(request.options().withEmptyAsZero());
                reasons.add(
                        "Many cells are empty and none is 0, as in a pivot table, so an empty cell is taken as no demand.");
            }
        });
    }

    /** Any list of names and numbers could be read as a history, but a list of sites is none. */
    private void requirePeriods(HistoryCells cells) {
        List<String> labels = cells.mapping().periods().labels();
        List<Integer> columns = cells.layout().periods();
        boolean names = columns.stream()
                        .anyMatch(column -> Captions.key(table.header(column)).equals("name")
                                || role(column) == ColumnRole.WAREHOUSE)
                && labels.stream().noneMatch(label -> Grain.of(label).isCalendar());
        if (names
                || columns.stream().noneMatch(column -> role(column).isPeriod())
                        && labels.stream()
                                .noneMatch(
                                        label -> Grain.ofAnyLanguage(label) != Grain.NONE || Dates.isWeekday(label))) {
            throw table.badHeader(
                    "The table is no history, since it has no dates or other periods.",
                    "Take a file of sales over time.");
        }
    }

    /** Cells that are empty only before a warehouse's first sale may as well mean that it was not yet open. */
    private boolean meansZeroByEmpty(HistoryCells cells) {
        BitSet started = new BitSet();
        BitSet periods = new BitSet();
        BitSet zeros = new BitSet();
        cells.forEach((name, period, row, column) -> {
            String text = table.text(row, column);
            if (text.isEmpty() || NumberReader.isDash(text)) {
                periods.set(period, periods.get(period) || started.get(name));
            } else {
                started.set(name);
                zeros.set(name, zeros.get(name) || text.matches("0([.,]0*)?"));
            }
        });
        return zeros.isEmpty()
                && 5 * periods.cardinality() > cells.mapping().periods().size();
    }

    /** Until no rows of different things are added up: a region joins the warehouse's name, a product makes a catalogue,
     * and of anything else the largest is picked. */
    private void chooseRows() {
        for (int round = 0; round < MOST_KEYS; round++) {
            Optional<HistoryCells> trial = trial();
            if (trial.isEmpty()) {
                return;
            }
            HistoryCells cells = trial.get();
            List<Integer> keys =
                    new MixedRows(cells, new WarehouseNumbers(cells, request).byRow(), new ArrayList<>()).check();
            Optional<Integer> first = keys.stream()
                    .filter(column ->
                            !table.header(column).isEmpty() && !role(column).isPeriod())
                    .min(Comparator.comparing(column -> role(column) != ColumnRole.PRODUCT));
            if (first.isEmpty()) {
                return;
            }
            int key = first.get();
            List<Integer> warehouses = cells.layout().warehouses();
            if (!warehouses.isEmpty()
                    && (role(key) == ColumnRole.AREA
                            || role(key) == ColumnRole.WAREHOUSE
                            || Captions.key(table.header(key)).matches("no|nr|number"))) {
                name(
                        HistoryRequest.WAREHOUSE,
                        Stream.concat(warehouses.stream(), Stream.of(key))
                                .sorted()
                                .toList());
                reasons.add("Warehouses of one name differ under " + Words.quote(table.header(key))
                        + ", so that is part of their names.");
            } else if (role(key) == ColumnRole.PRODUCT && product.isEmpty()) {
                product = List.of(key);
                // For the remaining rounds, so that the products do not count as mixed rows.
                name(HistoryRequest.SUMMED, product);
                reasons.add("The file has "
                        + Words.count(table.column(key).distinct().count(), "value") + " under "
                        + Words.quote(table.header(key)) + ", so each is planned as a product of its own.");
            } else {
                pickLargest(cells, key);
            }
        }
    }

    private void pickLargest(HistoryCells cells, int column) {
        KeyColumn key = KeyColumn.of(cells.layout().table(), cells.rows(), List.of(column));
        double[] amounts = cells.amountsByRow();
        double[] sums = new double[key.size()];
        IntStream.range(0, amounts.length).forEach(row -> sums[key.ids()[row]] += Math.abs(amounts[row]));
        String value = key.labels()
                .get(IntStream.range(0, sums.length)
                        .boxed()
                        .max(Comparator.comparingDouble(label -> sums[label]))
                        .orElseThrow());
        request = request.with(request.options().where(new RowFilter(table.header(column), true, value)));
        reasons.add("The file has " + Words.count(key.size(), "value") + " under " + Words.quote(table.header(column))
                + ". Only the one with the most demand, " + Words.quote(value)
                + ", is read. Change it after 'where', or add them up with the option summed: "
                + Words.literal(table.header(column)) + ".");
    }
}
