package lateral.tables.internal.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.ColumnRole;

/** Ranks the columns of numbers in a sales file by how likely each is to hold the demand. */
public final class SaleFigures {
    /** From the likeliest on. */
    private enum Rank {
        OUTFLOW,
        QUANTITY,
        SALES,
        UNKNOWN,
        /** Money, or numbers that do not vary as demand does. Counting single sales is better. */
        DOUBTFUL,
        NO_DEMAND
    }

    /** With fewer rows than these, demand may be constant or rise by chance. */
    private static final int MANY_ROWS = 20;

    private record Figure(int column, Rank rank) {}

    private final ColumnFacts facts;
    private final SaleKeys keys;
    private final List<Figure> ranked;

    public SaleFigures(ColumnFacts facts, List<Integer> periods, SaleKeys keys) {
        this.facts = facts;
        this.keys = keys;
        List<Integer> taken = Stream.of(periods.stream(), keys.warehouse().stream(), keys.product().stream())
                .flatMap(columns -> columns)
                .toList();
        // A header that is known whole is the safest. Units are more often whole than money is,
        // and keys stand to the left of figures.
        ranked = facts.where(column -> !taken.contains(column) && facts.hasNumbers(column)).stream()
                .map(column -> new Figure(column, rank(column)))
                .filter(figure -> figure.rank != Rank.NO_DEMAND)
                .sorted(Comparator.comparing(Figure::rank)
                        .thenComparing(figure -> facts.role(figure.column) != ColumnRole.QUANTITY)
                        .thenComparing(figure -> !facts.hasWholeNumbers(figure.column))
                        .thenComparing(figure -> figure.rank == Rank.UNKNOWN ? -figure.column : figure.column))
                .toList();
    }

    private Rank rank(int column) {
        ColumnRole role = facts.role(column);
        boolean counted = facts.says(column, Clue.OUTFLOW, Clue.QUANTITY) || role == ColumnRole.QUANTITY;
        if (facts.says(column, Clue.SHORTFALL)) {
            return Rank.NO_DEMAND;
        }
        if (facts.says(column, Clue.DERIVED, Clue.OTHER_FLOW)) {
            return facts.says(column, Clue.OUTFLOW) ? Rank.DOUBTFUL : Rank.NO_DEMAND;
        }
        if (role.isPeriod()
                || facts.says(column, Clue.PRICE, Clue.COST)
                || !counted && facts.says(column, Clue.TRAIT)
                || facts.says(column, Clue.STOCK) && !facts.says(column, Clue.OUTFLOW)) {
            return Rank.NO_DEMAND;
        }
        boolean money = facts.says(column, Clue.MONEY);
        if (facts.says(column, Clue.OUTFLOW) && !facts.says(column, Clue.IDENTIFIER) && !money) {
            return Rank.OUTFLOW;
        }
        if (role == ColumnRole.QUANTITY || facts.says(column, Clue.QUANTITY)) {
            return Rank.QUANTITY;
        }
        if (counted && facts.hasWholeNumbers(column) || role == ColumnRole.SALES && !isSerial(column)) {
            return Rank.SALES;
        }
        if (facts.says(column, Clue.IDENTIFIER) || role != ColumnRole.UNKNOWN && !role.isFigure() || isSerial(column)) {
            return Rank.NO_DEMAND;
        }
        if (money || role == ColumnRole.MEASURE) {
            return isVague(column) && facts.hasWholeNumbers(column) && !followsProduct(column)
                    ? Rank.UNKNOWN
                    : Rank.DOUBTFUL;
        }
        if (facts.says(column, Clue.SALES)) {
            return Rank.SALES;
        }
        return followsProduct(column) || isFlag(column) ? Rank.DOUBTFUL : Rank.UNKNOWN;
    }

    private boolean isVague(int column) {
        return List.of("amount", "value").contains(Captions.key(facts.header(column)));
    }

    /** As the numbers of receipts, which never fall and seldom stay. */
    private boolean isSerial(int column) {
        List<String> start = facts.table().column(column).limit(5L * MANY_ROWS).toList();
        if (start.size() < MANY_ROWS || !start.stream().allMatch(cell -> cell.matches("\\d{1,18}"))) {
            return false;
        }
        List<Long> numbers = start.stream().map(Long::valueOf).toList();
        long different = numbers.stream().distinct().count();
        return numbers.equals(numbers.stream().sorted().toList())
                && 4 * different > numbers.size()
                && numbers.get(numbers.size() - 1) - numbers.get(0) == different - 1;
    }

    private boolean followsProduct(int column) {
        return facts.rows() >= MANY_ROWS
                && facts.by(keys.product().stream().toList()).shareWithin(facts.by(List.of(column))) == 1;
    }

    private boolean isFlag(int column) {
        return facts.rows() >= MANY_ROWS && facts.distinct(column) <= 2;
    }

    /** Nothing if the rows are to be counted, or hold no demand at all. */
    public Optional<Integer> demand() {
        return ranked.stream()
                .findFirst()
                .filter(best -> best.rank != Rank.DOUBTFUL || !keys.hasSingleSales())
                .map(Figure::column);
    }

    public boolean countsRows() {
        return demand().isEmpty() && (keys.hasSingleSales() || keys.isSparse());
    }

    /** Whether the header of the demand says that it holds units. */
    public boolean isSure() {
        return !ranked.isEmpty() && ranked.get(0).rank.compareTo(Rank.QUANTITY) <= 0;
    }

    /** The other columns that could hold the demand; if it is sure, only those that say so too. */
    public List<Integer> rivals() {
        return ranked.stream()
                .skip(1)
                .filter(figure -> !isSure() || figure.rank.compareTo(Rank.QUANTITY) <= 0)
                .map(Figure::column)
                .toList();
    }

    /** Whether one column holds all demand, and not each column that of a warehouse. */
    public boolean isOneColumn() {
        List<Integer> named = columns(figure -> figure.rank.compareTo(Rank.SALES) <= 0);
        List<Integer> unnamed = columns(figure -> !named.contains(figure.column)
                && facts.role(figure.column) == ColumnRole.UNKNOWN
                && !facts.says(figure.column, Clue.MONEY));
        boolean plainWord = named.stream().anyMatch(column -> facts.role(column).isFigure());
        if (keys.warehouse().isPresent() || plainWord) {
            return true;
        }
        if (!named.isEmpty()) {
            return named.size() == 1;
        }
        // Single sales may have an amount of money beside the units.
        return keys.hasSingleSales()
                ? unnamed.size() <= 1
                        || unnamed.size() == 2
                                && unnamed.stream()
                                                .filter(facts::hasWholeNumbers)
                                                .count()
                                        == 1
                : unnamed.size() <= 1 && keys.product().isPresent();
    }

    /** Without a total beside the columns of several warehouses. */
    private List<Integer> columns(Predicate<Figure> test) {
        return ranked.stream()
                .filter(test)
                .map(Figure::column)
                .filter(column -> ranked.size() < 3
                        || Captions.subjectOfTotal(facts.header(column)).isEmpty())
                .toList();
    }
}
