package lateral.tables.internal.history;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.history.HistoryLayout.RowMeaning;
import lateral.tables.internal.kinds.Columns;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.WarehouseLookup;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.rows.KeyColumn;
import lateral.tables.internal.values.Flags;
import lateral.tables.internal.values.NumberReader;

/** Finds the layout of a history, from the columns that the model names or else from the table itself. */
final class LayoutFinder {
    private static final String NAME_THE_COLUMNS =
            "If the table has a row per sale, name its columns in the model: (period: \"…\", warehouse: \"…\", demand: \"…\").";

    /** The names of warehouses stand in one of the first columns. */
    private static final int SIDE_COLUMNS = 8;

    private final InputTable table;
    private final HistoryRequest request;
    private final WarehouseLookup lookup;
    private final List<Integer> summed;
    private final List<Integer> free;

    private LayoutFinder(InputTable table, HistoryRequest request) {
        this.table = table;
        this.request = request;
        lookup = new WarehouseLookup(request.names());
        summed = named(HistoryRequest.SUMMED);
        Set<Integer> taken = new HashSet<>(summed);
        request.options().where().forEach(filter -> taken.add(Columns.named(table, filter.column())));
        free = IntStream.range(0, table.width())
                .filter(column -> !taken.contains(column))
                .boxed()
                .toList();
    }

    static Vocabulary vocabulary(HistoryRequest request) {
        List<Heading> named = Stream.of(
                        HistoryRequest.PERIOD, HistoryRequest.WAREHOUSE, HistoryRequest.DEMAND, HistoryRequest.COUNT)
                .flatMap(option -> request.file().columns(option).stream())
                .map(Heading::of)
                .toList();
        Vocabulary headers = named.isEmpty()
                ? new HeaderScores(
                        new WarehouseLookup(request.names()), request.options().addsWarehouses())
                : Columns.vocabulary(named);
        return headers.expecting(request.words());
    }

    static HistoryLayout find(InputTable table, HistoryRequest request) {
        return new LayoutFinder(table, request).layout();
    }

    private List<Integer> named(String option) {
        return request.file().columns(option).stream()
                .map(header -> Columns.named(table, header))
                .toList();
    }

    private HistoryLayout layout() {
        List<Integer> periods = named(HistoryRequest.PERIOD);
        List<Integer> warehouses = named(HistoryRequest.WAREHOUSE);
        List<Integer> demand = named(HistoryRequest.DEMAND);
        List<Integer> all =
                Stream.of(periods, warehouses, demand).flatMap(List::stream).toList();
        if (new HashSet<>(all).size() < all.size()) {
            throw table.badHeader(
                    "The model names the same column of the history twice.",
                    "Name a different one for each of period, warehouse and demand.");
        }
        List<Integer> counted = named(HistoryRequest.COUNT);
        List<Integer> values = Stream.concat(demand.stream(), counted.stream()).toList();
        if (!values.isEmpty() || !periods.isEmpty() && !warehouses.isEmpty()) {
            if (periods.isEmpty() || warehouses.isEmpty() && !mayBeOneSite() || values.size() != 1) {
                throw table.badHeader(
                        "A table with a row per sale needs its period, its warehouse and one column of demand.",
                        NAME_THE_COLUMNS);
            }
            return new HistoryLayout(
                    table, RowMeaning.ROW_PER_SALE, periods, warehouses, values, summed, !counted.isEmpty());
        }
        if (!warehouses.isEmpty()) {
            return rowPerWarehouse(warehouses);
        }
        Optional<HistoryLayout> evident = periods.isEmpty() ? evidentSales() : Optional.empty();
        if (evident.isPresent()) {
            return evident.get();
        }
        Optional<Integer> side = periods.isEmpty() ? warehousesDownTheSide() : Optional.empty();
        if (side.isEmpty() && periods.isEmpty() && hasProductsDownTheSide()) {
            return rowPerWarehouse(List.of());
        }
        return side.isPresent() ? rowPerWarehouse(List.of(side.get())) : rowPerPeriod(periods);
    }

    /** A column of warehouses that the model merely forgot to name is no reason to take them for one. */
    private boolean mayBeOneSite() {
        int known = request.names().size();
        return (known == 1 || known == 0 && request.options().addsWarehouses())
                && where(column -> role(column) == ColumnRole.WAREHOUSE).isEmpty();
    }

    private boolean hasProductsDownTheSide() {
        return !summed.isEmpty()
                && mayBeOneSite()
                && where(column -> hasDates(column)
                                || role(column).isPeriod()
                                        && role(column) != ColumnRole.YEAR
                                        && PeriodColumns.grainOfHeader(table.header(column)) == Grain.NONE)
                        .isEmpty()
                && where(column -> PeriodColumns.grainOfHeader(table.header(column))
                                        .isCalendar())
                                .size()
                        > 1;
    }

