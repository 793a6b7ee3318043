package lateral.tables.internal.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import lateral.tables.Names;
import lateral.tables.RowFilter;
import lateral.tables.TableClauses;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TableGuess.Known;
import lateral.tables.TableProblem;
import lateral.tables.TimeSpan;
import lateral.tables.WarehouseRow.Field;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.files.TableOpener;
import lateral.tables.internal.files.TableStream;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.grid.Vocabulary;
import lateral.tables.internal.kinds.FieldHeadings;
import lateral.tables.internal.kinds.Heading;
import lateral.tables.internal.kinds.SupplierReader;
import lateral.tables.internal.rows.RowState;
import lateral.tables.internal.stock.ArrivalReader;
import lateral.tables.internal.stock.InventoryReader;
import lateral.tables.internal.values.NumberReader;

/** Finds the columns of the stock, the open orders or the list of products that go with a sales file. */
public final class ExportGuesser {
    private static final String PRODUCT = "product";
    private static final String WAREHOUSE = "warehouse";

    private final InputTable table;
    private final ColumnFacts facts;
    private final Known known;
    private final KeyMatch products;
    private final List<Integer> taken = new ArrayList<>();
    private final List<String> found = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private TableFile file;

    private ExportGuesser(InputTable table, TableFile file, Known known) {
        this.table = table;
        this.file = file;
        this.known = known;
        facts = new ColumnFacts(table);
        products = new KeyMatch(facts, known.products());
    }

    public static TableGuess guess(Kind kind, TableFile file, Known known, Problems problems) {
        Vocabulary vocabulary = ((Vocabulary) ExportGuesser::scoreAsHeader).expecting(known.warehouses());
        Optional<SheetGuess> sheet = SheetGuess.of(
                file,
                vocabulary,
                name -> KindFit.ofName(kind, name),
                columns -> KindFit.ofColumns(kind, columns),
                problems);
        TableFile chosen = sheet.map(best -> file.withSheet(best.name())).orElse(file);
        ExportGuesser guesser = new ExportGuesser(TableOpener.open(chosen, vocabulary, problems), chosen, known);
        switch (kind) {
            case PRODUCTS -> guesser.chooseForProducts();
            case STOCK -> guesser.chooseForStock();
            case ORDERS -> guesser.chooseForOrders();
            case SUPPLIERS -> guesser.chooseForSuppliers();
            case PROMOTIONS -> guesser.chooseForPromotions();
        }
        if (kind == Kind.STOCK || kind == Kind.ORDERS) {
            guesser.filterByState(kind, problems.muted());
        }
        List<String> reasons = new ArrayList<>();
        if (!guesser.found.isEmpty()) {
            reasons.add(Words.quote(String.valueOf(file.path().getFileName())) + " has "
                    + String.join(", ", guesser.found) + ".");
        }
        sheet.ifPresent(best -> reasons.add(best.reason()));
        reasons.addAll(guesser.remarks);
        return new TableGuess(kind, guesser.file, reasons);
    }

    /** The reader leaves out blocked stock and closed orders, and asks for the filter that confirms it. */
    private void filterByState(Kind kind, Problems quiet) {
        Names warehouses = new Names(known.warehouses());
        TableFile whole = file;
        List<TableProblem> found = Problems.collect(
                        () -> {
                            quiet.pollNow();
                            return false;
                        },
                        trial -> Optional.of(
                                kind == Kind.STOCK
                                        ? InventoryReader.read(whole, warehouses, Optional.empty(), trial)
                                        : ArrivalReader.read(whole, warehouses, Optional.empty(), trial)))
                .problems();
        for (TableProblem problem : found) {
            if (problem.code().equals(TableCode.TABLE_ROW_STATE.toString())
                    && !problem.cures().isEmpty()
                    && problem.cures().get(0) instanceof TableCure.Where cure) {
                keep(cure.filters());
                remarks.add((kind == Kind.STOCK ? "Stock can be sold" : "Orders are open") + " only " + cure + ".");
            }
        }
    }

    private void keep(List<RowFilter> filters) {
        List<RowFilter> all =
                Stream.concat(file.clauses().where().stream(), filters.stream()).toList();
        file = file.with(new TableClauses(all, Map.of(), Map.of()));
    }

    /** A table of unknown kind, or the first rows of a large one. */
    public static InputTable head(TableFile file, Problems problems) {
        return TableStream.open(file, ExportGuesser::scoreAsHeader, problems.muted())
                .head();
    }

    /** A header is the widest row of words. */
    private static int scoreAsHeader(List<String> row) {
        List<String> filled = row.stream().filter(cell -> !cell.isEmpty()).toList();
        return filled.size() < 2 || filled.stream().anyMatch(NumberReader::isNumber) ? 0 : filled.size();
    }

