package lateral.tables.internal.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.guess.ColumnFacts.Groups;

/** Finds the columns of a sales file that name the warehouse and the product. Both come back period after period. */
public final class SaleKeys {
    /** Fewer values than these, each in one period, may be products in a short file. */
    private static final int MANY_VALUES = 20;

    private static final double NEARLY_ALL = 0.9;

    /** A warehouse sells in at least this share of the periods, on average. A customer does not. */
    private static final double REGULAR = 0.3;

    private final ColumnFacts facts;
    private final List<Integer> periods;
    private final Groups days;
    private final Optional<Integer> warehouse;
    private final Optional<Integer> product;

    /** @param periods none if they stand across the top */
    public SaleKeys(ColumnFacts facts, List<Integer> periods) {
        this.facts = facts;
        this.periods = periods;
        days = facts.byDay(periods);
        Optional<Integer> headedProduct = headedProduct();
        List<Integer> unknown = unknownKeys(headedProduct);
        warehouse = headedWarehouse()
                .or(() -> unknown.stream()
                        .filter(column -> sellsRegularly(column) && !facts.says(column, Clue.VARIANT))
                        .filter(column -> headedProduct.isPresent() || !namesWhatWasSold(column, unknown))
                        .min(Comparator.comparing(facts::distinct)));
        product = headedProduct.or(() -> finest(unknown.stream()
                .filter(column -> warehouse.isEmpty() || !follows(column, warehouse.get()))
                .toList()));
    }

    public Optional<Integer> warehouse() {
        return warehouse;
    }

    public Optional<Integer> product() {
        return product;
    }

    /** Whether many rows are for the same day, warehouse and product as another, or each has a mark of its own. */
    boolean hasSingleSales() {
        Groups keys = days.and(
                facts.by(Stream.concat(warehouse.stream(), product.stream()).toList()));
        return keys.count() < NEARLY_ALL * facts.rows()
                || facts.rows() >= MANY_VALUES
                        && (days.count() < facts.by(periods).count()
                                || !candidates(column -> namesTransaction(column) && isFleeting(column))
                                        .isEmpty());
    }

    /** Whether most warehouses and products have no row in most periods, as when only sales make rows. */
    boolean isSparse() {
        Groups keys =
                facts.by(Stream.concat(warehouse.stream(), product.stream()).toList());
        return facts.rows() >= MANY_VALUES && 2L * facts.rows() < (long) days.count() * keys.count();
    }

    /** Whether a column tells single sales apart, by its header or because its values do not come back. */
    public boolean isTransaction(int column) {
        return namesTransaction(column) || days.count() > 2 && isFleeting(column);
    }

    private boolean namesTransaction(int column) {
        return facts.role(column) == ColumnRole.TRANSACTION
                || facts.says(column, Clue.TRANSACTION) && !facts.says(column, Clue.PRODUCT, Clue.PLACE);
    }

    private boolean isFleeting(int column) {
        return facts.by(List.of(column)).shareWithin(days) >= NEARLY_ALL;
    }

    private List<Integer> candidates(IntPredicate test) {
        return facts.where(column -> !periods.contains(column) && !facts.hasDates(column) && test.test(column));
    }

    private Optional<Integer> headedWarehouse() {
        boolean repeats = days.count() < facts.rows()
                || !facts.where(column -> facts.role(column) == ColumnRole.QUANTITY)
                        .isEmpty();
        return Stream.<IntPredicate>of(
                        column -> facts.role(column) == ColumnRole.WAREHOUSE,
                        column -> repeats && isNamedBy(column, Clue.PLACE))
                .flatMap(test -> candidates(test).stream())
                .findFirst()
                .or(() -> repeats ? area() : Optional.empty());
    }

    public boolean namesCustomers() {
        return !candidates(column -> facts.says(column, Clue.CUSTOMER) && holdsNames(column))
                .isEmpty();
    }

    /** Beside a customer, towns and countries are where the goods went. Only a few wide regions can be warehouses. */
    private Optional<Integer> area() {
        List<Integer> areas =
                candidates(column -> facts.role(column) == ColumnRole.AREA && !RowKinds.isStatus(facts, column));
        if (!namesCustomers()) {
            return areas.stream().findFirst();
        }
        return areas.stream()
                .filter(column -> facts.distinct(column) > 1 && sellsRegularly(column))
                .min(Comparator.comparing(facts::distinct));
    }

    /** A list of single sales says what was sold before it says where, so its finest key and the groups of that are products. */
    private boolean namesWhatWasSold(int column, List<Integer> unknown) {
        return facts.rows() >= MANY_VALUES
                && days.and(facts.by(unknown)).count() < NEARLY_ALL * facts.rows()
                && follows(column, finest(unknown).orElseThrow());
    }

    private Optional<Integer> headedProduct() {
        IntPredicate lasting =
                column -> facts.distinct(column) < MANY_VALUES || days.count() < 3 || !isFleeting(column);
        return Stream.<IntPredicate>of(
                        column -> facts.role(column) == ColumnRole.PRODUCT,
                        column -> isNamedBy(column, Clue.PRODUCT) && facts.role(column) != ColumnRole.ASSORTMENT,
                        column -> facts.role(column) == ColumnRole.ASSORTMENT && !RowKinds.isStatus(facts, column))
                .flatMap(test -> firstKey(candidates(test.and(lasting))).stream())
                .findFirst();
    }

    /** A code is a safer key than a name, which is spelled in several ways. Of other columns the finest is meant. */
    private Optional<Integer> firstKey(List<Integer> columns) {
        return columns.stream()
                .filter(column -> facts.role(column) != ColumnRole.ASSORTMENT && facts.says(column, Clue.IDENTIFIER))
                .findFirst()
                .or(() -> finest(columns));
    }

    private Optional<Integer> finest(List<Integer> columns) {
        return columns.stream().max(Comparator.comparing(facts::distinct));
    }

    /** "Ship-from warehouse" names one, but "Store 12" and "Warehouse sales" head figures. */
    private boolean isNamedBy(int column, Clue clue) {
        return facts.says(column, clue) && holdsNames(column) && !facts.says(column, Clue.MANNER, Clue.PAYMENT);
    }

    private boolean holdsNames(int column) {
        return !facts.hasNumbers(column)
                || facts.says(column, Clue.IDENTIFIER, Clue.VARIANT)
                        && facts.header(column).chars().noneMatch(Character::isDigit);
    }

    /** Unlike the name of a holiday, a key is not the same in all rows of a period. Unlike a colour, it follows no product. */
    private List<Integer> unknownKeys(Optional<Integer> known) {
        return candidates(column -> !periods.isEmpty()
                && facts.role(column) == ColumnRole.UNKNOWN
                && holdsNames(column)
                && !facts.says(column, Clue.MANNER, Clue.PAYMENT, Clue.CUSTOMER, Clue.KIND)
                && 2 * facts.distinct(column) <= facts.rows()
                && days.and(facts.by(List.of(column))).count() > days.count()
                && !isTransaction(column)
                && !RowKinds.isStatus(facts, column)
                && (known.isEmpty() || !follows(column, known.get())));
    }

    private boolean follows(int column, int key) {
        return facts.by(List.of(key)).shareWithin(facts.by(List.of(column))) >= NEARLY_ALL;
    }

    private boolean sellsRegularly(int column) {
        return days.and(facts.by(List.of(column))).count() >= REGULAR * days.count() * facts.distinct(column);
    }
}
