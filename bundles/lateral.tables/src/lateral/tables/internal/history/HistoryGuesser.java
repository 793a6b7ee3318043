package lateral.tables.internal.history;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;
import lateral.tables.HistoryGuess;
import lateral.tables.HistoryOptions;
import lateral.tables.HistorySummary;
import lateral.tables.Names;
import lateral.tables.RowFilter;
import lateral.tables.TableCell;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.internal.Problems;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.guess.Clue;
import lateral.tables.internal.guess.ColumnFacts;
import lateral.tables.internal.guess.RowKinds;
import lateral.tables.internal.guess.SaleFigures;
import lateral.tables.internal.guess.SaleKeys;
import lateral.tables.internal.guess.SheetGuess;
import lateral.tables.internal.kinds.ProductColumns;
import lateral.tables.internal.periods.Dates;
import lateral.tables.internal.periods.Grain;
import lateral.tables.internal.rows.RowState;
import lateral.tables.internal.values.NumberReader;

/** Finds a way to read a sales file that nobody has described, and says why it chose it. */
public final class HistoryGuesser {
    private static final String COUNT = "count";

    private final InputTable table;
    private final ColumnFacts facts;
    private final List<String> reasons = new ArrayList<>();
    private final List<Integer> summed = new ArrayList<>();
    private final List<Integer> product = new ArrayList<>();
    private HistoryRequest request;

    private HistoryGuesser(InputTable table, HistoryRequest request) {
        this.table = table;
        this.request = request;
        facts = new ColumnFacts(table);
    }

    public static Optional<HistoryGuess> guess(TableFile file, Problems problems) {
        Vocabulary vocabulary = LayoutFinder.vocabulary(openRequest(file));
        Optional<SheetGuess> sheet =
                SheetGuess.of(file, vocabulary, HistoryGuesser::fitOfName, HistoryGuesser::fitOfColumns, problems);
        TableFile chosen = sheet.map(best -> file.withSheet(best.name())).orElse(file);
        HistoryGuesser guesser =
                new HistoryGuesser(TableOpener.open(chosen, vocabulary, problems), openRequest(chosen));
        SaleKeys keys = guesser.chooseColumns();
        sheet.ifPresent(best -> guesser.reasons.add(best.reason()));
        guesser.keepSales();
        guesser.choosePeriod();
        guesser.chooseRows(keys);
        guesser.summed.removeIf(guesser::mayHoldOtherRows);
        guesser.name(HistoryRequest.SUMMED, guesser.summed);
        guesser.name(ProductColumns.PRODUCT, guesser.product);
        return guesser.read(keys, problems);
    }

    public static Optional<HistoryGuess> described(TableFile file, HistoryOptions options, Problems problems) {
        HistoryRequest request = openRequest(file).with(options.addingWarehouses());
        InputTable table = TableOpener.open(file, LayoutFinder.vocabulary(request), problems);
        HistoryGuesser guesser = new HistoryGuesser(table, request);
        return guesser.read(new SaleKeys(guesser.facts, periods(guesser.facts)), problems);
    }

    private static HistoryRequest openRequest(TableFile file) {
        return new HistoryRequest(
                file, HistoryOptions.NONE.addingWarehouses(), new Names(List.of()), Set.of(), Optional.empty());
    }

    private static int fitOfName(String sheet) {
        if (Clue.anyIn(sheet, Clue.STOCK, Clue.OTHER_FLOW, Clue.DERIVED, Clue.SHORTFALL, Clue.PRICE)) {
            return -3;
        }
        return Clue.anyIn(sheet, Clue.SALES, Clue.OUTFLOW) ? 2 : 0;
    }

    /** Above all a history has several periods. */
    private static int fitOfColumns(ColumnFacts sheet) {
        List<Integer> periods = periods(sheet);
        if (isAcross(sheet, periods)) {
            return 11;
        }
        if (periods.stream()
                .noneMatch(column ->
                        (sheet.role(column).isPeriod() || sheet.hasDates(column)) && sheet.distinct(column) > 1)) {
            return 0;
        }
        SaleFigures figures = new SaleFigures(sheet, periods, new SaleKeys(sheet, periods));
        return figures.isSure() ? 11 : figures.demand().isPresent() || figures.countsRows() ? 10 : 5;
    }