    private void chooseForStock() {
        chooseKeys();
        IntPredicate count = column -> isFigure(column)
                && !facts.says(column, Clue.OTHER_FLOW, Clue.OUTFLOW)
                && !RowState.UNUSABLE.isIn(facts.header(column));
        choose(
                "stock",
                "the stock",
                count.and(column -> facts.says(column, Clue.STOCK) && !facts.says(column, Clue.OPENING)),
                count.and(column -> facts.says(column, Clue.STOCK) || isQuantity(column)),
                count.and(this::isUnknown));
        List<Integer> blocked =
                facts.where(column -> facts.hasNumbers(column) && RowState.UNUSABLE.isIn(facts.header(column)));
        if (!blocked.isEmpty()) {
            remarks.add(
                    "Check that the stock does not include what is under " + Words.list(facts.headers(blocked)) + ".");
        }
    }

    private void chooseForOrders() {
        chooseKeys();
        IntPredicate date = column -> facts.hasDates(column) && !facts.says(column, Clue.PAST);
        if (!choose(
                "due",
                "the arrival",
                date.and(column -> facts.says(column, Clue.DUE)),
                column -> facts.says(column, Clue.DUE) && !isQuantity(column),
                date.and(column -> !facts.says(column, Clue.TRANSACTION, Clue.PURCHASES)))) {
            // The orders may have a column for each coming period.
            return;
        }
        IntPredicate figure = this::isFigure;
        IntPredicate received = figure.and(column -> facts.says(column, Clue.RECEIVED));
        if (!choose("quantity", "the open quantity", figure.and(column -> facts.says(column, Clue.OPEN)))) {
            IntPredicate ordered = figure.and(received.negate()).and(column -> !facts.says(column, Clue.OTHER_FLOW));
            choose("quantity", "the quantity", ordered.and(this::isQuantity), ordered.and(this::isUnknown));
            choose("received", "what has been received", received);
        }
    }

    private void chooseForProducts() {
        if (!known.catalogue()) {
            throw table.badHeader(
                    "The sales are those of one product, so a list of products has no use.", "Leave it out.");
        }
        List<Integer> key = requireProduct("name");
        // The reader finds the model's own parameters by their names.
        known.parameters().stream()
                .filter(parameter -> !TableGuess.PARAMETERS.contains(parameter))
                .forEach(parameter ->
                        taken.addAll(facts.where(column -> Heading.of(parameter).matches(facts.header(column)))));
        file = file.with(new TableClauses(List.of(), Map.of(TableClauses.UNKNOWN, TableClauses.SKIP), Map.of()));
        IntPredicate positive =
                column -> facts.hasNumbers(column) && !facts.says(column, Clue.DERIVED) && isPositive(column, key);
        if (!choose(
                TableGuess.PRICE,
                "the price",
                positive.and(
                        column -> facts.says(column, Clue.PRICE) && !facts.says(column, Clue.PURCHASES, Clue.COST)),
                positive.and(column -> facts.says(column, Clue.PRICE, Clue.COST)))) {
            remarks.add("No column has a price above 0 for the products that were sold, so all get the same costs.");
        }
        // Days cannot be turned into periods of unknown length.
        if (!known.noun().equals("period")
                && choose(
                        TableGuess.LEAD_TIME,
                        "the lead time",
                        column -> facts.hasNumbers(column) && facts.says(column, Clue.LEAD_TIME))) {
            // ERP systems keep it in days.
            TimeSpan unit =
                    TimeSpan.in(file.columns(TableGuess.LEAD_TIME).get(0)).orElse(TimeSpan.DAYS);
            remarks.add("The lead time counts " + unit.label() + ".");
        }
        // The size of a pack is as often its weight.
        choose(
                TableGuess.CASE,
                "the case size",
                holding(Field.MULTIPLE).and(column -> !Heading.of("pack size").matches(facts.header(column))),
                column ->
                        facts.hasNumbers(column) && Heading.of(TableGuess.CASE).matches(facts.header(column)));
        choose(
                TableGuess.MINIMUM,
                "the minimum order",
                holding(Field.MINIMUM).and(column -> !Heading.of("minimum").matches(facts.header(column))));
        choose("supplier", "the supplier", this::namesSupplier);
    }

    private IntPredicate holding(Field field) {
        return column -> facts.hasNumbers(column) && FieldHeadings.of(field).matches(facts.header(column));
    }

    private boolean namesSupplier(int column) {
        return SupplierReader.SUPPLIER.matches(facts.header(column));
    }

    private void chooseForSuppliers() {
        choose(
                "name",
                "the supplier",
                this::namesSupplier,
                column -> facts.says(column, Clue.SUPPLIER) && mayBeKey(column));
        choose("leadtime", "the lead time", column -> facts.says(column, Clue.LEAD_TIME));
    }

    /** The reader finds the days. Without a product or a warehouse, an event holds for all. */
    private void chooseForPromotions() {
        if (!known.catalogue()) {
            keepOneProduct();
        } else if (!productKey().isEmpty()) {
            name(PRODUCT, "the product", productKey());
        }
        chooseWarehouse();
    }