    /** A lone column of sales with a row per period is read as the warehouse of its name, if the model can have that. */
    private boolean hasSalesOfOneSite(List<Integer> periods, int demand) {
        return mayBeOneSite()
                && where(column -> column != demand
                                && !periods.contains(column)
                                && mayBeWarehouse(column)
                                && (role(column) == ColumnRole.UNKNOWN || role(column) == ColumnRole.SALES))
                        .isEmpty()
                && (!request.options().addsWarehouses()
                        || request.names().size() == 1
                        || !summed.isEmpty()
                        || KeyColumn.of(table, table.bodyRows(), periods).size() < table.rowsBelowHeader()
                                && periods.stream().anyMatch(this::hasDates));
    }

    /** A row per sale needs no options where the headers leave no doubt, as Date, Store and Units do. */
    private Optional<HistoryLayout> evidentSales() {
        List<Integer> warehouses = where(column -> role(column) == ColumnRole.WAREHOUSE);
        List<Integer> quantities = where(column -> role(column) == ColumnRole.QUANTITY);
        List<Integer> demand = quantities.isEmpty() ? where(column -> role(column) == ColumnRole.SALES) : quantities;
        List<Integer> periods = where(column -> role(column).isPeriod() && role(column) != ColumnRole.TIME);
        List<Integer> dates = periods.stream().filter(this::hasDates).toList();
        if (warehouses.size() > 1
                || demand.size() != 1
                || periods.isEmpty()
                || dates.size() > 1
                || !where(this::isWarehouse).isEmpty()) {
            return Optional.empty();
        }
        List<Integer> key = dates.isEmpty() ? periods : dates;
        if (warehouses.isEmpty() && !hasSalesOfOneSite(key, demand.get(0))) {
            return Optional.empty();
        }
        table.problems()
                .note(
                        TableCode.HISTORY_LAYOUT,
                        table.headerPosition(0),
                        () -> "The table was read with a row per sale, as if the model said (period: "
                                + key.stream()
                                        .map(table::header)
                                        .map(Words::literal)
                                        .collect(Collectors.joining(" + "))
                                + (warehouses.isEmpty()
                                        ? ""
                                        : ", warehouse: " + Words.literal(table.header(warehouses.get(0))))
                                + ", demand: " + Words.literal(table.header(demand.get(0))) + ").");
        return Optional.of(new HistoryLayout(table, RowMeaning.ROW_PER_SALE, key, warehouses, demand, summed));
    }

    private List<Integer> where(IntPredicate test) {
        return free.stream().filter(test::test).toList();
    }

    private ColumnRole role(int column) {
        return ColumnRole.of(table.header(column));
    }

    private boolean isWarehouse(int column) {
        return lookup.findHeader(table.header(column)) != WarehouseLookup.NONE;
    }

    private boolean hasDates(int column) {
        return table.sample(column).stream().anyMatch(Dates::isDate);
    }

    private boolean hasValues(int column) {
        return !table.isOrigin(column)
                && table.sample(column).stream()
                        .anyMatch(request.history().isPresent() ? Flags::isValue : NumberReader::isNumber);
    }

    /** The column that names the warehouses, if they do not stand across the top. */
    private Optional<Integer> warehousesDownTheSide() {
        List<Integer> top = where(this::isWarehouse);
        if (top.stream().anyMatch(column -> !Captions.startsWithDigit(table.header(column)))) {
            return Optional.empty();
        }
        boolean open = request.options().addsWarehouses();
        List<Integer> sides = where(column -> (column < SIDE_COLUMNS || table.isOrigin(column))
                && !isWarehouse(column)
                && !hasDates(column)
                && Grain.of(table.header(column)) == Grain.NONE);
        List<Integer> naming = sides.stream()
                .filter(column ->
                        table.sample(column).stream().anyMatch(cell -> lookup.find(cell) != WarehouseLookup.NONE))
                .toList();
        Optional<Integer> labelled = sides.stream()
                .filter(column -> isCornerOf(column, ColumnRole.WAREHOUSE::equals))
                .findFirst();
        boolean datesAcross =
                where(column -> Dates.isDate(table.header(column))).size() > 1;
        boolean periodsDown = !datesAcross
                && !where(column -> column < SIDE_COLUMNS
                                && !isWarehouse(column)
                                && (hasDates(column)
                                        || isCornerOf(
                                                column,
                                                role -> role.isPeriod()
                                                        && (role != ColumnRole.YEAR || labelled.isEmpty()))))
                        .isEmpty();
        if (periodsDown) {
            if (labelled.isPresent() && top.isEmpty() && (open || naming.contains(labelled.get()))) {
                throw table.badHeader("The history has a column of periods and one of warehouses.", NAME_THE_COLUMNS);
            }
            return Optional.empty();
        }
        if (labelled.isPresent() && (top.isEmpty() || open || naming.contains(labelled.get()))) {
            return labelled;
        }
        if (!top.isEmpty()) {
            return naming.stream().findFirst().filter(side -> fitsBetter(side, top.size()));
        }
        return naming.stream()
                .findFirst()
                .or(() -> sides.stream().findFirst().filter(side -> open && looksAcross(side)));
    }

    /** A corner such as "Store / Week" names the side first. */
    private boolean isCornerOf(int column, Predicate<ColumnRole> role) {
        return role.test(ColumnRole.of(table.header(column).split("[/\\\\]", -1)[0]));
    }

