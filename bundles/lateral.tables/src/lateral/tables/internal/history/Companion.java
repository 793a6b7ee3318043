package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import lateral.core.series.PeriodLength;
import lateral.core.series.Periods;
import lateral.tables.HistoryOptions;
import lateral.tables.RowFilter;
import lateral.tables.TableClauses;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.RowFilters;
import lateral.tables.internal.kinds.SpanCells;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.values.Flags;

/**
 * A table that goes with a history: it has the same warehouses, and where it does not name its own columns, those of
 * the history serve. So do the history's filters, as far as it has their columns.
 */
record Companion(InputTable table, HistoryRequest request) {
    /** @param sameLength whether its dates are to be gathered into the history's periods */
    static Companion open(TableFile plain, SalesRecord sales, boolean sameLength, Problems problems) {
        HistoryRequest history = sales.request();
        Periods periods = sales.series().periods();
        HistoryOptions options = sameLength
                ? periods.length().map(HistoryOptions.NONE::per).orElse(HistoryOptions.NONE)
                : HistoryOptions.NONE;
        TableClauses clauses = plain.clauses();
        Map<String, String> choices = new HashMap<>(clauses.choices());
        history.file().clauses().choice(TableClauses.DATED).ifPresent(end -> choices.put(TableClauses.DATED, end));
        TableFile file = plain.with(new TableClauses(clauses.where(), choices, clauses.keys()));
        HistoryRequest request =
                new HistoryRequest(file, options, history.names(), history.served(), Optional.of(periods));
        InputTable table = TableOpener.open(file, vocabulary(request, history), problems);
        RowFilters own = RowFilters.of(table, file, RowFilters.Absence.IN_TABLE);
        own.check();
        for (RowFilter filter : own.filters()) {
            request = request.with(request.options().where(filter));
        }
        for (RowFilter filter : history.options().where()) {
            request = Columns.find(table, filter.column()).isPresent()
                    ? request.with(request.options().where(filter))
                    : request;
        }
        for (String option : List.of(HistoryRequest.PERIOD, HistoryRequest.WAREHOUSE, HistoryRequest.SUMMED)) {
            List<String> headers = history.file().columns(option);
            if (file.columns(option).isEmpty()
                    && headers.stream()
                            .allMatch(header -> Columns.find(table, header).isPresent())) {
                request = request.withColumns(option, headers);
            }
        }
        return new Companion(table, request);
    }

    /** The same with its dates gathered into the history's periods. */
    Companion inPeriodsOf(PeriodLength length) {
        return new Companion(table, request.with(request.options().per(length)));
    }

    private static Vocabulary vocabulary(HistoryRequest request, HistoryRequest history) {
        Vocabulary own = LayoutFinder.vocabulary(request);
        Vocabulary unnamed = new HeaderScores(new WarehouseLookup(request.names()), true);
        Vocabulary inherited = Columns.vocabulary(history.file().columns(HistoryRequest.WAREHOUSE).stream()
                .map(Heading::of)
                .toList());
        Vocabulary headers = row -> request.file().columns().isEmpty()
                ? unnamed.score(row) + HeaderScores.NAME * inherited.score(row)
                : own.score(row);
        // The header of a list of events may have nothing else that is known.
        Vocabulary range = Columns.vocabulary(List.of(SpanCells.FIRST, SpanCells.LAST));
        Vocabulary all = row -> headers.score(row) + (range.score(row) == 2 ? 2 * HeaderScores.NAME : 0);
        return all.expecting(history.words());
    }

    List<Integer> named(String option) {
        return request.file().columns(option).stream()
                .map(header -> Columns.named(table, header))
                .toList();
    }

    /** The columns that neither the model nor a filter has a use for. */
    List<Integer> free() {
        Set<Integer> taken = new HashSet<>();
        request.file().columns().keySet().forEach(option -> taken.addAll(named(option)));
        request.options().where().forEach(filter -> taken.add(Columns.named(table, filter.column())));
        return IntStream.range(0, table.width())
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
    }

    /** The same, with the columns of periods and warehouses named where the table has them. */
    Companion withKeys() {
        WarehouseLookup lookup = new WarehouseLookup(request.names());
        Companion keyed = this;
        if (named(HistoryRequest.WAREHOUSE).isEmpty()) {
            keyed = keyed.naming(
                    HistoryRequest.WAREHOUSE,
                    free().stream()
                            .filter(column -> ColumnRole.of(table.header(column)) == ColumnRole.WAREHOUSE
                                    || table.sample(column).stream()
                                            .anyMatch(cell ->
                                                    !Flags.isValue(cell) && lookup.find(cell) != WarehouseLookup.NONE))
                            .limit(1)
                            .toList());
        }
        if (named(HistoryRequest.PERIOD).isEmpty()) {
            List<Integer> spare = keyed.free().stream()
                    .filter(column -> lookup.findHeader(table.header(column)) == WarehouseLookup.NONE)
                    .toList();
            List<Integer> periods = PeriodColumns.find(table, spare);
            boolean across = !keyed.named(HistoryRequest.WAREHOUSE).isEmpty()
                    && (spare.stream()
                                            .filter(column ->
                                                    PeriodColumns.grainOfHeader(table.header(column)) != Grain.NONE)
                                            .count()
                                    * 2
                            > spare.size());
            keyed = across ? keyed : keyed.naming(HistoryRequest.PERIOD, periods);
        }
        return keyed;
    }