    /** At a price of 0 a shortage would cost nothing, and nothing would be ordered. */
    private boolean isPositive(int column, List<Integer> key) {
        return Arrays.stream(table.bodyRows())
                .filter(row -> products.isKnown(table.text(row, key)))
                .noneMatch(row -> table.text(row, column).matches("[^1-9]*0[^1-9]*|-.*"));
    }

    private void chooseKeys() {
        if (known.catalogue()) {
            requireProduct(PRODUCT);
        } else {
            keepOneProduct();
        }
        chooseWarehouse();
    }

    private void chooseWarehouse() {
        List<Integer> key = new KeyMatch(facts, known.warehouses())
                .find(
                        known.key(WAREHOUSE),
                        column -> isFree(column) && isHeaded(column, ColumnRole.WAREHOUSE, Clue.PLACE),
                        this::mayBeKey);
        boolean oneSite = known.key(WAREHOUSE).isEmpty() && known.warehouses().size() == 1;
        if (oneSite && !key.isEmpty() && facts.texts(key).noneMatch(known.warehouses()::contains)) {
            taken.addAll(key);
            file = file.withColumns("summed", facts.headers(key));
            remarks.add("The sales name no warehouse, so its rows are added up whatever they have under "
                    + Words.list(facts.headers(key)) + ".");
        } else if (!key.isEmpty()) {
            name(WAREHOUSE, "the warehouse", key);
        }
    }

    private List<Integer> productKey() {
        return products.find(
                known.key(PRODUCT), column -> isHeaded(column, ColumnRole.PRODUCT, Clue.PRODUCT), this::mayBeKey);
    }

    /** A table without the column would hold for every product. */
    private List<Integer> requireProduct(String option) {
        List<Integer> key = productKey();
        if (key.isEmpty()) {
            throw table.badHeader(
                    known.products().isEmpty()
                            ? "No column names the products."
                            : "No column names the products of the sales, such as "
                                    + Words.quote(known.products().get(0)) + ".",
                    "Export the table with that column.");
        }
        name(option, "the product", key);
        return key;
    }

    private void keepOneProduct() {
        List<Integer> key = productKey();
        taken.addAll(key);
        if (key.isEmpty() || facts.distinct(key.get(0)) < 2 && known.products().isEmpty()) {
            return;
        }
        String header = facts.header(key.get(0));
        List<String> own = facts.texts(key).filter(products::isKnown).toList();
        if (own.isEmpty()) {
            throw table.badHeader(
                    "The sales name none of the products under " + Words.quote(header) + ".",
                    "Export the sales with their product, or keep only the rows of the one that was sold.");
        }
        keep(own.stream().map(name -> new RowFilter(header, true, name)).toList());
        remarks.add("Only the rows of " + Words.list(own) + " are read, since the sales have no other product.");
    }

    private boolean isHeaded(int column, ColumnRole role, Clue clue) {
        return facts.role(column) == role || facts.says(column, clue) && mayBeKey(column);
    }

    /** Quantities are no keys, although they may equal the numbers of products. */
    private boolean mayBeKey(int column) {
        return isFree(column) && (!facts.hasNumbers(column) || facts.says(column, Clue.IDENTIFIER));
    }

    private boolean isFree(int column) {
        return !taken.contains(column);
    }

    private boolean isFigure(int column) {
        return facts.hasNumbers(column)
                && !facts.says(column, Clue.MONEY, Clue.DERIVED, Clue.SHORTFALL, Clue.IDENTIFIER, Clue.VARIANT);
    }

    private boolean isQuantity(int column) {
        return facts.role(column) == ColumnRole.QUANTITY || facts.says(column, Clue.QUANTITY, Clue.ORDERED);
    }

    /** Only if no other column could be meant. */
    private boolean isUnknown(int column) {
        return facts.where(other -> isFree(other) && isFigure(other) && facts.role(other) == ColumnRole.UNKNOWN)
                .equals(List.of(column));
    }

    /** Names the first column that passes the first test that any passes. Failing that, the reader says what it lacks. */
    private boolean choose(String option, String meaning, IntPredicate... tests) {
        Optional<List<Integer>> fitting = Stream.of(tests)
                .map(test -> facts.where(test.and(this::isFree)))
                .filter(columns -> !columns.isEmpty())
                .findFirst();
        fitting.ifPresent(columns -> {
            name(option, meaning, columns.subList(0, 1));
            if (columns.size() > 1) {
                remarks.add("Check " + meaning + ", which could also be under "
                        + Words.list(facts.headers(columns.subList(1, columns.size()))) + ".");
            }
        });
        return fitting.isPresent();
    }

    private void name(String option, String meaning, List<Integer> columns) {
        taken.addAll(columns);
        file = file.withColumns(option, facts.headers(columns));
        found.add(meaning + " under " + Words.list(facts.headers(columns)));
    }
}