    private boolean looksAcross(int side) {
        List<Grain> across = where(this::hasValues).stream()
                .filter(column -> column != side)
                .map(table::header)
                .map(PeriodColumns::inHeader)
                .map(Grain::ofAnyLanguage)
                .toList();
        List<Grain> down = table.sample(side).stream().map(Grain::ofAnyLanguage).toList();
        return down.stream().noneMatch(Grain::isCalendar)
                && (2 * across.stream().filter(Grain::isCalendar).count() > across.size()
                        || !down.contains(Grain.COUNT) && across.stream().allMatch(Grain.COUNT::equals));
    }

    /** With numbered warehouses and numbered periods, the warehouses are on the side that has them all and nothing else. */
    private boolean fitsBetter(int side, int namedAcross) {
        List<String> down =
                table.column(side).filter(Captions::startsWithDigit).distinct().toList();
        int numberedAcross =
                where(column -> Captions.startsWithDigit(table.header(column))).size();
        int warehouses = request.names().size();
        int misfitsDown = down.size() + warehouses - 2 * lookup.count(down);
        int misfitsAcross = numberedAcross + warehouses - 2 * namedAcross;
        boolean better = misfitsDown < misfitsAcross;
        if (Math.min(misfitsDown, misfitsAcross) > 0 || misfitsDown == misfitsAcross || better) {
            table.problems()
                    .add(
                            TableCode.HISTORY_LAYOUT,
                            better && misfitsDown == 0 ? Severity.INFO : Severity.WARNING,
                            Optional.of(table.headerPosition(side)),
                            () -> "Both the rows and the columns are numbered. The warehouses were taken to run "
                                    + (better ? "down the side" : "across the top")
                                    + ". To settle it, head the first column 'warehouse' or 'period', or name it in the model as one of the two.");
        }
        return better;
    }

    private HistoryLayout rowPerWarehouse(List<Integer> warehouses) {
        List<Integer> rest = where(
                column -> !warehouses.contains(column) && !Captions.isTotal(table.header(column), request.names()));
        List<Integer> periods = rest.stream()
                .filter(column -> !table.isOrigin(column)
                        && Grain.ofAnyLanguage(PeriodColumns.inHeader(table.header(column))) != Grain.NONE)
                .toList();
        if (periods.isEmpty()) {
            if (rest.stream().anyMatch(column -> role(column).isPeriod() || hasDates(column))) {
                throw table.badHeader(
                        "The history has a column of warehouses, but no periods across the top.", NAME_THE_COLUMNS);
            }
            periods = rest.stream()
                    .filter(column -> warehouses.stream().allMatch(key -> key < column)
                            && !role(column).isProduct()
                            && hasValues(column))
                    .toList();
        }
        if (periods.isEmpty()) {
            throw table.badHeader(
                    "The history has a column of warehouses, but no column for any period.", NAME_THE_COLUMNS);
        }
        return new HistoryLayout(table, RowMeaning.ROW_PER_WAREHOUSE, List.of(), warehouses, periods, summed);
    }

    private HistoryLayout rowPerPeriod(List<Integer> named) {
        boolean open = request.options().addsWarehouses();
        if (!open && !isHeadedByWarehouses()) {
            throw table.badHeader(
                    "No column of the history is named after a warehouse of the model.",
                    "Put the warehouses across the top or down the side. " + NAME_THE_COLUMNS);
        }
        int[] warehouses = lookup.ofColumns(table);
        List<Integer> periods = named.isEmpty()
                ? PeriodColumns.find(
                        table,
                        IntStream.range(0, table.width())
                                .filter(column -> !isWarehouse(column) && !summed.contains(column))
                                .boxed()
                                .toList())
                : named;
        List<Integer> values = where(column -> !periods.contains(column)
                && (request.served().contains(warehouses[column])
                        || open && !isWarehouse(column) && mayBeWarehouse(column)));
        if (open && values.isEmpty() && where(this::isWarehouse).isEmpty()) {
            throw table.badHeader("The history has no column of numbers that could be a warehouse.", NAME_THE_COLUMNS);
        }
        return new HistoryLayout(table, RowMeaning.ROW_PER_PERIOD, periods, List.of(), values, summed);
    }

    private boolean mayBeWarehouse(int column) {
        String header = table.header(column);
        ColumnRole role = role(column);
        return !header.isEmpty()
                && hasValues(column)
                && !Captions.isTotal(header, request.names())
                && !role.isPeriod()
                && role != ColumnRole.PRODUCT
                && role != ColumnRole.MEASURE;
    }

    /** In a table with a row per sale, the best match for a header is one of the sales. */
    private boolean isHeadedByWarehouses() {
        List<String> headers = table.headers();
        if (table.headerRow() > 0
                && headers.stream().allMatch(Captions::startsWithDigit)
                && lookup.count(headers) < headers.size()) {
            return false;
        }
        return where(this::isWarehouse).stream()
                .anyMatch(column -> hasValues(column) || lookup.count(table.sample(column)) == 0);
    }
}
