package lateral.tables;

/**
 * The stock on hand at one warehouse. It is finite; its range is the caller's to check.
 *
 * @param warehouse the warehouse's number in the {@link Names}, at the first cell that names it
 */
public record StockRow(TableCell<Integer> warehouse, TableCell<Double> stock) {}
