package lateral.tables;

/**
 * The level of one warehouse. It is finite; its range is the caller's to check.
 *
 * @param warehouse the warehouse's number in the {@link Names}, at the cell that names it
 */
public record PolicyRow(TableCell<Integer> warehouse, TableCell<Double> level) {}
