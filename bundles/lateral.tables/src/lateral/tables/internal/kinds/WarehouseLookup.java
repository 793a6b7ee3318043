package lateral.tables.internal.kinds;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import lateral.tables.Names;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Body;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.grid.InputTable;

/** Finds the model's warehouses in the cells of a table. */
public final class WarehouseLookup {
    public static final int NONE = -1;

    private static final Pattern PADDED_NUMBER = Pattern.compile("(?<![\\d.,])0*(\\d+)(?:\\.0+$)?");

    private final Names names;
    private final Map<String, Integer> loose = new HashMap<>();
    private final Map<String, Integer> lookedUp = new ConcurrentHashMap<>();

    public WarehouseLookup(Names names) {
        this.names = names;
    }

    /** A name without its case, and without the leading zeros that a spreadsheet drops or the ".0" that a program adds. */
    public static String loosely(String name) {
        return PADDED_NUMBER
                .matcher(Names.normalize(name).toLowerCase(Locale.ROOT))
                .replaceAll("$1");
    }

    public Names names() {
        return names;
    }

    /** Also takes the apostrophe with which a CSV file keeps a name such as =1+1 from becoming a formula. */
    public int find(String text) {
        return lookedUp.computeIfAbsent(
                text,
                name -> names.find(name)
                        .orElseGet(() -> name.startsWith("'")
                                ? names.find(name.substring(1)).orElse(NONE)
                                : findLoosely(name)));
    }

    /** Most tables spell every name as the model does, so the loose spellings are found only when needed. */
    private synchronized int findLoosely(String name) {
        for (int index = loose.isEmpty() ? 0 : names.size(); index < names.size(); index++) {
            loose.merge(loosely(names.get(index)), index, (first, second) -> NONE);
        }
        return loose.getOrDefault(loosely(name), NONE);
    }

    public int findHeader(String header) {
        int warehouse = find(header);
        return warehouse == NONE ? find(Captions.withoutUnit(header)) : warehouse;
    }

    /** How many different warehouses a row names. */
    public int count(List<String> row) {
        return (int) row.stream()
                .mapToInt(this::findHeader)
                .filter(found -> found != NONE)
                .distinct()
                .count();
    }

    /** For each column the warehouse that its header names, or {@link #NONE}. No warehouse may have two. */
    public int[] ofColumns(InputTable table) {
        int[] warehouses = new int[table.width()];
        Map<Integer, Integer> columns = new HashMap<>();
        for (int column = 0; column < warehouses.length; column++) {
            warehouses[column] = findHeader(table.header(column));
            int first = columns.merge(warehouses[column], column, Math::min);
            if (warehouses[column] != NONE && first != column) {
                throw Columns.twice(table, first, column);
            }
        }
        return warehouses;
    }

    public int[] rows(InputTable table, List<Integer> keys) {
        // A long table repeats a few labels many times.
        Map<String, Boolean> totals = new HashMap<>();
        return Body.rows(
                table,
                keys,
                cell -> !Captions.isDigits(cell)
                        && totals.computeIfAbsent(cell, label -> Captions.isTotal(label, names)));
    }

    /** The warehouse that a cell names, or {@link #NONE} after an error. */
    public int require(InputTable table, int row, List<Integer> columns) {
        int column = columns.get(0);
        String name = table.text(row, columns);
        int warehouse = find(name);
        if (warehouse == NONE && table.label(row, column).isPresent()) {
            table.problems()
                    .error(
                            TableCode.TABLE_UNKNOWN_WAREHOUSE,
                            table.position(row, column),
                            () -> Words.quote(name) + " in " + table.place(row, column)
                                    + " is not a warehouse of the model." + advice(name));
        }
        return warehouse;
    }

    public String advice(String unknown) {
        return Words.suggest(names.nearest(unknown)) + " Correct the name, or add the warehouse to the model.";
    }
}
