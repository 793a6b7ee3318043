package lateral.tables.internal.grid;

import java.util.Arrays;
import java.util.regex.Pattern;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;

/** Finds the rows of a CSV file whose cells may have slipped under the wrong header. */
final class RowLengths {
    private static final Pattern SPLIT_NUMBER = Pattern.compile("\\d,\\d");

    private RowLengths() {}

    /** The rows that can be read. */
    static int[] check(InputTable table, int[] rows) {
        Grid grid = table.grid();
        if (grid.separator() == Grid.NO_SEPARATOR) {
            return rows;
        }
        // Some exports end every row with a separator, but not the header.
        int shortest = Arrays.stream(rows).map(grid::width).min().orElseThrow();
        int usual = Math.max(table.headers().size(), shortest);
        int headed = grid.filledWidth(table.headerRow());
        return Arrays.stream(rows)
                .filter(row -> fits(table, row, headed, usual))
                .toArray();
    }

    private static boolean fits(InputTable table, int row, int headed, int usual) {
        Grid grid = table.grid();
        int width = grid.width(row);
        if (width < headed) {
            table.problems()
                    .warning(
                            TableCode.TABLE_ROW_LENGTH,
                            table.position(row, width),
                            () -> counts(table, row) + " The last were taken as empty."
                                    + " Add a separator for each empty cell, where it belongs.");
        } else if (width > table.headers().size()
                && (grid.filledWidth(row) > headed || width > usual && maySplit(table, row))) {
            String cure = table.isCommaSeparated()
                    ? " Put a cell that holds a comma in quotes, such as \"1,5\" or \"normal(100, 20)\"."
                    : " Remove what is too much, or give it a header.";
            table.problems()
                    .error(TableCode.TABLE_ROW_LENGTH, table.position(row, headed), () -> counts(table, row) + cure);
            return false;
        }
        return true;
    }

    private static boolean maySplit(InputTable table, int row) {
        return table.isCommaSeparated()
                && SPLIT_NUMBER.matcher(String.join(",", table.grid().row(row))).find();
    }

    private static String counts(InputTable table, int row) {
        return "The header has " + Words.count(table.headers().size(), "cell") + ", but " + table.line(row) + " has "
                + Words.number(table.grid().width(row)) + ".";
    }
}
