package lateral.tables;

/**
 * The observed stock and demand of one warehouse. Both are finite; their range is the caller's to check.
 *
 * @param warehouse the warehouse's number in the {@link Names}, at the cell that names it
 */
public record ObservationRow(TableCell<Integer> warehouse, TableCell<Double> stock, TableCell<Double> demand) {}
