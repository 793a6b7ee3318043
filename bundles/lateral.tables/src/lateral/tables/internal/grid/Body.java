package lateral.tables.internal.grid;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lateral.tables.Omission;
import lateral.tables.internal.IntList;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;

/** Tells the rows of data from the titles, units, totals and footnotes around them, and says what it leaves out. */
public final class Body {
    private static final Pattern COMMENT = Pattern.compile("#( .*)?|// .*|```\\w*", Pattern.DOTALL);
    private static final Pattern RULE = Pattern.compile(":?[-=]{3,}:?");

    private final InputTable table;
    private final Grid grid;
    private final List<Integer> keys;
    private final Predicate<String> isTotal;

    private Body(InputTable table, List<Integer> keys, Predicate<String> isTotal) {
        this.table = table;
        this.keys = keys;
        this.isTotal = isTotal;
        grid = table.grid();
    }

    /**
     * The rows of data, of which there is at least one.
     *
     * @param keys the columns that say what a row is about
     * @param isTotal tells the label of a totals row from a name or period
     */
    public static int[] rows(InputTable table, List<Integer> keys, Predicate<String> isTotal) {
        Body body = new Body(table, keys, isTotal);
        table.problems().accountBy(table.ledger()::account);
        noteTitle(table);
        int[] rows = body.select();
        if (rows.length == 0) {
            throw table.noRows();
        }
        return RowLengths.check(table, rows);
    }

    public static void noteTitle(InputTable table) {
        String title = "The header is in " + table.line(table.headerRow()) + ". What stands above it was passed over";
        if (table.followsAnotherTable()) {
            table.problems()
                    .warning(
                            TableCode.TABLE_SKIPPED_ROW,
                            table.position(0, 0),
                            () -> title
                                    + ", although it looks like another table. Join the two under one header, or remove one.");
        } else if (table.headerRow() > 0) {
            table.problems().note(TableCode.TABLE_SKIPPED_ROW, table.position(0, 0), () -> title + ".");
        }
    }

    private int[] select() {
        int footer = footer();
        IntList rows = new IntList();
        for (int row = table.headerRow() + 1; row < footer; row++) {
            String role = role(row);
            if (role.isEmpty()) {
                rows.add(row);
            } else {
                int skipped = row;
                table.ledger().leaveOut(row, Omission.NO_DATA);
                table.problems()
                        .note(TableCode.TABLE_SKIPPED_ROW, table.position(row, 0), () -> skipping(skipped, role));
            }
        }
        IntStream.range(footer, grid.rowCount()).forEach(row -> table.ledger().leaveOut(row, Omission.NO_DATA));
        // Unlike the rest, a footnote could be a row of data that lacks its values.
        IntStream.range(footer, grid.rowCount())
                .forEach(row -> table.problems()
                        .warning(
                                TableCode.TABLE_SKIPPED_ROW,
                                table.position(row, 0),
                                () -> skipping(row, "a footnote") + " If it is data, remove the empty row above it."));
        return rows.toArray();
    }

    private String skipping(int row, String role) {
        return "Passed over " + table.line(row) + ", "
                + Words.quote(grid.filledCells(row).get(0)) + ", as " + role + ".";
    }

    /** What a row is, or nothing if it is data. */
    private String role(int row) {
        if (isComment(row)) {
            return "a comment";
        }
        if (repeatsHeader(row)) {
            return "a repeated header";
        }
        if (row == table.headerRow() + 1 && grid.filledWidth(row) > 1 && allCells(row, Captions::isUnit)) {
            return "a row of units";
        }
        boolean unlabelled = keys.isEmpty();
        for (int key : keys) {
            String label = grid.text(row, key);
            if (isTotal.test(label)) {
                return "a totals row";
            }
            unlabelled |= label.isEmpty();
        }
        return unlabelled && grid.filledCells(row).stream().anyMatch(isTotal) ? "a totals row" : "";
    }

    private boolean isComment(int row) {
        String first = grid.text(row, 0);
        if (!first.isEmpty() && Character.isLetterOrDigit(first.charAt(0))) {
            return false;
        }
        return !first.isEmpty()
                        && COMMENT.matcher(first).matches()
                        && grid.row(row).stream().skip(1).noneMatch(Captions::startsWithDigit)
                || allCells(
                        row,
                        cell -> !Character.isLetterOrDigit(cell.charAt(0))
                                && RULE.matcher(cell).matches());
    }

    private boolean repeatsHeader(int row) {
        for (int column = 0; column < Math.max(grid.width(row), table.headers().size()); column++) {
            if (!grid.text(row, column).equals(table.header(column))) {
                return false;
            }
        }
        return true;
    }

    private boolean allCells(int row, Predicate<String> test) {
        for (int column = 0; column < grid.width(row); column++) {
            String cell = grid.text(row, column);
            if (!cell.isEmpty() && !test.test(cell)) {
                return false;
            }
        }
        return true;
    }

    /** The first of the lone sentences that end the table, after an empty row; the number of rows if there are none. */
    private int footer() {
        int footer = grid.rowCount();
        if (grid.filledCells(table.headerRow()).size() == 1) {
            return footer;
        }
        for (int row = footer - 1; row > table.headerRow() + 1 && isLoneSentence(row); row--) {
            if (table.position(row, 0).line() > table.position(row - 1, 0).line() + 1) {
                footer = row;
            }
        }
        return footer;
    }

    private boolean isLoneSentence(int row) {
        return grid.filledWidth(row) == 1 && grid.text(row, 0).contains(" ");
    }
}
