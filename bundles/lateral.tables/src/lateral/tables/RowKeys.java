package lateral.tables;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.kinds.RowFilters;
import lateral.tables.internal.kinds.WarehouseLookup;

/**
 * Which cells of a table's rows name their product, period and warehouse, for a program that deals the rows out itself.
 * Columns are counted from 0.
 *
 * @param product none if the table has no column of products
 * @param period none if the periods run across the top; it includes a column that gives a week its year
 * @param warehouse none if the warehouses run across the top
 * @param filters by their column
 */
public record RowKeys(
        char separator,
        List<String> header,
        List<Integer> product,
        List<Integer> period,
        List<Integer> warehouse,
        Map<Integer, List<RowFilter>> filters)
        implements Serializable {

    /** Equal for all spellings that could be the same product. */
    public String productOf(List<String> row) {
        return WarehouseLookup.loosely(text(row, product));
    }

    public String periodOf(List<String> row) {
        return text(row, period);
    }

    public String warehouseOf(List<String> row) {
        return text(row, warehouse);
    }

    /** False only for a row that fails the filters whatever the other rows hold. Reading applies them exactly. */
    public boolean keeps(List<String> row) {
        return filters.entrySet().stream()
                .allMatch(column -> RowFilters.mayPass(text(row, List.of(column.getKey())), column.getValue()));
    }

    private static String text(List<String> row, List<Integer> columns) {
        return columns.stream()
                .map(column -> column < row.size() ? Grid.trim(row.get(column)) : "")
                .collect(Collectors.joining(" "));
    }
}