    private Optional<HistoryGuess> read(SaleKeys keys, Problems problems) {
        if (request.file().columns(ProductColumns.PRODUCT).isEmpty()) {
            List<String> sole =
                    keys.product().stream().flatMap(this::soleProduct).toList();
            return HistoryReader.read(table, request)
                    .map(sales -> guess(
                            sole,
                            sales.added(),
                            PlainHistory.of(sales, problems).summary()));
        }
        return CatalogueReader.open(request, problems)
                .map(catalogue -> guess(values(catalogue.products()), catalogue.added(), catalogue.summary()));
    }

    /** The one that a filter keeps, or the only one that there is. */
    private Stream<String> soleProduct(int column) {
        Stream<String> kept = request.options().where().stream()
                .filter(filter -> filter.equal() && filter.column().equals(table.header(column)))
                .map(RowFilter::value);
        return facts.distinct(column) == 1 ? table.column(column).limit(1) : kept;
    }

    private HistoryGuess guess(List<String> products, List<TableCell<String>> warehouses, HistorySummary summary) {
        return new HistoryGuess(
                request.file(), request.options(), List.copyOf(reasons), summary, products, values(warehouses));
    }

    private static List<String> values(List<TableCell<String>> cells) {
        return cells.stream().map(TableCell::value).toList();
    }

    private void name(String option, List<Integer> columns) {
        request = request.withColumns(option, facts.headers(columns));
    }

    /** Of several dates, the first that may be the day of the sale. */
    private static List<Integer> periods(ColumnFacts facts) {
        List<Integer> likely = facts.where(column -> !(facts.hasDates(column) && facts.says(column, Clue.OTHER_DATE)));
        boolean dated = likely.stream()
                .anyMatch(column -> facts.hasDates(column) || facts.role(column).isPeriod());
        List<Integer> found = PeriodColumns.find(facts.table(), dated ? likely : facts.where(column -> true));
        List<Integer> dates = found.stream().filter(facts::hasDates).limit(1).toList();
        return dates.isEmpty()
                ? found.stream()
                        .filter(column -> facts.role(column) != ColumnRole.TIME)
                        .toList()
                : dates;
    }

    private static boolean isAcross(ColumnFacts facts, List<Integer> periods) {
        List<Grain> headings = facts.table().headers().stream()
                .map(PeriodColumns::grainOfHeader)
                .toList();
        return (headings.stream().filter(Grain::isCalendar).count() > 1
                        || 2 * Collections.frequency(headings, Grain.COUNT) > headings.size())
                && periods.stream()
                        .allMatch(column -> facts.role(column) == ColumnRole.YEAR
                                || !facts.role(column).isPeriod() && !facts.hasDates(column));
    }

    private SaleKeys chooseColumns() {
        if (table.headers().stream().filter(Dates::isDate).count() == 1
                && table.headers().stream().anyMatch(NumberReader::isNumber)) {
            throw table.badHeader(
                    "The table starts with a sale.",
                    "Add a first line that names its columns, such as date, store and units.");
        }
        List<Integer> found = periods(facts);
        boolean across = isAcross(facts, found);
        List<Integer> periods = across ? List.of() : found;
        SaleKeys keys = new SaleKeys(facts, periods);
        keys.product().filter(column -> facts.distinct(column) > 1).ifPresent(this::addToProduct);
        if (!periods.isEmpty()) {
            SaleFigures figures = new SaleFigures(facts, periods, keys);
            if (figures.isOneColumn()) {
                chooseRowPerSale(periods, keys, figures);
                return keys;
            }
        }
        keys.warehouse().filter(column -> across).ifPresent(column -> name(HistoryRequest.WAREHOUSE, List.of(column)));
        if (periods.size() == 1
                && facts.hasDates(periods.get(0))
                && facts.distinct(periods.get(0)) == table.rowsBelowHeader()) {
            name(HistoryRequest.PERIOD, periods);
        }
        chooseWide();
        return keys;
    }

