package lateral.tables.internal.kinds;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import lateral.core.Routes;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.NumberReader;

/** Reads the cells of a route table that hold a cost, or a distance. */
record RouteCosts(InputTable table, NumberReader numbers, String noun) {
    private static final Pattern LENGTH = Pattern.compile("(?i)\\h?(?:km|mi|miles)$");
    private static final Set<String> CLOSED = Set.of("closed", "inf", "infinity", "∞");

    static RouteCosts of(InputTable table, int[] rows, List<Integer> columns, boolean distances) {
        NumberReader numbers = new NumberReader(table, rows, columns);
        return distances
                ? new RouteCosts(table, numbers.allowing(LENGTH), "distance")
                : new RouteCosts(table, numbers, "cost");
    }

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
                            () -> "There is no " + noun + " in " + table.place(row, column)
                                    + ", so the route is closed unless" + " another statement opens it. Write a " + noun
                                    + ", or 'closed'.");
            return Double.NaN;
        }
        double cost = numbers.read(row, column);
        if (cost < 0) {
            table.problems()
                    .error(
                            TableCode.TABLE_ROUTE,
                            table.position(row, column),
                            () -> "The " + noun + " " + table.describe(row, column)
                                    + " is negative. Write zero or more, or 'closed' for no route.");
        }
        return cost;
    }
}
