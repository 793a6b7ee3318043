package lateral.tables.internal.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import lateral.tables.Names;
import lateral.tables.Omission;
import lateral.tables.TableClauses;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.ColumnRole;
import lateral.tables.internal.grid.InputTable;
import lateral.tables.internal.values.Flags;

/**
 * The columns that name the warehouse or the product of each row, in a table that need not list them all.
 *
 * @param columns none if the table has none
 */
record KeyCells(InputTable table, TableFile file, List<Integer> columns, WarehouseLookup lookup) {

    static final Heading WAREHOUSE = Heading.of("warehouse").or(Heading.NAME).keyedAs("warehouse");

    private static final Pattern ALL = Pattern.compile("(?i)\\*|all|alle|tous|todos");

    /** A column that went unnoticed would make each row hold for all, so any header of a warehouse will do, and so will its names. */
    static KeyCells ofWarehouses(InputTable table, TableFile file, Columns columns, Names names) {
        WarehouseLookup lookup = new WarehouseLookup(names);
        List<Integer> found = columns.find(WAREHOUSE).isPresent()
                ? columns.requireKey(WAREHOUSE)
                : columns.unused()
                        .filter(column -> ColumnRole.of(table.header(column)) == ColumnRole.WAREHOUSE
                                || holdsNames(table, column, lookup))
                        .limit(1)
                        .boxed()
                        .toList();
        return claimed(new KeyCells(table, file, found, lookup), columns, WAREHOUSE.name());
    }

    /** @param names none for a model without products */
    static KeyCells ofProducts(InputTable table, TableFile file, Columns columns, Names names) {
        WarehouseLookup lookup = new WarehouseLookup(names);
        List<Integer> named = ProductColumns.of(table, file, true);
        List<Integer> found = named.isEmpty()
                ? columns.unused()
                        .filter(column -> holdsNames(table, column, lookup))
                        .limit(1)
                        .boxed()
                        .toList()
                : named;
        return claimed(new KeyCells(table, file, found, lookup), columns, ProductColumns.PRODUCT);
    }

    private static boolean holdsNames(InputTable table, int column, WarehouseLookup lookup) {
        return table.sample(column).stream()
                .anyMatch(cell -> !Flags.isValue(cell) && lookup.find(cell) != WarehouseLookup.NONE);
    }

    private static KeyCells claimed(KeyCells keys, Columns columns, String use) {
        columns.claim(keys.columns);
        keys.table.problems().witness().uses(keys.table, keys.columns, use);
        return keys;
    }

    /** Whether the row holds for several only because it says nothing. */
    boolean isSilent(int row) {
        return lookup.names().size() > 1 && table.text(row, columns).isEmpty();
    }

    /** The name in a row; empty if it has none, or a word for all that is nobody's name. */
    private String name(int row) {
        String text = table.text(row, columns);
        return ALL.matcher(text).matches() && lookup.find(text) == WarehouseLookup.NONE ? "" : text;
    }

    /** Empty if the row names none. */
    OptionalInt of(int row) {
        String name = name(row);
        return name.isEmpty() || lookup.names().size() == 0 ? OptionalInt.empty() : OptionalInt.of(lookup.find(name));
    }

    /** Leaves out the rows with a name that the model lacks. */
    int[] known(int[] rows, Omission reason) {
        if (lookup.names().size() == 0) {
            requireOneProduct(rows);
            return rows;
        }
        IntPredicate unknown = row -> of(row).equals(OptionalInt.of(WarehouseLookup.NONE));
        boolean product = reason == Omission.OTHER_PRODUCT;
        TableCure skip = TableCure.option(TableClauses.UNKNOWN, TableClauses.SKIP);
        Arrays.stream(rows)
                .filter(row -> unknown.test(row) && !file.clauses().skipsUnknown())
                .forEach(row -> table.problems()
                        .add(
                                product ? TableCode.TABLE_UNKNOWN_PRODUCT : TableCode.TABLE_UNKNOWN_WAREHOUSE,
                                Severity.WARNING,
                                Optional.of(table.position(row, columns.get(0))),
                                () -> "Left out " + table.line(row) + ", since the model has no "
                                        + (product ? "product " : "warehouse ") + Words.quote(table.text(row, columns))
                                        + "." + Words.suggest(lookup.names().nearest(table.text(row, columns)))
                                        + " If such rows are not meant, add the option " + skip + ".",
                                List.of(skip)));
        return table.ledger().without(rows, unknown, reason);
    }

    private void requireOneProduct(int[] rows) {
        List<String> products = Arrays.stream(rows)
                .mapToObj(this::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        if (products.size() > 1) {
            throw new TableRefusal(
                    TableCode.TABLE_UNKNOWN_PRODUCT,
                    table.headerPosition(columns.get(0)),
                    "The table has rows for " + Words.list(products)
                            + ", but the model has no products. Declare them, or keep one product's rows with 'where'.");
        }
    }
}
