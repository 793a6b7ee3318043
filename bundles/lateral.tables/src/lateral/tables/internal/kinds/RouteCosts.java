package lateral.tables.internal.kinds;

import java.util.Locale;
import java.util.Set;
import lateral.core.Routes;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads the cells of a route table that hold a cost. */
record RouteCosts(InputTable table, NumberReader numbers) {
    private static final Set<String> CLOSED = Set.of("closed", "inf", "infinity", "∞");

    /** The cost, or NaN if the cell gives none. */
    double read(int row, int column) {
        String text = table.text(row, column);
        if (CLOSED.contains(text.toLowerCase(Locale.ROOT))) {
            return Routes.CLOSED;
        }
        if (NumberReader.isUnknown(text) || NumberReader.isDash(text)) {
            table.problems()
                    .warning(
                            TableCode.TABLE_MISSING_VALUE,
                            table.position(row, column),
                            () -> "There is no cost in " + table.place(row, column) + ", so the route is closed unless"
                                    + " another statement opens it. Write a cost, or 'closed'.");
            return Double.NaN;
        }
        double cost = numbers.read(row, column);
        if (cost < 0) {
            table.problems()
                    .error(
                            TableCode.TABLE_ROUTE,
                            table.position(row, column),
                            () -> "The cost " + table.describe(row, column)
                                    + " is negative. Write zero or more, or 'closed' for no route.");
        }
        return cost;
    }
}