    private void chooseRowPerSale(List<Integer> periods, SaleKeys keys, SaleFigures figures) {
        Optional<Integer> demand = figures.demand();
        if (demand.isEmpty() && !figures.countsRows()) {
            throw table.badHeader(
                    "The table has no column of quantities.", "Add one, with the units that each row sold.");
        }
        name(HistoryRequest.PERIOD, periods);
        name(HistoryRequest.WAREHOUSE, keys.warehouse().stream().toList());
        name(demand.isPresent() ? HistoryRequest.DEMAND : COUNT, List.of(demand.orElse(periods.get(0))));
        reasons.add(
                0,
                "The file has a row per sale, with the period under " + Words.list(facts.headers(periods))
                        + keys.warehouse()
                                .map(column -> ", the warehouse under " + quote(column))
                                .orElse("")
                        + demand.map(column -> " and the demand under " + quote(column))
                                .orElse("") + ".");
        if (keys.warehouse().isEmpty()) {
            reasons.add("No column names a warehouse, so all sales are those of one.");
        }
        if (demand.isEmpty()) {
            reasons.add("No column holds units, so each row counts as one unit.");
        } else if (!figures.isSure() || !figures.rivals().isEmpty()) {
            String rivals = figures.rivals().isEmpty()
                    ? ""
                    : " The demand could also be under " + Words.list(facts.headers(figures.rivals())) + ".";
            reasons.add("Check that " + quote(demand.get()) + " holds the units sold." + rivals);
        }
    }

    /** The reader finds these layouts itself. Its choice is written down, so that another export cannot change it. */
    private void chooseWide() {
        HistoryLayout layout = LayoutFinder.find(table.muted(), request);
        Map.of(HistoryRequest.PERIOD, layout.periods(), HistoryRequest.WAREHOUSE, layout.warehouses())
                .forEach((option, columns) -> {
                    if (!facts.headers(columns).contains("")) {
                        name(option, columns);
                    }
                });
        if (layout.shape() == HistoryLayout.RowMeaning.ROW_PER_SALE) {
            name(HistoryRequest.DEMAND, layout.values());
        }
        reasons.add(
                0,
                switch (layout.shape()) {
                    case ROW_PER_SALE -> "The file has a row per sale.";
                    case ROW_PER_PERIOD ->
                        "The file has a row per period, and a column for each of "
                                + Words.list(facts.headers(layout.values())) + ".";
                    case ROW_PER_WAREHOUSE ->
                        layout.warehouses().isEmpty()
                                ? "The file has a column per period, and all sales are those of one warehouse."
                                : "The file has a row per warehouse, named in column "
                                        + (layout.warehouses().get(0) + 1) + ", and a column per period.";
                });
    }

