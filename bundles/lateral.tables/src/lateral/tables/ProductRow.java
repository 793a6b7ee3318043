package lateral.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row of a table of products.
 *
 * @param name normalised, and unique in the table
 * @param values by the name of their parameter; empty cells are absent
 * @param problems those of this row's values, which concern no other product
 * @param units for each parameter whose header names one, its unit of time
 * @param texts the cells under {@link WarehouseRow.Field#OF_PRODUCTS}
 * @param headers those of the whole table
 * @param cells the text under each, whether the model uses it or not
 */
public record ProductRow(
        TableCell<String> name,
        Map<String, TableCell<Double>> values,
        List<TableProblem> problems,
        Map<String, TimeSpan> units,
        Map<WarehouseRow.Field, TableCell<String>> texts,
        Optional<TableCell<String>> supplier,
        List<String> headers,
        List<String> cells) {

    /** Of two columns with one header, the first counts. */
    public Map<String, String> byHeader() {
        Map<String, String> all = new HashMap<>();
        for (int column = 0; column < headers.size(); column++) {
            all.putIfAbsent(headers.get(column), cells.get(column));
        }
        return all;
    }
}