    private boolean isOfOneSite() {
        return request.names().size() == 1 && new WarehouseLookup(request.names()).count(table.headers()) == 0;
    }

    private Companion naming(String option, List<Integer> columns) {
        return new Companion(
                table,
                request.withColumns(option, columns.stream().map(table::header).toList()));
    }

    /**
     * Finds the cells, with the one column of values where the table has a row per period and warehouse.
     *
     * @param option the option that names that column
     * @param whole whether values are added up, so that a period must be covered wholly
     */
    Optional<HistoryCells> cells(String option, boolean whole) {
        Companion keyed = withKeys();
        boolean rowPerValue = !keyed.named(HistoryRequest.PERIOD).isEmpty()
                && (!keyed.named(HistoryRequest.WAREHOUSE).isEmpty() || isOfOneSite());
        List<Integer> values = named(option);
        if (rowPerValue && values.isEmpty()) {
            values = keyed.free().stream()
                    .filter(column -> !ColumnRole.of(table.header(column)).isPeriod()
                            && !ColumnRole.of(table.header(column)).isProduct()
                            && !table.isOrigin(column))
                    .filter(column -> table.sample(column).stream().anyMatch(Flags::isValue))
                    .toList();
            if (values.size() != 1) {
                throw table.badHeader(
                        "It is not clear which column of the table holds its values.",
                        "Name it in the model: (" + option + ": \"…\").");
            }
        }
        boolean unnamed = !rowPerValue
                && keyed.named(HistoryRequest.WAREHOUSE).isEmpty()
                && named(HistoryRequest.PERIOD).isEmpty();
        HistoryRequest complete =
                (unnamed ? this : keyed).naming(HistoryRequest.DEMAND, values).request();
        return HistoryCells.of(LayoutFinder.find(table, complete), complete, whole, new ArrayList<>());
    }

    /**
     * The periods of some cells, numbered as the history's are. Dates number themselves. Other labels take the number
     * that they have in the history, and those that it lacks count on from there.
     */
    Periods periods(HistoryCells cells) {
        Periods own = cells.mapping().periods();
        Periods history = request.history().orElseThrow();
        if (history.length().isPresent() && own.length().isPresent()) {
            return own;
        }
        Map<String, Long> known = new HashMap<>();
        IntStream.range(0, history.size())
                .forEach(period ->
                        known.put(WarehouseLookup.loosely(history.labels().get(period)), history.number(period)));
        List<String> labels =
                own.labels().stream().map(WarehouseLookup::loosely).toList();
        OptionalInt shared = IntStream.range(0, own.size())
                .filter(period -> known.containsKey(labels.get(period)))
                .findFirst();
        if (history.length().isPresent() || shared.isEmpty() && own.length().isPresent()) {
            throw mismatch(cells, "are not of the history's kind");
        }
        if (shared.isEmpty() || known.size() < history.size()) {
            return Periods.numbered(
                    own.labels(),
                    IntStream.range(0, own.size()).mapToLong(own::number).toArray());
        }
        long shift = known.get(labels.get(shared.getAsInt())) - own.number(shared.getAsInt());
        long[] numbers = new long[own.size()];
        Set<String> seen = new HashSet<>();
        for (int period = 0; period < numbers.length; period++) {
            boolean first = seen.add(labels.get(period));
            shift = first && known.containsKey(labels.get(period))
                    ? known.get(labels.get(period)) - own.number(period)
                    : shift;
            numbers[period] = own.number(period) + shift;
            if (period > 0 && numbers[period] <= numbers[period - 1]) {
                throw mismatch(cells, "are not in the history's order");
            }
        }
        return Periods.numbered(own.labels(), numbers);
    }

    private TableRefusal mismatch(HistoryCells cells, String fault) {
        return new TableRefusal(
                TableCode.HISTORY_PERIOD,
                cells.layout().periodHeader(),
                "The periods " + Words.list(cells.mapping().periods().labels()) + " " + fault + ": it has "
                        + Words.list(request.history().orElseThrow().labels())
                        + ". Label and order them as the history does.");
    }
}
