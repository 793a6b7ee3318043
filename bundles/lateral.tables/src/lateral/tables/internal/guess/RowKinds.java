package lateral.tables.internal.guess;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.rows.RowState;

/** Knows a column whose cells say what a row is: a sale or a return, done or cancelled, units or money. */
public final class RowKinds {
    private static final int MOST_KINDS = 12;

    private static final Pattern ACTUAL = Pattern.compile("(?i)actuals?|ist|history");

    private RowKinds() {}

    public static boolean isStatus(ColumnFacts facts, int column) {
        List<String> kinds = kinds(facts, column);
        return kinds.stream().anyMatch(kind -> RowState.SALE.is(kind) || RowState.NO_SALE.is(kind))
                || demandAmongFigures(facts, column).isPresent();
    }

    /** Where a report has a row for each of units and revenue, or of actuals and budget, the one that is demand. */
    public static Optional<String> demandAmongFigures(ColumnFacts facts, int column) {
        List<String> kinds = kinds(facts, column);
        List<String> others = kinds.stream()
                .filter(kind -> Clue.anyIn(kind, Clue.MONEY, Clue.DERIVED, Clue.SHORTFALL, Clue.STOCK))
                .toList();
        return kinds.stream()
                .filter(kind -> !others.isEmpty() && !others.contains(kind))
                .filter(kind -> ACTUAL.matcher(kind).matches()
                        || Clue.anyIn(kind, Clue.OUTFLOW, Clue.QUANTITY)
                        || ColumnRole.of(kind) == ColumnRole.SALES)
                .filter(kind -> !Clue.OTHER_FLOW.isIn(kind))
                .findFirst();
    }

    private static List<String> kinds(ColumnFacts facts, int column) {
        List<String> kinds =
                facts.table().column(column).distinct().limit(MOST_KINDS + 1).toList();
        return kinds.size() > MOST_KINDS ? List.of() : kinds;
    }
}
