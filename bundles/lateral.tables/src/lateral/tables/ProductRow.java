package lateral.tables;

import java.util.List;
import java.util.Map;

/**
 * One row of a table of products.
 *
 * @param name normalised, and unique in the table
 * @param values by the name of their parameter; empty cells are absent
 * @param problems those of this row's values, which concern no other product
 * @param units for each parameter whose header names one, its unit of time
 * @param texts the cells under {@link WarehouseRow.Field#OF_PRODUCTS}
 */
public record ProductRow(
        TableCell<String> name,
        Map<String, TableCell<Double>> values,
        List<TableProblem> problems,
        Map<String, TimeSpan> units,
        Map<WarehouseRow.Field, TableCell<String>> texts) {}