    private String quote(int column) {
        return Words.quote(table.header(column));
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
                                || facts.role(column) == ColumnRole.WAREHOUSE)
                && labels.stream().noneMatch(label -> Grain.of(label).isCalendar());
        if (names
                || columns.stream().noneMatch(column -> facts.role(column).isPeriod())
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

    /** Returns, transfers and cancellations go only where other rows are plainly sales. */
    private void keepSales() {
        for (int column : facts.where(column -> !product.contains(column) && !facts.hasNumbers(column))) {
            List<String> kinds = SaleKinds.in(table, column);
            if (!kinds.isEmpty() && isPayment(column)) {
                addUpOver(column);
            } else if (kinds.stream().anyMatch(RowState.SALE::is)
                    && RowState.NO_SALE.filter(table.header(column), kinds, RowState.SALE)
                            instanceof TableCure.Where cure) {
                cure.filters()
                        .forEach(filter ->
                                request = request.with(request.options().where(filter)));
                reasons.add("The rows with "
                        + Words.list(
                                kinds.stream().filter(RowState.NO_SALE::isIn).toList()) + " under " + quote(column)
                        + " are no demand, and are left out.");
            }
        }
    }

    /** There "Credit" is a way to pay, and no credit note. */
    private boolean isPayment(int column) {
        return facts.says(column, Clue.PAYMENT) && !facts.says(column, Clue.KIND);
    }

    /** Adding up over such a column is not the guess's to allow. Without the option, every run warns of it. */
    private boolean mayHoldOtherRows(int column) {
        boolean filtered = request.options().where().stream()
                .anyMatch(filter -> filter.column().equals(table.header(column)));
        return !filtered
                && !isPayment(column)
                && (facts.says(column, Clue.KIND) && !table.column(column).allMatch(RowState.SALE::is)
                        || !SaleKinds.in(table, column).isEmpty());
    }

    /** Until no rows of different things are added up unasked. No sale is left out on the way. */
    private void chooseRows(SaleKeys keys) {
        for (int round = 0; round < table.width(); round++) {
            Optional<HistoryCells> trial = trial();
            Optional<Integer> mixed = trial.flatMap(cells -> new MixedRows(
                            cells, new WarehouseNumbers(cells, request).byRow(), new ArrayList<>())
                    .check().stream()
                            .filter(column -> !table.header(column).isEmpty()
                                    && !facts.role(column).isPeriod())
                            .findFirst());
            if (mixed.isEmpty()) {
                return;
            }
            settle(mixed.get(), trial.get().layout().warehouses(), keys);
        }
    }

    private void settle(int key, List<Integer> warehouses, SaleKeys keys) {
        ColumnRole role = facts.role(key);
        Optional<String> demand = RowKinds.demandAmongFigures(facts, key);
        boolean manner = facts.says(key, Clue.MANNER, Clue.PAYMENT, Clue.KIND) || RowKinds.isStatus(facts, key);
        if (demand.isPresent()) {
            request = request.with(request.options().where(new RowFilter(table.header(key), true, demand.get())));
            reasons.add("Only the rows with " + Words.quote(demand.get()) + " under " + quote(key) + " are demand.");
        } else if (!warehouses.isEmpty()
                && !manner
                && (role == ColumnRole.AREA && !keys.namesCustomers()
                        || role == ColumnRole.WAREHOUSE
                        || Captions.key(table.header(key)).matches("no|nr|number") && !keys.isTransaction(key))) {
            name(
                    HistoryRequest.WAREHOUSE,
                    Stream.concat(warehouses.stream(), Stream.of(key)).sorted().toList());
            reasons.add("Warehouses of one name differ under " + quote(key) + ", so that is part of their names.");
        } else if (!manner && !keys.isTransaction(key) && tellsProductsApart(key)) {
            addToProduct(key);
        } else {
            addUpOver(key);
        }
    }

    private void addUpOver(int key) {
        summed.add(key);
        nameAddedUp();
        reasons.add("The rows are added up whatever they have under " + quote(key)
                + ". To read only some, write where " + Words.literal(table.header(key)) + " = "
                + Words.literal(table.column(key).findFirst().orElse("")) + ".");
    }

    /** A brand is a product only within its category, but a name that is spelled in two ways is still one product. */
    private boolean tellsProductsApart(int key) {
        if (product.isEmpty()) {
            return facts.role(key) != ColumnRole.AREA && !facts.says(key, Clue.CUSTOMER);
        }
        return facts.says(key, Clue.VARIANT)
                || facts.role(key).isProduct() && facts.role(product.get(0)) == ColumnRole.ASSORTMENT;
    }

    private void addToProduct(int column) {
        reasons.add(
                product.isEmpty()
                        ? "The file has "
                                + Words.count(table.column(column).distinct().count(), "value") + " under "
                                + quote(column) + ", so each is planned as a product of its own."
                        : "Products of one name differ under " + quote(column) + ", so that is part of their names.");
        product.add(column);
        nameAddedUp();
    }

    /** A trial reads all products as one, and they must not count as mixed rows. */
    private void nameAddedUp() {
        name(
                HistoryRequest.SUMMED,
                Stream.concat(product.stream(), summed.stream()).toList());
    }
}
